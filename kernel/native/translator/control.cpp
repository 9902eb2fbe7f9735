// The translator's walk through a routine: labels, jumps, loops and returns.

#include "kernel/native/listing/passes.hpp"
#include "kernel/native/translator/merge.hpp"
#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

bool isTest(Op op) {
  return op == Op::JumpIfZero || op == Op::JumpIfTrue || op == Op::KeepOrJump || op == Op::KeepAndJump;
}

Value negated(Value flag) {
  if (flag.isConstant())
    return Value::constant(toFlag(flag.parts.offset == 0));
  flag.condition = opposite(flag.condition);
  return flag;
}

} // namespace

void Translator::translate(const Request& request) {
  cautious_ = false;
  attempt(request);
  if (misjudged_) {
    cautious_ = true;
    attempt(request);
  }
  builder_.finish(listing);
  tidyJumps(listing);
  if (const bool switched = useJumpTables(listing); selectWithoutJumps(listing) || switched)
    tidyJumps(listing);
}

void Translator::attempt(const Request& request) {
  request_ = request;
  builder_.clear();
  sites.clear();
  stacks_.state = callState({}, request.convention.in);
  reachable_ = true;
  misjudged_ = false;
  indirections_ = 0;
  frame_ = nullptr;
  stacks_.nextInstruction();
  // Each translation starts with a mark, or a fault in it would be laid to the one before it in memory.
  if (request.word->kind != WordKind::Colon) {
    mark();
    callWord(request.word);
    if (reachable_)
      returnFromTranslation();
    return;
  }
  const Routine& routine = library_.routineOf(request.word);
  Frame frame{routine, nullptr, Site::none, 0, 0, 0, std::vector<Target>(routine.places.size())};
  frame_ = &frame;
  if (request.loop != nullptr) {
    frame.index = *std::find_if(routine.places.begin(), routine.places.end(), [&](std::uint32_t place) {
      return routine.points[place].before == request.loop;
    });
  }
  mark();
  if (request.loop != nullptr) {
    jump(frame.targets[routine.code[frame.index].label()]);
  } else if (routine.calls) {
    builder_.attach(builder_.addJump({.act = Act::CheckRoom}), false, [&] {
      conform(stacks_.state, {}, builder_);
      serve(Service::Interpret, toCell(request.word));
    });
  }
  walk(frame);
}

void Translator::walk(Frame& frame) {
  Frame* const outer = std::exchange(frame_, &frame);
  for (frame.index = 0; frame.index < frame.routine.code.size(); ++frame.index) {
    const Instruction& instruction = frame.routine.code[frame.index];
    stacks_.nextInstruction();
    if (instruction.op == Op::Label)
      bindLabel(instruction.label());
    else if (reachable_)
      step(instruction);
  }
  frame_ = outer;
}

void Translator::step(const Instruction& instruction) {
  Frame& frame = *frame_;
  switch (instruction.op) {
  case Op::Hot: break;
  case Op::Jump: jump(frame.targets[instruction.label()]); break;
  case Op::JumpIfZero:
  case Op::JumpIfTrue:
  case Op::KeepOrJump:
  case Op::KeepAndJump:
  case Op::Of: test(frame, instruction); break;
  case Op::QueryDo:
  case Op::Loop:
  case Op::PlusLoop: countedLoop(instruction); break;
  case Op::Exit: leave(&frame); break;
  case Op::Call:
  case Op::Run:
  case Op::Host: callWord(instruction.word()); break;
  case Op::Deferred: callDeferred(instruction.word()); break;
  case Op::Try: pushCatchFrame(frame.routine.points[frame.routine.places[instruction.label()]].before); break;
  case Op::EndTry: popCatchFrame(); break;
  default:
    operate(instruction);
    // A handler may need an item that was replaced after its TRY.
    if (frame.routine.hasHandler && instruction.info().effect.returns.net() > 0)
      stacks_.sendHome(ReturnStack);
  }
}

void Translator::forgetDeadLocals(const Frame& frame, std::size_t index) {
  const Routine& routine = frame.routine;
  VirtualStack& locals = stacks_.state[LocalsStack];
  const Point& point = routine.points[index];
  for (int offset = 0; offset < std::min<int>(point.locals, locals.size()) && !routine.localsInMemory;
       ++offset)
    if ((point.liveLocals >> offset & 1) == 0)
      locals.at(offset) = {};
}

