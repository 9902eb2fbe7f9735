// Each operation of the listing, in each form that the back end says it holds and with each edge value, is
// encoded, run and compared with the model. Nothing here knows the processor.

#include "kernel/native/listing/back_end.hpp"
#include "kernel/native/listing/immediate.hpp"
#include "kernel/native/runtime/code_memory.hpp"
#include "tests/native/model.hpp"
#include "tests/native/settings.hpp"
#include "tests/optimiser/edges.hpp"

#include <doctest/doctest.h>

#include <bit>
#include <cmath>

namespace boreal::native {
namespace {

/// Of the operand b.
enum class Form : std::uint8_t { Register, Constant, Frame, Memory };

/// The loads and stores work on the first cells of the arena, and the results are logged behind them.
constexpr Cell workingCells = 8;
constexpr Cell arenaCells = 2048;
/// The stack pointers move by less.
constexpr Cell farthestOnStack = 1 << 17;

bool readsFloats(const Action& action) {
  if (action.compares())
    return action.condition >= Condition::FloatLess;
  return action.op == Op::LocalFetch || primitive(action.op).effect.floats.in != 0;
}

bool makesFloat(const Action& action) { return primitive(action.op).effect.floats.out != 0; }

bool hasOperand(const Action& action) {
  const Effect& effect = primitive(action.op).effect;
  return action.compares() || effect.data.in + effect.floats.in == 2 || action.act == Act::Divide ||
         action.act == Act::DivideWide;
}

bool hasForm(const Action& action, Form form) {
  switch (form) {
  case Form::Register: return true;
  case Form::Constant: return action.takesConstant() && hasOperand(action) && !readsFloats(action);
  case Form::Frame: return action.readsFrame();
  case Form::Memory: return action.readsMemory();
  }
  return false;
}

/// Writes a listing of trials. Each has a few registers, so that operands and results often share one.
class TrialWriter {
public:
  TrialWriter(const Processor& processor, Cell arena, test::Chance& chance)
      : processor_(processor), arena_(arena), chance_(chance) {
    listing_.frameCells = 3;
    for (Cell number = 0; number < 64; ++number)
      if ((processor.usable & bit(cellRegister(number))) != 0)
        set(usable_.emplace_back(cellRegister(number)), number);
  }

  void trial(const Action& operation, Form form, Cell edge) {
    const bool isWide = operation.act >= Act::Multiply && operation.act <= Act::DivideWide;
    cells_ = someOf(registersOfKind(false) & ~(isWide ? processor_.wide : 0), 4);
    floats_ = someOf(registersOfKind(true), readsFloats(operation) || makesFloat(operation) ? 3 : 1);
    // A processor with flags comes to the trial with either answer in them.
    push(
        {.act = Act::Operate, .op = Op::Subtract, .d = any(), .a = cells_[0], .b = cells_[chance_.below(2)]});
    for (const Reg reg : cells_)
      set(reg, chance_.below(2) == 0 ? wrappedSum(edge, chance_.below(3) - 1) : chance_.edge());
    for (const Reg reg : floats_)
      set(reg, anyFloat());
    const Action action = withOperands(operation, form, edge);
    if (holds(action))
      add(action);
    else
      return undoAdjustment();
    undoAdjustment();
    for (const Reg reg : usable_)
      if (isWide && (processor_.wide & bit(reg)) != 0)
        set(reg, 0);
    follow(action);
    std::ranges::for_each(cells_, [this](Reg reg) { log(reg); });
    std::ranges::for_each(floats_, [this](Reg reg) { log(reg); });
    edges.resize(static_cast<std::size_t>(logged_), edge);
  }

  const Listing& finish() {
    std::ranges::for_each(usable_, [this](Reg reg) { log(reg); });
    listing_.actions.push_back({.act = Act::Return});
    return listing_;
  }

