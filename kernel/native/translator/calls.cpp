// The translation of calls: inlined, direct, through an xt, and into C++.

#include "kernel/analysis/inference.hpp"
#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

/// Lengths of callees in instructions, and of the whole translation in actions.
constexpr std::size_t alwaysInlined = 20;
constexpr std::size_t longestCold = 32;
constexpr std::size_t longestOutsideLoops = 48;
constexpr std::size_t longestInLoops = 256;
constexpr std::size_t longestUnrolled = 64;
constexpr std::size_t budget = 600;
constexpr int deepestInlining = 12;

constexpr Convention inMemory{0, 0, {}};

} // namespace

bool Translator::canRun(Xt word) {
  switch (word->kind) {
  case WordKind::Colon: return library_.routineOf(word).tidy && library_.routineOf(word).refusal.empty();
  case WordKind::Does: return word->target()->kind == WordKind::Colon && canRun(word->target());
  case WordKind::Synonym: return canRun(word->target());
  case WordKind::Primitive: {
    const auto op = static_cast<Op>(word->parameter);
    const Primitive& info = primitive(op);
    return op == Op::Execute ||
           (info.role <= Role::Raw && !info.hasOperand() && info.effect.returns == Change{} &&
            op != Op::RpFetch && op != Op::RpStore && op != Op::EndTry);
  }
  case WordKind::Removed:
  case WordKind::Unfinished: return false;
  default: return true;
  }
}

void Translator::pushReturnAddress() {
  if (frame_ == nullptr)
    return;
  forgetDeadLocals(stacks_.state, frame_->index + 1);
  stacks_.push(Value::constant(toCell(frame_->point().after)), ReturnStack);
}

Action Translator::pass(Act act, int arguments, int dataOffset) {
  std::array<Reg, mostArguments> registers{Reg::None, Reg::None, Reg::None};
  for (int depth = arguments; depth-- > 0;)
    registers[static_cast<std::size_t>(depth)] = stacks_.peekRegister(depth);
  for (const StackId stack : allStacks) {
    stacks_.store(stack, stack == DataStack ? arguments : 0);
    stacks_.point(stack, stack == DataStack ? dataOffset : 0);
    // Only constants are remembered.
    for (Value& item : stacks_.state[stack].items) {
      item = item.isConstant() && !(stackExposed_ && stack == DataStack) ? item : Value{};
      item.stored = true;
    }
  }
  return {.act = act, .a = registers[0], .address = {0, registers[1], registers[2]}};
}

Action Translator::passCall(Act act, int arguments, Cell subject) {
  pushReturnAddress();
  const Action call = pass(act, arguments, act == Act::Execute ? -1 : 0);
  if (frame_ != nullptr)
    stacks_.drop(ReturnStack);
  mark(subject);
  return call;
}

/// The xt goes in register 1 and has no cell, so that the item beneath it is in register 0, as the callee
/// expects.
Action Translator::passXt(Act act, Cell subject) {
  Action call = passCall(Act::Execute, 2, subject);
  call.act = act;
  std::swap(call.a, call.address.base);
  return call;
}

void Translator::receive(const Convention& convention, const Summary& summary) {
  if (!summary.returns && summary.sealed) {
    builder_.add({.act = Act::Unreachable});
    reachable_ = false;
    return;
  }
  for (const auto& [stack, change] : {std::pair{DataStack, summary.data}, {FloatStack, summary.floats}}) {
    auto& items = stacks_.state[stack].items;
    const int known = static_cast<int>(items.size());
    items.resize(static_cast<std::size_t>(summary.known ? std::max(known - change.in, 0) : 0));
    items.resize(static_cast<std::size_t>(summary.known ? std::clamp(known + change.net(), 0, 16) : 0));
    // Cutting the stack short would leave the wrong items in view.
    if (known + change.net() > 16)
      std::fill(items.begin(), items.end(), Value{});
  }
  stacks_.state[DataStack].offset = -convention.net.value_or(0);
  for (int depth = 0; depth < convention.out; ++depth)
    stacks_.set(DataStack, depth, Value::in(builder_.make({.act = Act::Receive, .b = Operand(Cell{depth})})));
}