void Translator::addEdge(const Action& action, Target& target) {
  if (target.label == noLabel)
    target.label = builder_.newLabel();
  Action aimed = action;
  aimed.label = target.label;
  const std::size_t place = builder_.addJump(aimed);
  if (target.head)
    builder_.attach(place, true, [&] { misjudged_ |= !conform(stacks_.state, *target.head, builder_); });
  else
    target.edges.push_back({place, action.act != Act::Jump, stacks_.state});
}

void Translator::jump(Target& target) {
  stacks_.settle();
  addEdge({.act = Act::Jump}, target);
  reachable_ = false;
}

/// The flag is a constant or a Flag, whose registers the instruction holds.
void Translator::branch(const Value& flag, Target& target) {
  if (flag.isConstant()) {
    if (flag.parts.offset != 0)
      jump(target);
    return;
  }
  stacks_.settle();
  addEdge({.act = Act::Branch, .condition = flag.condition, .a = flag.parts.base, .b = flag.compared()},
          target);
}

void Translator::bind(Target& target) {
  if (target.edges.empty())
    return;
  if (reachable_)
    jump(target);
  // Moves on a conditional jump cost a second jump, so its state is the one to keep.
  boost::container::small_vector<const State*, 8> states;
  for (const bool conditional : {true, false})
    for (const Edge& edge : target.edges)
      if (edge.conditional == conditional)
        states.push_back(&edge.state);
  stacks_.state =
      states.size() == 1 ? *states.front() : commonState({states.data(), states.size()}, stacks_.usable());
  if (states.size() > 1)
    for (const Edge& edge : target.edges)
      builder_.attach(edge.jump, false, [&] { conform(edge.state, stacks_.state, builder_); });
  builder_.add({.act = Act::Bind, .label = std::exchange(target.label, noLabel)});
  target.edges.clear();
  reachable_ = true;
}

void Translator::bindLabel(std::size_t label) {
  Frame& frame = *frame_;
  const Routine& routine = frame.routine;
  Target& target = frame.targets[label];
  if (reachable_)
    forgetDeadLocals(frame, frame.index);
  for (Edge& edge : target.edges) {
    std::swap(edge.state[LocalsStack], stacks_.state[LocalsStack]);
    forgetDeadLocals(frame, frame.index);
    std::swap(edge.state[LocalsStack], stacks_.state[LocalsStack]);
  }
  bind(target);
  const Loop& loop = routine.loops[label];
  if (loop.end == 0)
    return;
  if (!reachable_) {
    // Only a jump into its middle can start this loop.
    const auto body = std::span(&routine.code[frame.index], loop.end - frame.index);
    if (std::none_of(body.begin(), body.end(), [&](const Instruction& inside) {
          return inside.op == Op::Label && !frame.targets[inside.label()].edges.empty();
        }))
      return;
    stacks_.state = {};
  }
  stacks_.settle();
  const Lasting isXt = [this](Cell constant) { return !cautious_ && dictionary_.isLive(constant); };
  target.head =
      std::make_unique<State>(loopState(stacks_.state, routine, label, stacks_.usable(), cautious_, isXt));
  if (reachable_)
    conform(stacks_.state, *target.head, builder_);
  stacks_.state = *target.head;
  target.label = builder_.newLabel();
  builder_.add({.act = Act::BindLoop, .label = target.label});
  frame.loopEnd = std::max<std::size_t>(frame.loopEnd, loop.end);
  reachable_ = true;
  mark();
}

void Translator::test(Frame& frame, const Instruction& instruction) {
  Target& target = frame.targets[instruction.label()];
  const Op op = instruction.op;
  if (op == Op::JumpIfZero || op == Op::JumpIfTrue) {
    const Value flag = isTrue(stacks_.pop());
    branch(op == Op::JumpIfTrue ? flag : negated(flag), target);
    return;
  }
  const Value against = op == Op::Of ? stacks_.pop() : Value::constant(0);
  Value kept = stacks_.pop();
  if (!kept.isConstant())
    kept = Value::in(stacks_.inRegister(kept));
  stacks_.push(kept);
  const Value differs = compare(Condition::NotEqual, stacks_.peek(DataStack, 0), against);
  if (op == Op::KeepOrJump) {
    stacks_.drop();
    branch(negated(differs), target);
    stacks_.push(kept);
  } else {
    branch(differs, target);
    stacks_.drop();
  }
}