  /// That of the trial that has written each cell of the arena.
  std::vector<Cell> edges;

private:
  std::vector<Reg> someOf(RegisterSet registers, std::size_t count) {
    std::vector<Reg> chosen;
    while (chosen.size() < count)
      if (const Reg reg = chance_.among(usable_); (registers & bit(reg)) != 0)
        registers &= ~bit(chosen.emplace_back(reg));
    return chosen;
  }
  Reg any(bool floats = false) { return chance_.among(floats ? floats_ : cells_); }
  Reg anyBut(Reg other) {
    const Reg reg = any(isFloat(other));
    return reg != other ? reg : anyBut(other);
  }
  Cell anyFloat() {
    constexpr Float samples[] = {0.0,  -0.0,   0.5,    -0.5,    1.5,      2.5,
                                 -2.7, 1e-310, 0x1p63, -0x1p63, HUGE_VAL, NAN};
    return std::bit_cast<Cell>(chance_.below(4) == 0 ? static_cast<Float>(chance_.edge())
                                                     : chance_.among(samples));
  }

  void push(const Action& action) { listing_.actions.push_back(action); }
  void set(Reg reg, Cell value) { push({.act = Act::Compute, .d = reg, .address = {value}}); }
  void put(Reg reg, const Address& address) {
    push({.act = Act::Store, .op = isFloat(reg) ? Op::FStore : Op::Store, .b = reg, .address = address});
  }
  void log(Reg reg) { put(reg, {logged_++ * cellSize, Reg::DataPointer}); }
  void undoAdjustment() {
    if (const Address moved = std::exchange(adjusted_, {}); moved.offset != 0)
      push({.act = Act::Adjust, .address = {-moved.offset, moved.base}});
  }

  [[nodiscard]] bool holds(const Action& action) const {
    // An operand in memory has the address of a Load.
    const Action access = action.b.reg == Reg::Memory
                              ? Action{.act = Act::Load, .op = Op::Fetch, .address = action.address}
                              : action;
    return (!action.takesConstant() || !action.b.isConstant() || processor_.holdsConstant(action)) &&
           (!access.formsAddress() || isStackPointer(access.address.base) ||
            processor_.holdsAddress(access)) &&
           (processor_.roundsFloats ||
            (action.op != Op::Floor && action.op != Op::FRound && action.op != Op::FTrunc));
  }

  /// Sets registers so that an address with this offset names a working cell.
  Address validAddress(Cell offset, bool anyStack) {
    const Cell wanted = arena_ + cellSize * (1 + chance_.below(workingCells - 2));
    const auto shift = static_cast<std::uint8_t>(chance_.below(Address::widestShift + 1));
    const Cell rest = wrappedDifference(wanted, offset);
    const Reg base = any();
    const Reg index = anyBut(base);
    switch (chance_.below(8)) {
    case 0: return {wanted};
    case 1:
      if (offset > -farthestOnStack && offset < farthestOnStack && offset % cellSize == 0) {
        adjusted_ = {rest - arena_, pointerOf(anyStack ? chance_.among(allStacks) : ReturnStack)};
        push({.act = Act::Adjust, .address = adjusted_});
        return {offset, adjusted_.base};
      }
      [[fallthrough]];
    case 2:
    case 3: set(base, rest); return {offset, base};
    case 4:
      if (shift != 0) {
        set(index, rest >> shift);
        return {offset, Reg::None, index, shift};
      }
      [[fallthrough]];
    default:
      const Cell number = chance_.edge();
      set(index, number);
      set(base, wrappedDifference(rest, number << shift));
      return {offset, base, index, shift};
    }
  }

  Address anySum(Cell offset) {
    Address sum{offset, chance_.below(4) == 0 ? Reg::None : any(), chance_.below(4) == 0 ? Reg::None : any()};
    if (sum.index != Reg::None)
      sum.shift = sum.base == Reg::None ? 1 + chance_.below(3) : chance_.below(2) * chance_.below(4);
    return sum;
  }

