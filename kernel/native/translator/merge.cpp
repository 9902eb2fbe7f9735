#include "kernel/native/translator/merge.hpp"

#include "kernel/native/translator/allocator.hpp"

#include <bit>

namespace boreal::native {
namespace {

/// The registers of each kind that a loop leaves free for the work in its body.
constexpr int keptFree = 3;

Reg soleRegister(const Value& value) {
  return value.parts.base != Reg::None ? value.parts.base : value.parts.index;
}

/// Gives each item that wants a register one of its own, where possible the one that it is in.
class Seating {
public:
  explicit Seating(RegisterSet free) : free_(free) {}

  void reserve(RegisterSet registers) { free_ &= ~registers; }
  void want(Value& item, bool floats, Reg first, Reg second = Reg::None) {
    wishes_.push_back({&item, floats, {first, second}});
  }

  void assign() {
    for (std::size_t round = 0; round < 3; ++round) {
      for (Wish& wish : wishes_) {
        const RegisterSet choice =
            free_ & registersOfKind(wish.floats) & (round < 2 ? bit(wish.liked[round]) : free_);
        if (wish.item == nullptr || choice == 0)
          continue;
        const auto reg = static_cast<Reg>(std::countr_zero(choice));
        reserve(bit(reg));
        *wish.item = {{0, reg}, Value::Kind::Sum, {}, wish.item->stored};
        wish.item = nullptr;
      }
    }
    for (const Wish& wish : wishes_)
      if (wish.item != nullptr)
        *wish.item = {};
  }

private:
  struct Wish {
    Value* item;
    bool floats;
    std::array<Reg, 2> liked;
  };

  RegisterSet free_;
  boost::container::small_vector<Wish, 16> wishes_;
};

struct Move {
  Reg to;
  Value from;
  Address home;
};

/// Does all moves as if at once. A cycle is broken through a scratch register.
void moveAll(boost::container::small_vector<Move, 16>& moves, Builder& builder) {
  while (!moves.empty()) {
    const auto ready = std::find_if(moves.begin(), moves.end(), [&](const Move& move) {
      return std::none_of(moves.begin(), moves.end(), [&](const Move& other) {
        return &other != &move && (other.from.registers() & bit(move.to)) != 0;
      });
    });
    if (ready == moves.end()) {
      const Reg blocked = moves.front().to;
      const Reg scratch = isFloat(blocked) ? Reg::FloatScratch : Reg::Scratch;
      builder.compute(scratch, Value::in(blocked));
      for (Move& move : moves)
        for (Reg* part : {&move.from.parts.base, &move.from.parts.index})
          *part = *part == blocked ? scratch : *part;
      continue;
    }
    if (ready->from.isHome())
      builder.load(ready->to, ready->home);
    else
      builder.compute(ready->to, ready->from);
    moves.erase(ready);
  }
}

class LoopPlanner {
public:
  LoopPlanner(const State& entry, const Loop& loop, RegisterSet usable, const Lasting& lasts)
      : result(entry), loop_(loop), lasts_(lasts),
        seating_(usable), left_{std::popcount(usable & registersOfKind(false)) - keptFree,
                                std::popcount(usable & registersOfKind(true)) - keptFree} {}

  /// The first call for an item decides.
  void plan(StackId stack, int depth, bool used, bool changed, bool floats) {
    if (depth < 64 &&
        (std::exchange(planned_[stack], planned_[stack] | Places{1} << depth) >> depth & 1) != 0)
      return;
    Value& item = result[stack].at(depth);
    changed = changed && !(item.isConstant() && lasts_(item.parts.offset));
    // What stays the same is stored once, before the loop, and not at each call in it.
    item.stored = !changed && (item.stored || loop_.calls);
    if (item.isConstant() && !changed && (!floats || !used))
      return;
    const bool wanted = used || (!loop_.calls && item.registers() != 0 && left_[floats] > 1);
    if (wanted && left_[floats] > 0) {
      --left_[floats];
      seating_.want(item, floats, soleRegister(item));
    } else {
      item = {};
    }
  }
  void finish() { seating_.assign(); }

