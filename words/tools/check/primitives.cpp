// What the primitives do to the cells that are known.

#include "words/tools/check/knowledge.hpp"

#include <numeric>

namespace boreal::checker {
namespace {

/// No primitive with a fixed effect takes or leaves more cells.
constexpr std::size_t mostOperands = 8;

bool isTest(Op op) {
  return op == Op::JumpIfZero || op == Op::JumpIfTrue || op == Op::KeepOrJump || op == Op::KeepAndJump ||
         op == Op::QueryDup;
}

bool isNumber(const Item& item, Cell number) { return item.kind == Item::Number && item.number == number; }

std::optional<bool> areEqual(const Item& one, const Item& other) {
  if (one.kind == Item::Number && other.kind == Item::Number)
    return one.number == other.number;
  return one.contradicts(other) ? std::optional(false) : std::nullopt;
}

/// What one operand of AND, OR or a comparison settles, whatever the other is.
std::optional<Item> settledBy(Op op, const Item& one, const Item& other) {
  if (op == Op::And && (isNumber(one, 0) || isNumber(one, -1)))
    return one.number == 0 ? one : other;
  if (op == Op::Or && one.truth())
    return isNumber(one, 0) ? other : Item{.kind = Item::NotZero};
  if ((op == Op::Equal || op == Op::NotEqual) && one.contradicts(other))
    return Item::of(toFlag(op == Op::NotEqual));
  return std::nullopt;
}

void calculate(Op op, std::span<const Item> in, std::span<Item> out) {
  if (std::ranges::all_of(in, [](const Item& item) { return item.kind == Item::Number; })) {
    std::array<Cell, mostOperands> inputs{};
    std::array<Cell, mostOperands> outputs{};
    std::ranges::transform(in, inputs.begin(), &Item::number);
    evaluate(op, {inputs.data(), in.size()}, {outputs.data(), out.size()});
    std::ranges::transform(std::span(outputs.data(), out.size()), out.begin(), Item::of);
  } else if (in.size() == 2) {
    out[0] = settledBy(op, in[0], in[1]).value_or(settledBy(op, in[1], in[0]).value_or(out[0]));
  }
}

void shuffle(Op op, std::span<const Item> in, std::span<Item> out) {
  std::array<Cell, mostOperands> places{};
  std::array<Cell, mostOperands> sources{};
  std::iota(places.begin(), places.end(), 0);
  evaluate(op, {places.data(), in.size()}, {sources.data(), out.size()});
  for (std::size_t k = 0; k < out.size(); ++k)
    out[k] = in[static_cast<std::size_t>(sources[k])];
}

void storeFlag(Path& path, const Item& flag, const Item& address) {
  if (path.forked && flag.truth() && address.kind == Item::Number) {
    path.storedAt = address.number;
    path.storedFlag = flag;
  } else if (isNumber(address, path.storedAt)) {
    path.storedFlag = {};
  }
}

bool takesTelling(Path& path, const Effect& effect) {
  bool telling = false;
  for (int depth = 0; depth < effect.data.in; ++depth)
    telling = telling || path.cell(depth).telling;
  for (int depth = 0; depth < effect.returns.in; ++depth)
    telling = telling || path.returnCell(depth).telling;
  return telling;
}

} // namespace

bool Paths::run(std::size_t i, Path& path) {
  const Op op = code_[i].op;
  const Effect effect = effectAt(code_, i);
  take(i, path, effect.data.in);
  found_.usesFloats = found_.usesFloats || effect.floats != Change{};
  if (path.returns < effect.returns.in && effect.returns.in != 0)
    found_.beneathReturns = std::min(found_.beneathReturns, i);

  if (op == Op::Execute)
    return execute(i, path);
  if (op == Op::Throw)
    return step(i, path, effect, {.on = mayPass(i, path)});
  if (isTest(op) || op == Op::ZeroEqual || op == Op::ZeroNotEqual) {
    const Item top = path.cell(0);
    if (top.truth() || (!top.telling && (isTest(op) || top.name != 0)))
      return test(i, path);
  }
  if (op == Op::And)
    for (const int depth : {0, 1})
      if (const Item operand = path.cell(depth);
          operand.name > 0 && !operand.truth() && !operand.telling && !path.cell(1 - depth).truth())
        return splitAt(i, path, depth);
  if (code_[i].info().hasTarget() && op != Op::Do && takesTelling(path, effect))
    return branchOnUnknown(i, path, effect);
  const Ways ways = decide(i, path);
  compute(i, path, effect);
  return step(i, path, effect, ways);
}

/// Follows the path once with a zero on top, and once with something else.
bool Paths::test(std::size_t i, Path& path) {
  const Op op = code_[i].op;
  for (const bool truth : {false, true}) {
    if (path.cell(0).truth() == !truth)
      continue;
    Path way = path;
    way.assume(way.cell(0), truth);
    Effect effect = primitive(op).effect;
    Ways ways;
    if (op == Op::QueryDup) {
      effect = {{1, static_cast<std::int16_t>(truth ? 2 : 1)}, {}, {}};
      const Item top = way.cell(0);
      way.cell(-1) = top;
    } else if (isTest(op)) {
      ways.jump = truth == (op == Op::JumpIfTrue || op == Op::KeepAndJump);
      ways.on = !ways.jump;
    } else {
      way.cell(0) = Item::of(toFlag(truth == (op == Op::ZeroNotEqual)));
      // Copies of the cell must stay in step with the flag until that is tested.
      way.forked = true;
    }
    if (step(i, way, effect, ways))
      goOn(i, way);
  }
  return false;
}

/// A flag that has copies is an operand, so a test of the result may tell of them.
bool Paths::splitAt(std::size_t i, Path& path, int depth) {
  for (const bool truth : {false, true}) {
    Path way = path;
    way.assume(way.cell(depth), truth);
    way.forked = true;
    compute(i, way, code_[i].info().effect);
    step(i, way, code_[i].info().effect);
    goOn(i, way);
  }
  return false;
}

/// DEPTH, or what an unknown word has left, may say how much lies beneath it, so the two ways cannot be
/// compared.
bool Paths::branchOnUnknown(std::size_t i, Path& path, const Effect& effect) {
  compute(i, path, effect);
  if (path.known)
    lose(i, path, Loss::Depth);
  Path jumping = path;
  jumping.lose(epochOf(i, Jumped));
  step(i, jumping, effect, {.on = false});
  path.lose(epochOf(i, WentOn));
  return step(i, path, effect, {.jump = false});
}

/// A THROW mostly passes the result of a word that may fail. Any other code is mostly known not to be zero.
bool Paths::mayPass(std::size_t i, Path& path) {
  const Op before = i == 0 ? Op::Label : code_[i - 1].op;
  path.unlikely = !path.cell(0).truth() && before != Op::Call && before != Op::Host && before != Op::And &&
                  before != Op::Label && before != Op::Execute;
  return !(path.cell(0).caught && !path.cell(0).truth()) && path.assume(path.cell(0), false);
}

Ways Paths::decide(std::size_t i, Path& path) {
  const auto jumpsIf = [](std::optional<bool> jumps) { return jumps ? Ways{!*jumps, *jumps} : Ways{}; };
  const auto topsAreEqual = [&] {
    const Item top = path.cell(0);
    return areEqual(top, path.cell(1));
  };
  switch (code_[i].op) {
  case Op::Try: path.cell(-1) = {.kind = Item::NotZero, .caught = true}; return {};
  case Op::QueryDo: return jumpsIf(topsAreEqual());
  case Op::Of: {
    const std::optional<bool> matches = topsAreEqual();
    // A default such as ABORT" takes the selector for a true flag.
    if (const Op next = code_[places_[code_[i].label()] + 1].op; next == Op::JumpIfZero || next == Op::Throw)
      path.cell(1) = {.kind = Item::NotZero};
    return matches ? jumpsIf(!*matches) : Ways{};
  }
  case Op::Drop:
    // A standard CASE with no default mostly has a clause for each value that can come.
    path.unlikely = path.trail != nowhere && trails_.latest(path).at + 1 == i &&
                    trails_.latest(path).jumped && code_[trails_.latest(path).from].op == Op::Of &&
                    code_[i + 1].op == Op::Label;
    return {};
  case Op::PlusLoop: path.returnCell(0) = {}; return {};
  case Op::Loop: {
    const Item limit = path.returnCell(1);
    Item& index = path.returnCell(0);
    const bool counts = index.kind == Item::Number && limit.kind == Item::Number;
    index = counts ? Item::of(static_cast<Cell>(static_cast<UCell>(index.number) + 1)) : Item{};
    if (!counts)
      return {};
    const auto isLevel = [&](const Path& other) {
      return other.epoch != path.epoch || other.isLevelWith(path);
    };
    if (std::ranges::none_of(reached_[places_[code_[i].label()]].paths, isLevel))
      path.countedLoop = i;
    return jumpsIf(index.number != limit.number);
  }
  default: return {};
  }
}

/// Writes the results where they will lie once the depths have changed.
void Paths::compute(std::size_t i, Path& path, const Effect& effect) {
  const Instruction& instruction = code_[i];
  const Op op = instruction.op;
  const Role role = instruction.info().role;
  if (effect.varies)
    return;
  const bool copies = role == Role::Shuffle || op == Op::Pick;
  std::vector<Item> in;
  for (int depth = effect.data.in; depth-- > 0;)
    in.push_back(copies ? path.copy(path.cell(depth), nameAt(i, depth % mostInputs)) : path.cell(depth));
  std::vector<Item> out(static_cast<std::size_t>(effect.data.out), {.telling = takesTelling(path, effect)});

  switch (op) {
  case Op::Literal: out[0] = knowledge_.literal(instruction.operand); break;
  case Op::Depth:
  case Op::FDepth:
  case Op::SpFetch: out[0].telling = true; break;
  case Op::ToBody:
    if (in[0].kind == Item::Token && knowledge_.isLive(in[0]))
      out[0] = Item::of(in[0].word()->body);
    break;
  case Op::Store: storeFlag(path, in[0], in[1]); break;
  case Op::Fetch:
    if (isNumber(in[0], path.storedAt))
      out[0] = path.storedFlag;
    break;
  case Op::LocalFetch: out[0] = path.copy(path.local(instruction.operand), nameAt(i, 0)); break;
  case Op::LocalStore: path.local(instruction.operand) = in[0]; break;
  case Op::LocalAddress:
  case Op::FLocalStore: path.local(instruction.operand) = {}; break;
  case Op::Pick:
    out = in;
    out.back() = in.front();
    break;
  case Op::Roll: std::rotate_copy(in.begin(), in.begin() + 1, in.end() - 1, out.begin()); break;
  case Op::RFrom:
  case Op::RFetch:
  case Op::TwoRFrom:
  case Op::TwoRFetch:
  case Op::I:
  case Op::Limit:
  case Op::J:
  case Op::K:
    for (int k = 0; k < effect.data.out; ++k)
      out.begin()[k] = path.copy(path.returnCell(effect.returns.in - 1 - k), nameAt(i, k));
    break;
  case Op::Do:
  case Op::QueryDo:
    // The first turn must stand for all, unless all can be followed.
    if (in[0].kind != Item::Number)
      in[1] = {.telling = in[1].telling};
    [[fallthrough]];
  case Op::ToR:
  case Op::TwoToR:
    for (int k = 0; k < effect.data.in; ++k)
      path.returnCell(-k - 1) = in.begin()[k];
    break;
  default:
    if (role == Role::Shuffle)
      shuffle(op, in, out);
    else if (role == Role::Pure && !instruction.info().hasOperand())
      calculate(op, in, out);
  }
  for (int k = 0; k < effect.data.out; ++k)
    path.cell(effect.data.in - 1 - k) = out.begin()[k];
}

} // namespace boreal::checker