  /// Some operations are promised more of their operands.
  void keepPromises(Action& action) {
    if (action.act >= Act::Multiply && action.act <= Act::DivideWide) {
      action.e = anyBut(action.d);
      if (chance_.below(2) == 0)
        (chance_.below(2) == 0 ? action.d : action.e) = Reg::None;
    }
    if (action.act == Act::Divide || action.act == Act::DivideWide) {
      const Cell edge = chance_.edge();
      const Cell divisor = edge == 0 || edge == -1 ? 7 : edge;
      set(action.b.reg, divisor);
      if (action.act == Act::DivideWide && chance_.below(2) == 0)
        set(action.address.base = anyBut(action.b.reg), static_cast<UCell>(chance_.cell()) % divisor);
    } else if (action.op == Op::FMin || action.op == Op::FMax) {
      set(action.a, std::bit_cast<Cell>(chance_.below(2) == 0 ? -3.0 : 2.0));
      set((action.b = anyBut(action.a)).reg, std::bit_cast<Cell>(0.5));
    }
  }

  Action withOperands(Action action, Form form, Cell edge) {
    const Act act = action.act;
    const bool floats = readsFloats(action);
    action.d = act <= Act::Load ? any(makesFloat(action)) : Reg::None;
    action.a = action.formsAddress() || act == Act::Adjust ? Reg::None : any(floats);
    if (form == Form::Frame) {
      action.b = Reg::FramePointer;
      action.b.constant = cellSize * chance_.below(listing_.frameCells);
      put(any(), {action.b.constant, Reg::FramePointer});
    } else if (hasOperand(action)) {
      action.b = form == Form::Constant ? Operand(edge) : form == Form::Memory ? Reg::Memory : any(floats);
    }
    // Two NaNs may give either.
    if (form == Form::Memory && floats)
      set(action.a, std::bit_cast<Cell>(2.5));
    if (act == Act::Compute)
      action.address = anySum(chance_.below(2) == 0 ? edge : 0);
    else if (action.formsAddress() || form == Form::Memory)
      action.address = validAddress(form == Form::Constant ? chance_.edge() : edge, form != Form::Memory);
    else if (act == Act::Select)
      action.address = {0, any(), any()};
    else if (act == Act::Adjust)
      action.address =
          adjusted_ = {edge % farthestOnStack / cellSize * cellSize, pointerOf(chance_.among(allStacks))};
    else if (act == Act::Switch)
      action.address = {edge};
    keepPromises(action);
    return action;
  }

  /// A jump, and a change of a stack pointer, leave their trace in a register.
  void add(Action action) {
    if (action.act != Act::Branch && action.act != Act::Switch) {
      push(action);
      if (action.act == Act::Adjust)
        push({.act = Act::Compute, .d = any(), .address = {0, action.address.base}});
      return;
    }
    const LabelId first = listing_.labelCount;
    action.label = first + (action.act == Act::Switch ? 2 : 0);
    if (action.act == Act::Switch) {
      action.b = Operand(std::ssize(listing_.tables));
      listing_.tables.push_back({first + 1, first});
      set(action.a,
          chance_.below(4) == 0 ? chance_.edge() : wrappedSum(action.address.offset, chance_.below(4) - 1));
    }
    push(action);
    const Reg trace = any();
    for (; listing_.labelCount <= action.label; ++listing_.labelCount) {
      push({.act = Act::Compute, .d = trace, .address = {1, trace}});
      push({.act = Act::Bind, .label = listing_.labelCount});
    }
  }