void Translator::serve(Action call, Service service, Cell argument) {
  call.b = Operand(static_cast<Cell>(service));
  call.address.offset = argument;
  builder_.add(call);
}

void Translator::depart(const Action& call, Service service, Cell argument) {
  serve(call, service, argument);
  builder_.add({.act = Act::Unreachable});
  reachable_ = false;
}

void Translator::resumeThreaded(CodeAddress next) {
  if (next == nullptr)
    fail(Throw::Unsupported, "the interpreter cannot go on within a superinstruction");
  const Action call = pass(Act::Serve, 0);
  mark();
  depart(call, Service::Resume, toCell(next));
}

void Translator::returnFromTranslation() {
  builder_.add(pass(Act::Return, request_.convention.out, -request_.convention.net.value_or(0)));
  reachable_ = false;
}

void Translator::callWord(Xt word) {
  library_.relyOn(word);
  // The latest word can still get a new action, which only its own entry will hear of.
  if ((word->kind != WordKind::Colon && word->kind != WordKind::Does && !canRun(word)) ||
      (word->kind >= WordKind::Create && !isSettled(word, dictionary_) && word != request_.word)) {
    stacks_.push(Value::constant(toCell(word)));
    callThroughHeader();
    return;
  }
  switch (word->kind) {
  case WordKind::Colon: callColon(word); break;
  case WordKind::Host: callHost(word); break;
  case WordKind::Primitive: operate({static_cast<Op>(word->parameter)}); break;
  case WordKind::Constant: stacks_.push(Value::constant(word->parameter)); break;
  case WordKind::User:
    operate({Op::UserBase});
    stacks_.push(sum(stacks_.pop(), Value::constant(word->parameter)));
    break;
  case WordKind::Synonym: callWord(word->target()); break;
  case WordKind::Defer: callDeferred(word); break;
  default:
    stacks_.push(Value::constant(word->body));
    if (word->kind == WordKind::Value) {
      operate({Op::Fetch});
    } else if (word->kind == WordKind::Does && word->target()->kind == WordKind::Colon) {
      callWord(word->target());
    } else if (word->kind == WordKind::Does) {
      stacks_.push(Value::constant(toCell(word->target())));
      callThroughHeader();
    }
  }
}

bool Translator::shouldInline(const Routine& routine) const {
  if (frame_->depth >= deepestInlining)
    return false;
  int open = 0;
  for (const Frame* frame = frame_; frame != nullptr; frame = frame->caller)
    open += &frame->routine == &routine ? 1 : 0;
  const std::size_t length = routine.code.size();
  if (open != 0)
    return open == 1 && length <= longestUnrolled && builder_.size() < budget / 2;
  if (builder_.graph[builder_.block].cold)
    return false;
  if (length <= alwaysInlined)
    return builder_.size() < 6 * budget;
  // An xt that is known here can be inlined in its turn.
  if (const Value top = stacks_.state[DataStack].get(0);
      top.isConstant() && dictionary_.isLive(top.parts.offset))
    return length <= longestInLoops && builder_.size() < 2 * budget;
  // A word that has hardly run may be on the way to an error, and must not use up the budget.
  const bool warm = library_.isWarm(routine.word);
  if (!warm && routine.calls)
    return false;
  // Any word is worth more in a loop, and so is one that has run often.
  const bool inLoop = frame_->loops != 0 || frame_->index < frame_->loopEnd;
  if (length <= (inLoop || warm ? longestOutsideLoops : longestCold))
    return builder_.size() < budget;
  // A long word that calls others takes long to translate, and saves only one call of several.
  return inLoop && length <= longestInLoops &&
         builder_.size() < (routine.calls && request_.loop == nullptr ? budget / 4 : budget);
}