  State result;

private:
  const Loop& loop_;
  const Lasting& lasts_;
  Seating seating_;
  std::array<int, 2> left_;
  std::array<Places, allStacks.size()> planned_{};
};

} // namespace

State commonState(std::span<const State* const> states, RegisterSet usable) {
  State result = *states.front();
  Seating seating(usable);
  for (const StackId stack : allStacks) {
    VirtualStack& own = result[stack];
    // Beneath the data or floats of the shallowest path there may be nothing to load.
    for (const State* other : states)
      if (stack <= FloatStack)
        own.forgetBeneath((*other)[stack].size());
    for (int depth = 0; depth < own.size(); ++depth) {
      Value& item = own.at(depth);
      bool same = true;
      Reg otherRegister = Reg::None;
      for (const State* other : states.subspan(1)) {
        const Value theirs = (*other)[stack].get(depth);
        same = same && theirs.sameAs(item);
        item.stored = item.stored && theirs.stored;
        otherRegister = theirs.registers() != 0 ? soleRegister(theirs) : otherRegister;
      }
      if (same)
        seating.reserve(item.registers());
      else if (item.stored || (item.isHome() && (stack > FloatStack || depth > 1)))
        item = {};
      else
        seating.want(item, stack == FloatStack || isFloat(soleRegister(item)) || isFloat(otherRegister),
                     soleRegister(item), otherRegister);
    }
  }
  seating.assign();
  return result;
}

State loopState(const State& entry, const Routine& routine, std::size_t label, RegisterSet usable,
                bool cautious, const Lasting& lasts) {
  const Loop& loop = routine.loops[label];
  const Point& point = routine.points[routine.places[label]];
  const Places locals = routine.localsInMemory ? 0 : loop.localsUsed & point.liveLocals;
  LoopPlanner planner(entry, loop, usable, lasts);
  State& result = planner.result;
  if (!loop.steady) {
    result[DataStack].forgetBeneath(point.needed + 1);
    result[FloatStack].forgetBeneath(0);
  }
  result[DataStack].reach(std::min(loop.dataReach, point.needed + 1));
  result[ReturnStack].reach(static_cast<int>(std::bit_width(loop.returnsUsed)));
  result[LocalsStack].reach(static_cast<int>(std::bit_width(locals)));

  const auto planEach = [&](StackId stack, Places places, Places changed, Places floats) {
    for (; places != 0; places &= places - 1) {
      const int depth = std::countr_zero(places);
      planner.plan(stack, depth, true, cautious || (changed >> depth & 1) != 0, (floats >> depth & 1) != 0);
    }
  };
  const auto top = [&](StackId stack, int count) {
    return (Places{1} << std::clamp(count, 0, result[stack].size())) - 1;
  };
  planEach(ReturnStack, loop.returnsUsed & loop.returnsChanged, ~Places{0}, 0);
  planEach(DataStack, top(DataStack, loop.dataReach), ~Places{0}, 0);
  planEach(FloatStack, top(FloatStack, loop.floatReach), ~Places{0}, ~Places{0});
  planEach(LocalsStack, locals & loop.localsChanged, ~Places{0}, loop.floatLocals);
  planEach(LocalsStack, locals, 0, loop.floatLocals);
  planEach(ReturnStack, loop.returnsUsed, 0, 0);
  for (const StackId stack : allStacks) {
    const Places changed = stack == ReturnStack   ? loop.returnsChanged
                           : stack == LocalsStack ? loop.localsChanged
                                                  : 0;
    for (int depth = 0; depth < result[stack].size(); ++depth) {
      const Value item = result[stack].at(depth);
      const bool mayChange = cautious || (stack <= FloatStack && item.isConstant()) ||
                             (depth < 64 && (changed >> depth & 1) != 0);
      planner.plan(stack, depth, false, mayChange, stack == FloatStack || isFloat(soleRegister(item)));
    }
  }
  planner.finish();
  return std::move(planner.result);
}

State callState(const State& state, int arguments) {
  State result = state;
  for (VirtualStack& stack : result) {
    stack.offset = 0;
    for (Value& item : stack.items) {
      item = item.isConstant() ? item : Value{};
      item.stored = true;
    }
  }
  result[DataStack].reach(arguments);
  for (int depth = 0; depth < arguments; ++depth)
    result[DataStack].at(depth) = Value::in(cellRegister(depth));
  return result;
}

bool conform(const State& from, const State& to, Builder& builder) {
  boost::container::small_vector<Move, 16> moves;
  for (const StackId stack : allStacks) {
    for (int depth = std::max(from[stack].size(), to[stack].size()); depth-- > 0;) {
      const Value have = from[stack].get(depth);
      const Value want = to[stack].get(depth);
      if (want.stored && !have.stored)
        builder.store(from.homeOf(stack, depth), have);
      if (want.isHome() || want.sameAs(have))
        continue;
      if (!want.isRegister())
        return false;
      moves.push_back({want.parts.base, have, from.homeOf(stack, depth)});
    }
  }
  moveAll(moves, builder);
  for (const StackId stack : allStacks) {
    const Cell bytes = (from[stack].offset - to[stack].offset) * Cell{sizeof(Cell)};
    if (bytes != 0)
      builder.add({.act = Act::Adjust, .address = {bytes, pointerOf(stack)}});
    // A frame of dead locals is never written, and must not creep over the fence unnoticed.
    if (bytes < 0 && stack == LocalsStack)
      builder.add({.act = Act::Probe, .address = {0, pointerOf(stack)}});
  }
  return true;
}

} // namespace boreal::native