  Action bystander() {
    const Address cell{cellSize * chance_.below(workingCells), pointerOf(chance_.among(allStacks))};
    switch (chance_.below(6)) {
    case 0: return {.act = Act::Compute, .d = any()};
    case 1: return {.act = Act::Compute, .d = any(), .address = anySum(0)};
    case 2: return {.act = Act::Load, .op = Op::Fetch, .d = any(), .address = cell};
    case 3: return {.act = Act::Probe, .address = cell};
    case 4:
      return {.act = Act::Operate,
              .op = chance_.below(2) == 0 ? Op::Min : Op::Subtract,
              .d = any(),
              .a = any(),
              .b = any()};
    default:
      return {.act = Act::Store,
              .op = chance_.below(2) == 0 ? Op::Store : Op::PlusStore,
              .b = any(),
              .address = cell};
    }
  }

  /// As the allocator breaks a cycle of moves. The stacks must be reached as before.
  void exchangeByScratch() {
    const bool floats = chance_.below(4) == 0;
    const Reg scratch = floats ? Reg::FloatScratch : Reg::Scratch;
    const Address onStack{cellSize, pointerOf(chance_.among(allStacks))};
    push({.act = Act::Probe, .address = onStack});
    push({.act = Act::Compute, .d = scratch, .address = {0, any(floats)}});
    put(any(floats), {0, Reg::FramePointer});
    push({.act = Act::Peek, .op = Op::Fetch, .d = any(), .address = {0, Reg::FramePointer}});
    push({.act = Act::Compute, .d = any(floats), .address = {0, scratch}});
    push({.act = Act::Load, .op = Op::Fetch, .d = any(), .address = onStack});
  }

  /// An encoder may remember what the processor's flags and its scratch registers hold, so the same test
  /// comes again, or one of the result, with other actions in between or not.
  void follow(const Action& action) {
    for (int count = chance_.below(2) * chance_.below(4); count > 0; --count)
      if (const Action between = bystander(); holds(between))
        push(between);
    if (chance_.below(16) == 0)
      exchangeByScratch();
    constexpr Act tests[] = {Act::Branch, Act::Select, Act::Select, Act::SetFlag};
    Action next = withOperands({.act = chance_.among(tests)}, Form::Constant, 0);
    if (action.compares() && action.b.reg != Reg::Memory && chance_.below(4) != 0) {
      next.condition = chance_.below(4) == 0 ? opposite(action.condition) : action.condition;
      next.a = chance_.below(4) == 0 ? any(isFloat(action.a)) : action.a;
      next.b = chance_.below(4) == 0 ? any(isFloat(action.a)) : action.b;
    } else {
      next.condition = static_cast<Condition>(chance_.below(chance_.below(4) == 0 ? 12 : 2));
      next.a = action.d == Reg::None || isFloat(action.d) || chance_.below(8) == 0 ? next.a : action.d;
      next.b = Operand(Cell{chance_.below(8) == 0 ? 1 : 0});
    }
    if (holds(next))
      add(next);
  }

  const Processor& processor_;
  Cell arena_;
  test::Chance& chance_;
  Listing listing_;
  std::vector<Reg> usable_;
  std::vector<Reg> cells_;
  std::vector<Reg> floats_;
  Address adjusted_;
  Cell logged_ = workingCells;
};

/// These have the most special cases.
int roundsFor(const Action& operation) {
  if (operation.act == Act::Operate)
    return readsFloats(operation) ? 2 : 12;
  return operation.act == Act::Compute ? 60 : 2;
}

class EncoderBench {
public:
  explicit EncoderBench(bool withExtensions) : backEnd_(makeBackEnd(withExtensions)) {
    code_.append(backEnd_->encodeStubs(code_.next(), {}, stubs_).bytes);
    model_.machine.run(format("align here {} cells allot", arenaCells));
    arena_ = {toPointer<Cell>(model_.machine->pop()), arenaCells};
  }