/// A word that works on its caller's return stack can only be inlined, where its return address is a
/// constant like any other.
bool Translator::canFollow(const Routine& untidy) const {
  if (trust_ == Trust::Cautious || frame_ == nullptr || frame_->depth >= 2 * deepestInlining ||
      untidy.needsInterpreter || untidy.hasHandler || untidy.code.size() > longestUnrolled ||
      builder_.size() > 12 * budget)
    return false;
  for (const Frame* frame = frame_; frame != nullptr; frame = frame->caller)
    if (frame->routine.hasHandler || &frame->routine == &untidy ||
        (frame->caller == nullptr && !frame->routine.tidy))
      return false;
  return true;
}

void Translator::callColon(Xt word) {
  const Routine& routine = library_.routineOf(word);
  if (!routine.refusal.empty() || (!routine.tidy && !canFollow(routine))) {
    depart(passCall(Act::Serve, 0), Service::Interpret, toCell(word));
  } else if (!routine.tidy || frame_ == nullptr || shouldInline(routine)) {
    meddled_ |= !routine.tidy;
    inlineRoutine(routine);
  } else {
    Action call = passCall(Act::Call, routine.convention.in, toCell(word));
    call.address.offset = library_.entryOf(word);
    builder_.add(call);
    receive(routine.convention, dictionary_.notes(word).summary);
  }
}

void Translator::callHost(Xt word) {
  if (word->declared && callForeign(word))
    return;
  Summary summary = summaryOf(word, dictionary_);
  const bool hasShortcut = word->host().shortcut != nullptr && !stackExposed_;
  const auto call = [&] {
    serve(passCall(Act::Serve, 0), Service::Host, toCell(word));
    // A word in C++ can run any Forth, so no item on the stack is taken for known afterwards.
    stacks_.sendHome(DataStack);
    stacks_.sendHome(FloatStack);
    summary.known = hasShortcut;
    receive(inMemory, summary);
  };
  if (!hasShortcut) {
    call();
    return;
  }
  Target refused{.cold = true};
  takeShortcut(word->host(), refused);
  detour(refused, call);
}

void Translator::takeShortcut(const HostWord& word, Target& refused) {
  stacks_.store(DataStack, 0, word.effect.data.in);
  stacks_.point(DataStack);
  mark();
  const Reg done = builder_.make({.act = Act::Step, .address = {toCell(word.shortcut)}});
  branch(isTrue(Value::in(done)).negated(), refused);
  stacks_.state[DataStack].reach(word.effect.data.in);
  for (int i = 0; i < word.effect.data.in; ++i)
    stacks_.drop();
  for (int i = 0; i < word.effect.data.out; ++i)
    stacks_.push(Value{});
}

/// Only what the Step looks at goes into memory.
void Translator::runStep(Op op) {
  const Primitive& info = primitive(op);
  const Effect& effect = info.effect;
  if (info.function != nullptr) {
    const Operand b = effect.floats.in == 2 ? stacks_.popRegister(FloatStack) : Operand();
    const Reg a = stacks_.popRegister(FloatStack);
    stacks_.push(
        builder_.make({.act = Act::Apply, .a = a, .b = b, .address = {toCell(info.function)}}, true));
    return;
  }
  // Another task may look at the whole of this one.
  if (op == Op::SwitchTask) {
    stacks_.storeAll();
    stacks_.point(ReturnStack);
  }
  const bool needsAll = info.role == Role::Checked || info.role >= Role::Varying || stackExposed_;
  for (const auto& [stack, change] : {std::pair{DataStack, effect.data}, {FloatStack, effect.floats}}) {
    stacks_.store(stack, 0, needsAll ? INT16_MAX : change.in);
    if (stack == DataStack || effect.varies || change != Change{})
      stacks_.point(stack);
  }
  if (effect.returns != Change{}) {
    stacks_.sendHome(ReturnStack);
    stacks_.point(ReturnStack);
    stacks_.state[ReturnStack].items.clear();
  }
  mark();
  builder_.add({.act = Act::Step, .op = op, .address = {toCell(info.step)}});
  stacks_.state.returns += effect.returns.net();
  for (const auto& [stack, change] : {std::pair{DataStack, effect.data}, {FloatStack, effect.floats}}) {
    VirtualStack& own = stacks_.state[stack];
    // An input that was not known to exist may have been the cell beneath the stack.
    const int known = effect.varies ? 0 : std::max(own.size() + change.net(), 0);
    own.items.resize(effect.varies ? 0 : static_cast<std::size_t>(std::max(own.size() - change.in, 0)));
    own.items.resize(static_cast<std::size_t>(known));
  }
  if (stackExposed_)
    stacks_.sendHome(DataStack);
}