void Translator::queryDup() {
  Target zero;
  const Value top = stacks_.pop();
  stacks_.push(top.isConstant() ? top : Value::in(stacks_.inRegister(top)));
  branch(compare(Condition::Equal, stacks_.peek(DataStack, 0), Value::constant(0)), zero);
  if (reachable_)
    stacks_.push(stacks_.peek(DataStack, 0));
  bind(zero);
}

void Translator::countedLoop(const Instruction& instruction) {
  Target& target = frame_->targets[instruction.label()];
  if (instruction.op == Op::QueryDo) {
    operate({Op::TwoToR});
    stacks_.nextInstruction();
    const Value index = stacks_.peek(ReturnStack, 0);
    branch(compare(Condition::Equal, index, stacks_.peek(ReturnStack, 1)), target);
    return;
  }
  const Value by = instruction.op == Op::Loop ? Value::constant(1) : stacks_.pop();
  const Operand step = stacks_.operand(by);
  const Reg index = stacks_.popRegister(ReturnStack);
  const Operand limit = stacks_.operand(stacks_.peek(ReturnStack, 0));
  if (instruction.op == Op::Loop) {
    const Reg next = stacks_.reuse(index == limit.reg ? Reg::None : index);
    builder_.compute(next, {{1, index}, Value::Kind::Sum});
    stacks_.push(Value::in(next), ReturnStack);
    branch(Value::flag(Condition::NotEqual, next, limit), target);
    return;
  }
  // The loop ends when the distance from the limit, taken as unsigned, wraps round.
  const Reg distance = stacks_.fresh();
  builder_.add({.act = Act::Operate, .op = Op::Subtract, .d = distance, .a = index, .b = limit});
  const Reg next = stacks_.reuse(index == step.reg || index == limit.reg ? Reg::None : index);
  builder_.add({.act = Act::Operate, .op = Op::Add, .d = next, .a = index, .b = step});
  stacks_.push(Value::in(next), ReturnStack);
  if (step.isConstant() && step.constant != 0 && step.constant != INT32_MIN) {
    const Condition goesOn = step.constant > 0 ? Condition::Below : Condition::AboveEqual;
    branch(Value::flag(goesOn, distance, Operand(-Cell{step.constant})), target);
    return;
  }
  const Reg after = stacks_.fresh();
  builder_.add({.act = Act::Operate, .op = Op::Add, .d = after, .a = distance, .b = step});
  builder_.add({.act = Act::Operate, .op = Op::Xor, .d = after, .a = after, .b = distance});
  builder_.add({.act = Act::Operate, .op = Op::Xor, .d = distance, .a = distance, .b = step});
  builder_.add({.act = Act::Operate, .op = Op::And, .d = after, .a = after, .b = distance});
  branch(Value::flag(Condition::GreaterEqual, after, Operand(0)), target);
}

/// Each way out of an inlined word takes the caller's next test or EXIT with it, so that a flag that is
/// known on that way, or is still a comparison, never has to be computed.
void Translator::leave(Frame* frame) {
  for (; frame->caller != nullptr; frame = frame->caller) {
    stacks_.drop(ReturnStack);
    Frame& caller = *frame->caller;
    if (caller.next().op == Op::Exit)
      continue;
    if (isTest(caller.next().op))
      test(caller, caller.next());
    // The last way out needs no jump if it is the only one, and its values stay as they are.
    if (reachable_ &&
        (frame != frame_ || frame->index + 1 < frame->routine.code.size() || !frame->after.edges.empty()))
      jump(frame->after);
    return;
  }
  returnFromTranslation();
}

void Translator::returnFromTranslation() {
  stacks_.settle();
  State exit = callState({}, request_.convention.out);
  exit[DataStack].offset = -request_.convention.net.value_or(0);
  conform(stacks_.state, exit, builder_);
  builder_.add({.act = Act::Return});
  reachable_ = false;
}

void Translator::inlineRoutine(const Routine& routine) {
  Frame* const caller = frame_;
  Frame frame{routine, caller, Site::none, 0, 0, 0, std::vector<Target>(routine.places.size())};
  if (caller != nullptr) {
    frame.site = addSite();
    frame.base = caller->base + caller->point().returns + 1;
    frame.depth = caller->depth + 1;
    frame.loops = caller->loops + (caller->index < caller->loopEnd ? 1 : 0);
    pushReturnAddress();
  }
  walk(frame);
  stacks_.nextInstruction();
  bind(frame.after);
  if (caller != nullptr && isTest(caller->next().op))
    ++caller->index;
}

} // namespace boreal::native
