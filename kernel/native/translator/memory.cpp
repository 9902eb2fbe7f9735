// The translation of primitives that follow an address.

#include "kernel/native/translator/translator.hpp"

#include <bit>
#include <cstring>

namespace boreal::native {
namespace {

using enum Op;

/// MOVE and FILL of a constant size up to this one are done in line.
constexpr UCell mostBytesInLine = 32;

/// By the logarithm of their width.
constexpr std::array fetches{CFetch, WFetch, LFetch, Fetch};
constexpr std::array stores{CStore, WStore, LStore, Store};

Address past(Address address, Cell bytes) {
  address.offset = wrappedSum(address.offset, bytes);
  return address;
}

} // namespace

Reg Translator::load(Op op, const Address& address) {
  if (stackExposed_)
    stacks_.store(DataStack);
  const bool mayFault = !address.isConstant() || !data_.contains(address.offset, sizeof(Cell));
  if (mayFault)
    mark();
  return builder_.load(address, op, mayFault);
}

void Translator::store(Op op, Operand value, const Address& address) {
  if (stackExposed_)
    stacks_.sendHome(DataStack);
  if (!address.isConstant() || !data_.contains(address.offset, sizeof(Cell)))
    mark();
  builder_.add({.act = Act::Store, .op = op, .b = value, .address = address});
}

bool Translator::accessMemory(Op op) {
  if (op == Here) {
    stacks_.push(builder_.load({toCell(&data_.hereCell())}, Fetch, false));
    return true;
  }
  if (op == ToBody) {
    findBody();
    return true;
  }
  if (op == Allot || op == Comma) {
    allot(op);
    return true;
  }
  if (op == Move || op == Fill)
    return moveFewBytes(op) || (!stackExposed_ && moveOrFill(op));
  if (op == Compare) {
    stackExposed_ ? runStep(op) : compareStrings();
    return true;
  }
  const Effect& effect = primitive(op).effect;
  if (primitive(op).role != Role::Memory)
    return false;
  const Address address = stacks_.address(stacks_.pop());
  if (effect.data.out + effect.floats.out != 0)
    stacks_.push(load(op, address));
  else
    store(op, effect.floats.in != 0 ? stacks_.popRegister(FloatStack) : stacks_.operand(stacks_.pop()),
          address);
  return true;
}

/// All is read before anything is written, and the last piece may overlap the one before it.
bool Translator::moveFewBytes(Op op) {
  const VirtualStack& data = stacks_.state[DataStack];
  const Value count = data.get(op == Move ? 0 : 1);
  const auto size = static_cast<UCell>(count.parts.offset);
  if (!count.isConstant() || size == 0 || size > mostBytesInLine)
    return false;
  const auto order = std::min(static_cast<std::size_t>(std::bit_width(size)), stores.size()) - 1;
  const Cell width = Cell{1} << order;
  const Value top = stacks_.pop();
  const Value second = stacks_.pop();
  const Value third = stacks_.pop();
  const Address to = stacks_.address(op == Move ? second : third);
  const Value pattern =
      op == Move ? Value{}
                 : product(binary(And, top, Value::constant(255)), Value::constant(0x0101010101010101));
  boost::container::small_vector<std::pair<Cell, Operand>, 4> pieces;
  for (Cell start = 0; start < count.parts.offset; start += width) {
    const Cell at = std::min(start, count.parts.offset - width);
    pieces.emplace_back(at, op == Move ? load(fetches[order], past(stacks_.address(third), at))
                                       : stacks_.operand(pattern));
  }
  for (const auto& [at, value] : pieces)
    store(stores[order], value, past(to, at));
  return true;
}

/// A range that is narrower than a fence cannot step over one, and needs no check.
Value Translator::exceedsFence(const Value& bytes) {
  return compare(Condition::AboveEqual, bytes, Value::constant(Mapping::fence));
}

bool Translator::moveOrFill(Op op) {
  const auto input = [&](int number) { return stacks_.peek(DataStack, 2 - number); };
  const auto dropInputs = [this] {
    for (int i = 0; i < 3; ++i)
      stacks_.drop();
  };
  const int size = op == Move ? 2 : 1;
  const Reg first = stacks_.inRegister(input(0));
  Target empty;
  Target unusual{.cold = true};
  if (branch(isTrue(input(size)).negated(), empty) && branch(exceedsFence(input(size)), unusual)) {
    const Reg count = stacks_.inRegister(input(size));
    const Reg second = stacks_.inRegister(input(3 - size));
    // A wild address faults here, where the backtrace is sure to be found.
    load(CFetch, {0, first});
    if (op == Move)
      load(CFetch, {0, second});
    builder_.make({.act = Act::Apply,
                   .a = op == Move ? second : first,
                   .address = {op == Move ? toCell(&std::memmove) : toCell(&std::memset),
                               op == Move ? first : second, count}});
    jump(empty);
  }
  bind(empty);
  if (reachable_)
    dropInputs();
  detour(unusual, [&] { runStep(op); });
  return true;
}

/// Most strings differ in their first bytes, and most callers ask only whether they differ at all.
void Translator::compareStrings() {
  const auto input = [&](int number) { return stacks_.peek(DataStack, 3 - number); };
  const bool onlyTested = frame_ != nullptr && onlyTests(frame_->next().op);
  const auto signOf = [&](const Value& order) {
    return onlyTested ? order
                      : binary(Or, binary(ARShift, order, Value::constant(cellBits - 1)), Value::constant(1));
  };
  const auto finish = [&](const Value& result, Target& done) {
    for (int i = 0; i < 4; ++i)
      stacks_.drop();
    stacks_.push(result);
    jump(done);
  };
  // Each way to a result has the result on top of the inputs.
  const auto decideIf = [&](const Value& order, Target& decided) {
    stacks_.push(order);
    const bool goesOn = branch(isTrue(stacks_.peek(DataStack, 0)), decided);
    if (goesOn)
      stacks_.drop();
    return goesOn;
  };
  Target unusual{.cold = true};
  Target alike;
  Target decided;
  Target done;
  input(0);
  if (branch(exceedsFence(binary(Or, input(1), input(3))), unusual)) {
    const Value common = binary(UMin, input(1), input(3));
    if (branch(isTrue(common).negated(), alike)) {
      const Reg first = stacks_.inRegister(input(0));
      const Reg second = stacks_.inRegister(input(2));
      const Value start = Value::in(load(CFetch, {0, first}));
      const Value order = difference(start, Value::in(load(CFetch, {0, second})));
      if (decideIf(onlyTested ? binary(Or, order, binary(Xor, input(1), input(3))) : order, decided))
        decideIf(
            Value::in(builder_.make({.act = Act::Apply,
                                     .a = first,
                                     .address = {toCell(&std::memcmp), second, stacks_.inRegister(common)}})),
            decided);
    }
    bind(alike);
    if (reachable_) {
      const Value longer = difference(input(1), input(3));
      finish(onlyTested ? longer : binary(Max, binary(Min, longer, Value::constant(1)), Value::constant(-1)),
             done);
    }
    bind(decided);
    if (reachable_)
      finish(signOf(stacks_.pop()), done);
    bind(done);
  }
  detour(unusual, [&] { runStep(Compare); });
}

void Translator::requireHeader(Reg token, Target& otherwise) {
  const Headers& headers = dictionary_.headers();
  const Value offset =
      Value::in(stacks_.inRegister(difference(Value::in(token), Value::constant(toCell(headers.at(0))))));
  const Value count = Value::in(builder_.load({toCell(&headers.count())}, Fetch, false));
  branch(Value::flag(Condition::AnyBits, offset.parts.base, Operand(Cell{sizeof(Word) - 1})), otherwise);
  branch(compare(Condition::AboveEqual, offset, product(count, Value::constant(sizeof(Word)))), otherwise);
}

void Translator::findBody() {
  if (const Value top = stacks_.state[DataStack].get(0);
      top.isConstant() && dictionary_.isLive(top.parts.offset)) {
    const auto word = toPointer<const Word>(top.parts.offset);
    library_.relyOn(word);
    stacks_.set(DataStack, 0, Value::constant(word->xt()->body));
    return;
  }
  const Value xt = Value::in(stacks_.peekRegister(0));
  Target unusual{.cold = true};
  requireHeader(xt.parts.base, unusual);
  const Value kind = Value::in(load(CFetch, {offsetof(Word, kind), xt.parts.base}));
  for (const WordKind other : {WordKind::Removed, WordKind::Synonym})
    branch(compare(Condition::Equal, kind, Value::constant(static_cast<Cell>(other))), unusual);
  if (reachable_) {
    stacks_.drop();
    stacks_.push(load(Fetch, {offsetof(Word, body), xt.parts.base}));
  }
  detour(unusual, [&] { runStep(ToBody); });
}

void Translator::allot(Op op) {
  const auto fetch = [this](const Cell& cell) {
    return Value::in(builder_.load({toCell(&cell)}, Fetch, false));
  };
  const Value bytes = op == Comma ? Value::constant(sizeof(Cell)) : stacks_.peek(DataStack, 0);
  const Value here = fetch(data_.hereCell());
  const Value next = Value::in(stacks_.inRegister(sum(here, bytes)));
  Target unusual{.cold = true};
  branch(compare(Condition::Greater, next, fetch(data_.limitCell())), unusual);
  if (op == Allot) {
    branch(compare(Condition::Less, next, fetch(data_.floorCell())), unusual);
    stacks_.drop();
  }
  builder_.store({toCell(&data_.hereCell())}, next);
  if (op == Comma)
    store(Store, stacks_.operand(stacks_.pop()), here.parts);
  detour(unusual, [&] { runStep(op); });
}

} // namespace boreal::native