void Translator::execute() {
  const Value xt = stacks_.state[DataStack].get(0);
  if (xt.isConstant() && frame_ != nullptr && dictionary_.isLive(xt.parts.offset) && ++indirections_ < 256) {
    stacks_.drop();
    callWord(toPointer<const Word>(xt.parts.offset));
    return;
  }
  if (frame_ != nullptr && !xt.isConstant() && !builder_.graph[builder_.block].cold) {
    const bool isCalled = frame_->caller != nullptr && frame_->point().returns == 0;
    for (const CodeAddress cell :
         {frame_->point().inside,
          isCalled ? toPointer<const CodeCell>(frame_->returnAddress) - 1 : nullptr}) {
      const auto [word, isFamily] = cell != nullptr ? library_.usualTarget(cell) : Targets::Usual{};
      if (word != nullptr && ++indirections_ < 256)
        return isFamily ? guessFamily(word, toCell(cell)) : guess(word, toCell(cell));
    }
  }
  callThroughHeader();
}

void Translator::callThroughHeader(Cell deferred) {
  builder_.add(passXt(frame_ == nullptr ? Act::ExecuteLast : Act::Execute, deferred));
  reachable_ = frame_ != nullptr;
  if (reachable_)
    receive({}, {});
}

/// A deferred word is seldom changed, so its present action is compiled in, behind a check.
void Translator::callDeferred(Xt deferred) {
  library_.relyOn(deferred);
  const Cell action = *toPointer<const Cell>(deferred->body);
  stacks_.push(Value::constant(deferred->body));
  operate({Op::Fetch});
  if (frame_ != nullptr && dictionary_.isLive(action) && !library_.isFickle(toCell(deferred)) &&
      ++indirections_ < 256)
    guess(toPointer<const Word>(action), toCell(deferred));
  else
    callThroughHeader(toCell(deferred));
}

void Translator::guess(Xt word, Cell key) {
  Target wrong{.cold = true};
  branch(compare(Condition::NotEqual, stacks_.peek(DataStack, 0), Value::constant(toCell(word))), wrong);
  detour(wrong, [&] { depart(passXt(Act::Serve, key), Service::GuessFailed); });
  stacks_.drop();
  callWord(word);
}

/// The xt is taken to be any word with this DOES> action.
void Translator::guessFamily(Xt action, Cell key) {
  Target wrong{.cold = true};
  const Reg xt = stacks_.peekRegister(0);
  const auto require = [&](Op fetch, Cell field, Cell wanted) {
    return branch(compare(Condition::NotEqual, Value::in(load(fetch, {field, xt})), Value::constant(wanted)),
                  wrong);
  };
  requireHeader(xt, wrong);
  require(Op::CFetch, offsetof(Word, kind), static_cast<Cell>(WordKind::Does));
  require(Op::Fetch, offsetof(Word, parameter), toCell(action));
  detour(wrong, [&] { depart(passXt(Act::Serve, key), Service::GuessFailed); });
  stacks_.drop();
  stacks_.push(load(Op::Fetch, {offsetof(Word, body), xt}));
  callWord(action);
}

} // namespace boreal::native
