// Walks the blocks in order. When registers run short, the value that is needed last gives up its own. A
// value that ever does so is stored once, where it is made, and is in its cell of the frame from then on.

#include "kernel/native/allocator/allocator.hpp"

#include "kernel/native/allocator/liveness.hpp"
#include "kernel/native/allocator/moves.hpp"
#include "kernel/native/allocator/seating.hpp"

#include <algorithm>
#include <utility>

namespace boreal::native {
namespace {

constexpr RegisterSet anyRegister = ~RegisterSet{0};
constexpr std::uint32_t noCell = UINT32_MAX;

std::array<Reg, mostArguments> argumentsOf(const Action& call) {
  return {call.a, call.address.base, call.address.index};
}

class Allocator {
public:
  Allocator(Graph& graph, const Processor& processor)
      : graph_(graph), processor_(processor), live_(graph), values_(graph), places_(graph, unplaced) {}

  std::uint32_t run() {
    findWishes();
    for (id_ = 0; id_ < graph_.size(); ++id_) {
      Block& block = graph_[id_];
      if (block.isRemoved())
        continue;
      now_ = live_[id_].first;
      out_.clear();
      enter(block);
      for (const Action& action : block.actions) {
        action.passesArguments() ? allocateCall(action) : allocate(action);
        ++now_;
      }
      block.actions.assign(out_.begin(), out_.end());
      leave(block);
    }
    storeSpilled();
    return frameCells_;
  }

private:
  static constexpr std::size_t unplaced = SIZE_MAX;

  struct Value {
    /// The register that would save a move, or the value whose register would.
    Reg wish = Reg::None;
    Reg partner = Reg::None;
    std::uint32_t cell = noCell;
    bool spilled = false;
    /// Its first register, and how many actions of its block come before it is there.
    Reg born = Reg::None;
    std::uint32_t birth = 0;
  };

  void findWishes() {
    for (BlockId id = 0; id < graph_.size(); ++id) {
      const Block& block = graph_[id];
      for (const Action& action : block.actions) {
        if (action.passesArguments() && !block.cold) {
          int number = 0;
          for (const Reg argument : argumentsOf(action))
            if (const Reg seat = cellRegister(number++); isVirtual(argument))
              values_[argument].wish = seat;
        } else if (action.act == Act::Compute && isVirtual(action.address.base) &&
                   action.address == Address{0, action.address.base}) {
          values_[action.address.base].partner = action.d;
        }
      }
      for (std::size_t i = 0; i < block.arguments.size() && !block.cold; ++i)
        if (Reg& partner = values_[block.arguments[i]].partner;
            partner == Reg::None || block.last().label <= id)
          partner = graph_[block.last().label].parameters[i];
    }
  }

  [[nodiscard]] RegisterSet wishOf(Reg value) const {
    for (int steps = 0; steps < 6 && value != Reg::None; ++steps, value = values_[value].partner)
      if (values_[value].wish != Reg::None)
        return bit(values_[value].wish);
    return 0;
  }

  [[nodiscard]] RegisterSet freeFor(Reg value) const {
    return processor_.usable & registersOfKind(isFloat(value)) & ~seats_.taken();
  }

  Place cellOf(Reg value) {
    if (live_[value].isConstant)
      return {live_[value].constant};
    std::uint32_t& cell = values_[value].cell;
    return inFrame(cell = cell == noCell ? frameCells_++ : cell);
  }

  Place placeOf(Reg value, const Seating& seats) {
    const Reg seat = seats.seatOf(value);
    return seat != Reg::None ? inRegister(seat) : cellOf(value);
  }

  void spill(Reg value) {
    if (!live_[value].isConstant && !std::exchange(values_[value].spilled, true))
      spilled_.push_back(value);
  }

  /// How well the value can do without a register: how far off its next use is, also by way of the loop.
  [[nodiscard]] UCell idleness(Reg value) const {
    const Time next = live_.nextUse(value, now_);
    const BlockId loop = graph_[id_].loop;
    UCell distance = next - now_;
    if (loop != noBlock && next > live_[graph_[loop].loopEnd].last) {
      const Time again = live_[value].home < loop ? live_.nextUse(value, live_[loop].first) : never;
      distance = again < now_ ? live_[graph_[loop].loopEnd].last - now_ + again - live_[loop].first
                              : distance + (1U << 20);
    }
    const bool costsNoStore = values_[value].spilled || live_[value].home < loop;
    return distance * (live_[value].isConstant ? 4 : costsNoStore ? 2 : 1);
  }

