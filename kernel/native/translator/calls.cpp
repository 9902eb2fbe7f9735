// The translation of calls: inlined, direct, through an xt, and into C++.

#include "kernel/analysis/inference.hpp"
#include "kernel/native/translator/merge.hpp"
#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

/// Lengths of callees in instructions, and of the whole translation in actions.
constexpr std::size_t alwaysInlined = 20;
constexpr std::array<std::size_t, 3> inlinedByWorth{32, 128, 256};
constexpr std::size_t longestUnrolled = 64;
constexpr std::size_t budget = 1000;
constexpr int deepestInlining = 12;

constexpr Convention inMemory{0, 0, {}};

} // namespace

bool Translator::canRun(Xt word) {
  switch (word->kind) {
  case WordKind::Colon: return library_.routineOf(word).refusal.empty();
  case WordKind::Does: return word->target()->kind == WordKind::Colon && canRun(word->target());
  case WordKind::Synonym: return canRun(word->target());
  case WordKind::Primitive: {
    const auto op = static_cast<Op>(word->parameter);
    const Primitive& info = primitive(op);
    return op == Op::Execute ||
           (info.role <= Role::Raw && !info.hasOperand() && info.effect.returns == Change{} &&
            op != Op::RpFetch && op != Op::RpStore && op != Op::SpFetch && op != Op::SpStore);
  }
  case WordKind::Removed:
  case WordKind::Unfinished: return false;
  default: return true;
  }
}

std::uint32_t Translator::addSite(Cell subject) {
  Site site{.frame = stacks_.state[ReturnStack].offset, .subject = subject};
  if (frame_ != nullptr)
    site = {frame_->point().inside, frame_->site, site.frame + frame_->base + frame_->point().returns,
            subject};
  sites.push_back(site);
  return static_cast<std::uint32_t>(sites.size() - 1);
}

void Translator::mark(Cell subject) {
  builder_.add({.act = Act::Mark, .b = Operand(Cell{addSite(subject)})});
}

void Translator::serve(Service service, Cell argument) {
  builder_.add({.act = Act::Serve, .b = Operand(static_cast<Cell>(service)), .address = {argument}});
}

void Translator::pushReturnAddress() {
  if (frame_ == nullptr)
    return;
  forgetDeadLocals(*frame_, frame_->index + 1);
  stacks_.push(Value::constant(toCell(frame_->point().after)), ReturnStack);
}

/// The top arguments may be uncounted: the callee sees them only in registers.
void Translator::passCall(int arguments, int uncounted) {
  for (int depth = 0; depth < std::min(arguments, stacks_.state[DataStack].size()); ++depth)
    if (!stacks_.state[DataStack].at(depth).isSimple())
      stacks_.settle();
  State call = callState(stacks_.state, arguments);
  VirtualStack& data = call[DataStack];
  data.offset = -uncounted;
  // The xt goes in register 1, so that the item beneath it is in register 0, as the callee expects.
  if (uncounted != 0)
    std::swap(data.at(0), data.at(1));
  conform(stacks_.state, call, builder_);
  stacks_.state = std::move(call);
}

void Translator::afterCall(const Convention& convention, const Summary& summary) {
  for (const auto& [stack, change] : {std::pair{DataStack, summary.data}, {FloatStack, summary.floats}}) {
    auto& items = stacks_.state[stack].items;
    const int known = static_cast<int>(items.size());
    items.resize(static_cast<std::size_t>(summary.known ? std::max(known - change.in, 0) : 0));
    items.resize(static_cast<std::size_t>(summary.known ? std::clamp(known + change.net(), 0, 16) : 0));
    // Cutting the stack short would leave the wrong items in view.
    if (known + change.net() > 16)
      std::fill(items.begin(), items.end(), Value{});
  }
  VirtualStack& data = stacks_.state[DataStack];
  data.offset = -convention.net.value_or(0);
  data.reach(convention.out);
  for (int depth = 0; depth < convention.out; ++depth)
    data.at(depth) = Value::in(cellRegister(depth));
  if (!summary.returns && summary.sealed) {
    builder_.add({.act = Act::Unreachable});
    reachable_ = false;
  }
}