  void sweep(const Action& operation, Form form) {
    TrialWriter writer(processor_, toCell(arena_.data()), chance_);
    for (const Cell edge : test::edges())
      writer.trial(operation, form, edge);
    const Listing& listing = writer.finish();

    reset();
    for (const StackId stack : allStacks)
      model_[pointerOf(stack)] = toCell(arena_.data());
    model_.run(listing);
    const std::vector<Cell> expected(arena_.begin(), arena_.begin() + writer.edges.size() + 64);
    reset();
    runNatively(listing);

    const auto [wanted, got] =
        std::mismatch(expected.begin() + workingCells, expected.end(), arena_.begin() + workingCells);
    INFO(format("act {}, op {}, condition {}, form {}", static_cast<int>(operation.act),
                primitive(operation.op).name, static_cast<int>(operation.condition), static_cast<int>(form)));
    if (const auto cell = static_cast<std::size_t>(wanted - expected.begin()); cell < writer.edges.size())
      FAIL_CHECK(format("{} instead of {}, with the edge {}", *got, *wanted, writer.edges[cell]));
    else
      CHECK(std::equal(expected.begin(), expected.end(), arena_.begin()));
  }

private:
  void reset() {
    std::memset(arena_.data(), 0, arena_.size_bytes());
    for (Cell i = 0; i < workingCells; ++i)
      arena_[i] = static_cast<Cell>(0x9E3779B97F4A7C15 * (i + 1));
  }

  void runNatively(const Listing& listing) {
    code_.align();
    const Cell entry = code_.next();
    code_.append(backEnd_->encode(listing, entry, nullptr).bytes);
    Stacks& stacks = model_.machine->stacks();
    const std::tuple before{stacks.sp, stacks.rp, stacks.lp, stacks.fp};
    stacks.sp = stacks.rp = stacks.lp = arena_.data();
    stacks.fp = reinterpret_cast<Float*>(arena_.data());
    stubs_.enter(entry, &model_.machine->task());
    std::tie(stacks.sp, stacks.rp, stacks.lp, stacks.fp) = before;
  }

  Model model_;
  std::unique_ptr<BackEnd> backEnd_;
  Processor processor_ = backEnd_->processor();
  CodeMemory code_;
  Stubs stubs_{};
  std::span<Cell> arena_;
  test::Chance chance_{2012};
};

} // namespace

TEST_CASE("an Immediate takes just the numbers of its field") {
  using Twelve = Immediate<-2048, 2047>;
  for (const Cell edge : test::edges())
    if (edge >= -2048 && edge <= 2047)
      CHECK(Twelve(edge).value() == edge);
    else
      CHECK_THROWS_AS(Twelve{edge}, ForthError);
}

TEST_CASE("the back end refuses a constant or an offset that it does not hold") {
  const std::unique_ptr<BackEnd> backEnd = makeBackEnd();
  const Processor processor = backEnd->processor();
  const auto encode = [&](const Action& action) {
    Listing listing;
    listing.actions = {action, {.act = Act::Return}};
    backEnd->encode(listing, 0, nullptr);
  };
  const Reg reg = cellRegister(0);
  for (const Cell edge : test::edges()) {
    for (const Op op : {Op::Add, Op::Multiply, Op::And})
      if (const Action action{.act = Act::Operate, .op = op, .d = reg, .a = reg, .b = Operand(edge)};
          !processor.holdsConstant(action))
        CHECK_THROWS_AS(encode(action), ForthError);
    if (const Action action{.act = Act::Load, .op = Op::Fetch, .d = reg, .address = {edge, reg}};
        !processor.holdsAddress(action))
      CHECK_THROWS_AS(encode(action), ForthError);
  }
}

TEST_CASE("each operation is encoded right in every form and at every edge") {
  test::Thinning thinning;
  for (const bool withExtensions : {true, false}) {
    EncoderBench bench(withExtensions);
    for (const Action& operation : everyOperation())
      for (const Form form : {Form::Register, Form::Constant, Form::Frame, Form::Memory})
        if (hasForm(operation, form) && (withExtensions || operation.act == Act::Operate))
          for (int round = withExtensions ? roundsFor(operation) : 1; round > 0; --round)
            if (thinning.triesNext())
              bench.sweep(operation, form);
  }
}

} // namespace boreal::native