  /// Finds a register outside the locked ones, and if it can one that is wished for or liked.
  Reg seatFor(Reg value, RegisterSet locked, RegisterSet liked = 0) {
    if ((freeFor(value) & ~locked) == 0) {
      std::pair<UCell, Reg> idlest{0, Reg::None};
      seats_.forEach(registersOfKind(isFloat(value)) & ~locked, [&](Reg seat, Reg other) {
        idlest = std::max(idlest, {idleness(other) + 1, seat});
      });
      spill(seats_.valueIn(idlest.second));
      seats_.free(bit(idlest.second));
    }
    RegisterSet choice = freeFor(value) & ~locked;
    for (const RegisterSet better : {wishOf(value), liked, ~loopSeats_})
      choice = (choice & better) != 0 ? choice & better : choice;
    seats_.seat(value, lowestOf(choice));
    return lowestOf(choice);
  }

  void noteBirth(Reg value, Reg seat) {
    Value& own = values_[value];
    own.born = seat;
    own.birth = static_cast<std::uint32_t>(out_.size());
    if (own.partner != Reg::None && wishOf(own.partner) == 0)
      values_[own.partner].wish = seat;
  }

  /// Moves what is in these registers to others.
  void vacate(RegisterSet seats) {
    seats_.forEach(seats, [&](Reg seat, Reg value) {
      seats_.free(bit(seat));
      if ((freeFor(value) & ~seats) != 0)
        addMove(out_, {inRegister(seatFor(value, seats)), inRegister(seat)});
      else
        spill(value);
    });
  }

  /// The registers that the result would best share with an operand that dies.
  static RegisterSet sharedWith(const Action& action) {
    if (action.act == Act::Operate)
      return bit(action.a);
    return action.act == Act::Compute || action.act == Act::Select
               ? bit(action.address.base) | bit(action.address.index)
               : 0;
  }

  void allocate(Action action) {
    if (action.makesConstant() && live_[action.d].useCount == 0)
      return;
    if (action.act == Act::Receive) {
      const Reg seat = cellRegister(action.b.constant);
      seats_.seat(action.d, seat);
      noteBirth(action.d, seat);
      seats_.free(live_[action.d].useCount == 0 ? bit(seat) : 0);
      return;
    }
    if (action.act == Act::Step || action.act == Act::Apply) {
      allocateStep(action);
      return;
    }
    const RegisterSet own =
        action.act >= Act::Multiply && action.act <= Act::DivideWide ? processor_.wide : 0;
    vacate(own);
    RegisterSet locked = own;
    forEachOperand(action, [&](Reg value) { locked |= bit(seats_.seatOf(value)); });
    RegisterSet dying = 0;
    unsigned deaths = live_.deathsAt(now_);
    forEachOperand(action, [&](Reg& operand) {
      Reg seat = seats_.seatOf(operand);
      if (seat == Reg::None && &operand == &action.b.reg && action.readsFrame() &&
          !live_[operand].isConstant && (deaths % 2 != 0 || std::popcount(freeFor(operand)) < 2)) {
        action.b.constant = cellOf(operand).offset;
        operand = Reg::FramePointer;
        deaths /= 2;
        return;
      }
      if (seat == Reg::None)
        addMove(out_, {inRegister(seat = seatFor(operand, locked)), cellOf(operand)});
      operand = seat;
      locked |= bit(seat);
      dying |= deaths % 2 != 0 ? bit(seat) : 0;
      deaths /= 2;
    });
    seats_.free(dying);

    const Action before = action;
    locked = own;
    forEachResult(action, [&](Reg& result) {
      const RegisterSet shared = sharedWith(action) & dying;
      const bool overwritesRight = action.op == Op::Subtract || isFloat(result) || action.act >= Act::Select;
      result = seatFor(result, locked, shared != 0 ? shared : overwritesRight ? ~dying : dying);
      locked |= bit(result);
    });
    if (action.act != Act::Compute || action.address != inRegister(action.d))
      out_.push_back(action);
    for (const auto& [value, seat] : {std::pair{before.d, action.d}, {before.e, action.e}}) {
      if (value == Reg::None)
        continue;
      noteBirth(value, seat);
      seats_.free(live_[value].useCount == 0 ? bit(seat) : 0);
    }
  }