void Translator::callWord(Xt word) {
  library_.relyOn(word);
  // The latest word can still get a new action, which only its own entry will hear of.
  if (!canRun(word) ||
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
    stacks_.push(Value::constant(word->parameter));
    stacks_.nextInstruction();
    operate({Op::Add});
    break;
  case WordKind::Synonym: callWord(word->target()); break;
  case WordKind::Defer: callDeferred(word); break;
  default:
    stacks_.push(Value::constant(word->body));
    if (word->kind == WordKind::Value)
      operate({Op::Fetch});
    else if (word->kind == WordKind::Does)
      callWord(word->target());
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
    return open == 1 && length <= longestUnrolled && builder_.size() < budget / 4;
  if (length <= alwaysInlined)
    return builder_.size() < 4 * budget;
  // A word that has hardly run may be on the way to an error, and must not use up the budget.
  const bool warm = library_.isWarm(routine);
  if (!warm && routine.calls)
    return false;
  // Any word is worth more in a loop, and so is one that has run often.
  const bool inLoop = frame_->loops != 0 || frame_->index < frame_->loopEnd;
  return length <= inlinedByWorth[(inLoop ? 1 : 0) + (warm ? 1 : 0)] && builder_.size() < budget;
}

void Translator::callColon(Xt word) {
  const Routine& routine = library_.routineOf(word);
  if (frame_ == nullptr || shouldInline(routine)) {
    inlineRoutine(routine);
    return;
  }
  pushReturnAddress();
  passCall(routine.convention.in);
  stacks_.drop(ReturnStack);
  mark(toCell(word));
  builder_.add({.act = Act::Call, .address = {library_.entryOf(word)}});
  afterCall(routine.convention, dictionary_.notes(word).summary);
}

void Translator::callHost(Xt word) {
  pushReturnAddress();
  passCall(0);
  if (frame_ != nullptr)
    stacks_.drop(ReturnStack);
  mark();
  serve(Service::Host, toCell(word));
  // A word in C++ can run any Forth, so nothing on the stack is taken for known afterwards.
  Summary summary = summaryOf(word, dictionary_);
  summary.known = false;
  afterCall(inMemory, summary);
}

void Translator::runStep(Op op) {
  passCall(0);
  mark();
  builder_.add(
      {.act = Act::Step, .op = op, .address = {frame_ == nullptr ? 0 : toCell(frame_->point().inside)}});
  const Effect& effect = primitive(op).effect;
  afterCall(inMemory, {effect.data, effect.floats, !effect.varies});
}

void Translator::execute() {
  const Value xt = stacks_.state[DataStack].get(0);
  if (xt.isConstant() && frame_ != nullptr && dictionary_.isLive(xt.parts.offset) && ++indirections_ < 256) {
    stacks_.drop();
    callWord(toPointer<const Word>(xt.parts.offset));
  } else {
    callThroughHeader();
  }
}

void Translator::callThroughHeader(Cell deferred) {
  pushReturnAddress();
  passCall(2, 1);
  if (frame_ != nullptr)
    stacks_.drop(ReturnStack);
  mark(deferred);
  builder_.add({.act = frame_ == nullptr ? Act::ExecuteLast : Act::Execute});
  afterCall({}, {});
  reachable_ = frame_ != nullptr;
}

/// A deferred word is seldom changed, so its present action is compiled in, behind a check.
void Translator::callDeferred(Xt deferred) {
  library_.relyOn(deferred);
  const Cell action = *toPointer<const Cell>(deferred->body);
  stacks_.push(Value::constant(deferred->body));
  operate({Op::Fetch});
  stacks_.nextInstruction();
  if (frame_ != nullptr && dictionary_.isLive(action) && !library_.isFickle(toCell(deferred)) &&
      ++indirections_ < 256)
    guess(toPointer<const Word>(action), toCell(deferred));
  else
    callThroughHeader(toCell(deferred));
}

void Translator::guess(Xt word, Cell key) {
  const Value wrong = compare(Condition::NotEqual, stacks_.peek(DataStack, 0), Value::constant(toCell(word)));
  stacks_.settle();
  const Action check{
      .act = Act::Branch, .condition = wrong.condition, .a = wrong.parts.base, .b = wrong.compared()};
  builder_.attach(builder_.addJump(check), false, [&] {
    const State before = stacks_.state;
    pushReturnAddress();
    passCall(2, 1);
    stacks_.drop(ReturnStack);
    mark(key);
    serve(Service::GuessFailed);
    stacks_.state = before;
  });
  stacks_.drop();
  stacks_.nextInstruction();
  callWord(word);
}

/// The stack is stored first: what CATCH brings back into view should be what the interpreter leaves there.
void Translator::throwFrom(std::size_t jump, const Value& code) {
  builder_.attach(jump, false, [&] {
    State stored = stacks_.state;
    for (const StackId stack : {DataStack, FloatStack})
      stored[stack].items.clear();
    conform(stacks_.state, stored, builder_);
    builder_.compute(cellRegister(0), code);
    mark();
    serve(Service::Throw);
  });
}

void Translator::throwIf(const Value& flag, const Value& code) {
  if (!flag.isConstant()) {
    throwFrom(
        builder_.addJump(
            {.act = Act::Branch, .condition = flag.condition, .a = flag.parts.base, .b = flag.compared()}),
        code);
  } else if (flag.parts.offset != 0) {
    throwFrom(builder_.addJump({.act = Act::Jump}), code);
    reachable_ = false;
  }
}

} // namespace boreal::native