  /// What a Step would overwrite is put back at once, so that one in a cold block costs the others nothing.
  void allocateStep(const Action& step) {
    Moves arguments;
    unsigned deaths = live_.deathsAt(now_);
    RegisterSet dying = 0;
    forEachOperand(step, [&](Reg value) {
      const Reg seat = isFloat(value)
                           ? static_cast<Reg>(static_cast<std::size_t>(Reg::FirstFloat) + arguments.size())
                           : processor_.passedToC[arguments.size()];
      arguments.push_back({inRegister(seat), placeOf(value, seats_), isFloat(value)});
      dying |= std::exchange(deaths, deaths / 2) % 2 != 0 ? bit(seats_.seatOf(value)) : 0;
    });
    seats_.free(dying);
    seats_.forEach(~processor_.keptByStep, [&](Reg seat, Reg value) {
      if (!live_[value].isConstant && !values_[value].spilled)
        addMove(out_, {cellOf(value), inRegister(seat)});
    });
    addMoves(out_, arguments);
    out_.push_back({.act = step.act, .op = step.op, .address = {step.address.offset}, .site = step.site});
    Reg result = Reg::None;
    if (step.d != Reg::None && live_[step.d].useCount != 0) {
      const Reg returned = isFloat(step.d) ? Reg::FirstFloat : processor_.returnedByC;
      result = seatFor(step.d, 0);
      if (result != returned)
        addMove(out_, {inRegister(result), inRegister(returned)});
      noteBirth(step.d, result);
    }
    seats_.forEach(~processor_.keptByStep & ~bit(result), [&](Reg seat, Reg value) {
      addMove(out_, {inRegister(seat), cellOf(value)});
    });
  }

  void allocateCall(Action call) {
    Moves moves;
    int number = 0;
    for (const Reg argument : argumentsOf(call))
      if (const Reg seat = cellRegister(number++); isVirtual(argument))
        moves.push_back({inRegister(seat), placeOf(argument, seats_)});
    addMoves(out_, moves);
    unsigned deaths = live_.deathsAt(now_);
    forEachOperand(call, [&](Reg& argument) {
      seats_.free(deaths % 2 != 0 ? bit(seats_.seatOf(argument)) : 0);
      argument = Reg::None;
      deaths /= 2;
    });
    seats_.forEach(anyRegister, [&](Reg /*seat*/, Reg value) { spill(value); });
    seats_.free(anyRegister);
    out_.push_back(call);
  }

  /// The way in that should need no moves. On a branch they would cost a second jump.
  [[nodiscard]] BlockId mainWayInto(const Block& block) const {
    const auto rank = [&](BlockId id) {
      return id >= id_ ? 0 : graph_[id].cold ? 1 : graph_[id].aside ? 3 : 2;
    };
    const auto best = std::max_element(block.from.begin(), block.from.end(),
                                       [&](BlockId a, BlockId b) { return rank(a) < rank(b); });
    return best == block.from.end() || rank(*best) == 0 ? noBlock : *best;
  }

  Seating& atEndOf(BlockId id) { return seatings_[places_[id]]; }

  void enter(const Block& block) {
    const auto& entering = live_[id_].entering;
    const BlockId main = mainWayInto(block);
    seats_.free(anyRegister);
    if (main != noBlock)
      atEndOf(main).forEach(anyRegister, [&](Reg seat, Reg value) {
        if (std::find(entering.begin(), entering.end(), value) != entering.end())
          seats_.seat(value, seat);
      });
    const Registers wanted = block.loopEnd != noBlock ? makeRoomInLoop() : Registers{};
    seatParameters(block, main);
    for (const Reg value : wanted)
      if (freeFor(value) != 0)
        seatFor(value, 0);
    if (block.from.size() != 1 || main == noBlock)
      for (const Reg value : entering)
        if (seats_.seatOf(value) == Reg::None)
          spill(value);
    if (block.loopEnd != noBlock)
      heads_.emplace_back(id_, seats_);
    loopSeats_ = 0;
    if (block.loop != noBlock)
      for (const Reg parameter : graph_[block.loop].parameters)
        loopSeats_ |= bit(values_[parameter].born);
    if (block.from.size() > 1 || !block.parameters.empty())
      for (const BlockId source : block.from)
        if (source < id_)
          connect(source, seats_);
  }

  [[nodiscard]] bool isUsedInLoop(Reg value) const {
    return live_.nextUse(value, now_) <= live_[graph_[id_].loopEnd].last;
  }

  /// Takes as many values out of registers before a loop as it has too many. Returns those to be loaded.
  Registers makeRoomInLoop() {
    Registers wanted;
    for (const bool floats : {false, true}) {
      int most = 0;
      for (BlockId id = id_; id <= graph_[id_].loopEnd; ++id)
        most = std::max(most, graph_[id].cold ? 0 : live_[id].pressure[floats ? 1 : 0]);
      int excess = graph_.loopCalls(id_) ? INT16_MAX
                                         : most - std::popcount(processor_.usable & registersOfKind(floats));
      // What the loop does not use goes first, then constants, and then what it uses last.
      boost::container::small_vector<std::pair<UCell, Reg>, 16> idle;
      for (const Reg value : live_[id_].entering)
        if (isFloat(value) == floats)
          idle.emplace_back(live_.nextUse(value, now_) + (!isUsedInLoop(value)      ? 2 * UCell{never}
                                                          : live_[value].isConstant ? UCell{never}
                                                                                    : 0),
                            value);
      std::sort(idle.rbegin(), idle.rend());
      for (const auto& [idleness, value] : idle) {
        if (excess-- > 0)
          seats_.free(bit(seats_.seatOf(value)));
        else if (seats_.seatOf(value) == Reg::None && isUsedInLoop(value))
          wanted.push_back(value);
      }
    }
    return wanted;
  }

  /// A parameter takes the register that its argument is in, or any other. Without one it lives in the frame.
  void seatParameters(const Block& block, BlockId main) {
    const auto seatAsIn = [&](BlockId source) {
      for (std::size_t i = 0; i < block.parameters.size() && source != noBlock && source < id_; ++i) {
        const Reg parameter = block.parameters[i];
        const Reg seat = atEndOf(source).seatOf(graph_[source].arguments[i]);
        if (values_[parameter].born == Reg::None && (freeFor(parameter) & bit(seat)) != 0)
          seats_.seat(parameter, values_[parameter].born = seat);
      }
    };
    seatAsIn(main);
    std::ranges::for_each(block.from, seatAsIn);
    for (const Reg parameter : block.parameters) {
      Reg seat = values_[parameter].born;
      if (seat == Reg::None && (freeFor(parameter) != 0 || hasInvariantFor(parameter)))
        seat = seatFor(parameter, parameterSeats(block));
      if (seat == Reg::None) {
        values_[parameter].spilled = true;
        continue;
      }
      noteBirth(parameter, seat);
      values_[parameter].wish = seat;
    }
  }

  [[nodiscard]] RegisterSet parameterSeats(const Block& block) const {
    RegisterSet seats = 0;
    for (const Reg parameter : block.parameters)
      seats |= bit(values_[parameter].born);
    return seats;
  }

  [[nodiscard]] bool hasInvariantFor(Reg parameter) const {
    return (seats_.taken() & registersOfKind(isFloat(parameter)) & ~parameterSeats(graph_[id_])) != 0;
  }

  void leave(const Block& block) {
    if (block.last().label == noLabel)
      return;
    places_[id_] = seatings_.size();
    seatings_.push_back(seats_);
    for (const auto& [head, seats] : heads_)
      if (head == block.last().label)
        connect(id_, seats);
  }

  /// Adds the moves that a block's Jump needs.
  void connect(BlockId source, const Seating& wanted) {
    Block& block = graph_[source];
    const BlockId target = block.last().label;
    const Seating& seats = atEndOf(source);
    Moves moves;
    wanted.forEach(anyRegister, [&](Reg seat, Reg value) {
      if (live_[value].home != target)
        moves.push_back({inRegister(seat), placeOf(value, seats), isFloat(value)});
    });
    for (std::size_t i = 0; i < block.arguments.size(); ++i) {
      const Reg parameter = graph_[target].parameters[i];
      moves.push_back({placeOf(parameter, wanted), placeOf(block.arguments[i], seats), isFloat(parameter)});
    }
    const Action jump = block.last();
    block.actions.pop_back();
    addMoves(block.actions, moves);
    block.actions.push_back(jump);
  }

  /// The latest come first, so that the places of the others stay as they are.
  void storeSpilled() {
    std::ranges::sort(spilled_, [&](Reg a, Reg b) {
      return std::pair{values_[a].birth, a} > std::pair{values_[b].birth, b};
    });
    for (const Reg value : spilled_) {
      out_.clear();
      addMove(out_, {cellOf(value), inRegister(values_[value].born)});
      std::vector<Action>& actions = graph_[live_[value].home].actions;
      actions.insert(actions.begin() + values_[value].birth, out_.front());
    }
  }

  Graph& graph_;
  const Processor& processor_;
  Liveness live_;
  PerRegister<Value> values_;
  std::vector<Reg> spilled_;
  std::uint32_t frameCells_ = 0;
  /// The seating at the end of each block that has a successor, and at the head of each loop.
  PerBlock<std::size_t> places_;
  std::vector<Seating> seatings_;
  std::vector<std::pair<BlockId, Seating>> heads_;

  BlockId id_ = 0;
  Time now_ = 0;
  Seating seats_{};
  /// Those of the innermost loop's parameters, which other values leave free if they can.
  RegisterSet loopSeats_ = 0;
  std::vector<Action> out_;
};

} // namespace

std::uint32_t allocateRegisters(Graph& graph, const Processor& processor) {
  return Allocator(graph, processor).run();
}

} // namespace boreal::native
