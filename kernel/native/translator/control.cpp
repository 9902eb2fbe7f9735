// The translation of labels, jumps and loops.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

constexpr UCell mostUnrolledTurns = 8;
/// In instructions.
constexpr std::size_t longestUnrolledLoop = 200;

} // namespace

/// Ends the current block with a Jump.
void Translator::arrive(const Meeting& meeting, BlockId block) {
  if (meddled_ && meeting.state.returns != stacks_.state.returns)
    throw LostTrack{};
  Registers arguments;
  misjudged_ |= !conform(stacks_, meeting, arguments);
  builder_.add({.act = Act::Jump, .label = block});
  builder_.graph[builder_.block].arguments = std::move(arguments);
}

void Translator::jump(Target& target) {
  if (target.head)
    arrive(*target.head, target.block);
  else
    target.edges.push_back({builder_.block, builder_.site, stacks_.state});
  reachable_ = false;
}

bool Translator::branch(const Value& flag, Target& target) {
  const Value proven = stacks_.state.proven;
  if (flag.isFlag() ? flag.sameAs(proven) : !flag.is(0)) {
    jump(target);
  } else if (flag.isFlag() && !flag.negated().sameAs(proven)) {
    stacks_.state.proven = flag;
    fork({.act = Act::Branch, .condition = flag.condition, .a = flag.parts.base, .b = flag.compared()},
         target);
    stacks_.state.proven = flag.negated();
  }
  return reachable_;
}

/// The way to the target gets a block of its own, for what it must do before it arrives.
void Translator::fork(Action test, Target& target) {
  if (target.head)
    approach(stacks_, *target.head);
  Graph& graph = builder_.graph;
  const BlockId source = builder_.block;
  const bool cold = graph[source].cold;
  test.label = graph.size();
  builder_.add(test);
  builder_.open(cold || target.cold);
  if (target.head) {
    const State before = stacks_.state;
    jump(target);
    stacks_.state = before;
  } else {
    graph[test.label].aside = true;
    jump(target);
  }
  const BlockId next = builder_.open(cold);
  graph[source].next = next;
  reachable_ = true;
}

void Translator::bind(Target& target) {
  if (target.edges.empty())
    return;
  if (reachable_)
    jump(target);
  Graph& graph = builder_.graph;
  std::vector<Edge> edges = std::exchange(target.edges, {});
  reachable_ = true;
  if (edges.size() == 1) {
    stacks_.state = std::move(edges.front().state);
    builder_.block = edges.front().block;
    builder_.site = edges.front().site;
    // The block itself can go on, if it will not then stand before code that it ought to follow.
    const auto later = graph.blocks().subspan(static_cast<std::size_t>(builder_.block) + 1);
    if (const Block& own = graph[builder_.block];
        !own.cold && (own.aside || !std::ranges::all_of(later, &Block::cold))) {
      builder_.add({.act = Act::Jump, .label = graph.size()});
      builder_.open(false);
    }
    return;
  }
  // Work on the way from a branch costs a second jump, so its state is the one to keep.
  boost::container::small_vector<const State*, 8> states;
  std::size_t usual = 0;
  for (const int rank : {0, 1, 2}) {
    usual = states.size();
    for (const Edge& edge : edges)
      if ((graph[edge.block].cold ? 2 : graph[edge.block].aside ? 0 : 1) == rank)
        states.push_back(&edge.state);
  }
  Meeting meeting = meetingOf({states.data(), states.size()}, usual == 0 ? states.size() : usual, graph);
  for (Edge& edge : edges) {
    stacks_.state = std::move(edge.state);
    builder_.block = edge.block;
    builder_.site = edge.site;
    arrive(meeting, graph.size());
  }
  const BlockId block = builder_.open(usual == 0);
  graph[block].parameters = meeting.parameters();
  stacks_.state = std::move(meeting.state);
}

void Translator::bindLabel(std::size_t label) {
  Frame& frame = *frame_;
  const Routine& routine = frame.routine;
  Target& target = frame.targets[label];
  if (reachable_)
    forgetDeadLocals(stacks_.state, frame.index);
  for (Edge& edge : target.edges)
    forgetDeadLocals(edge.state, frame.index);
  bind(target);
  const LoopSpan& loop = routine.loops[label];
  if (loop.end == 0)
    return;
  target.turnsLeft = reachable_ ? turnsToUnroll(loop) : 0;
  if (target.turnsLeft != 0)
    return;
  Graph& graph = builder_.graph;
  bool cold = false;
  if (reachable_) {
    const Lasting isXt = [this](Cell constant) { return dictionary_.isLive(constant); };
    target.head = std::make_unique<Meeting>(loopMeeting(stacks_.state, routine, label, trust_, isXt, graph));
    hoped_ |= target.head->needsItsItems;
    cold = graph[builder_.block].cold;
    arrive(*target.head, graph.size());
  } else {
    // Only a jump into its middle can start this loop.
    const auto body = std::span(&routine.code[frame.index], loop.end - frame.index);
    const auto entered = std::find_if(body.begin(), body.end(), [&](const Instruction& inside) {
      return inside.op == Op::Label && !frame.targets[inside.label()].edges.empty();
    });
    if (entered == body.end())
      return;
    State entry;
    entry.returns = frame.targets[entered->label()].edges.front().state.returns + frame.point().returns -
                    routine.points[routine.places[entered->label()]].returns;
    target.head = std::make_unique<Meeting>(Meeting{entry, graph.registerCount()});
  }
  target.block = builder_.open(cold);
  graph[target.block].parameters = target.head->parameters();
  stacks_.state = target.head->state;
  frame.loopEnd = std::max<std::size_t>(frame.loopEnd, loop.end);
  reachable_ = true;
}

/// 0 unless it is a short counted loop of a few turns, which has no other loop or call in it and no other way
/// in.
UCell Translator::turnsToUnroll(const LoopSpan& loop) const {
  const Routine& routine = frame_->routine;
  const Value index = stacks_.state[ReturnStack].get(0);
  const Value limit = stacks_.state[ReturnStack].get(1);
  const UCell turns = static_cast<UCell>(limit.parts.offset) - static_cast<UCell>(index.parts.offset);
  if (trust_ == Trust::Cautious || loop.calls || routine.code[loop.end].op != Op::Loop ||
      !index.isConstant() || !limit.isConstant() || turns == 0 || turns > mostUnrolledTurns ||
      turns * (loop.end - frame_->index) > longestUnrolledLoop || builder_.graph[builder_.block].cold)
    return 0;
  for (std::size_t i = frame_->index + 1; i <= loop.end; ++i) {
    const Instruction& inside = routine.code[i];
    const bool goesBack = inside.info().hasTarget() && routine.places[inside.label()] < i;
    if (goesBack != (i == loop.end) || (goesBack && routine.places[inside.label()] != frame_->index) ||
        (inside.op == Op::Label &&
         (routine.points[i].firstJump < frame_->index || routine.loops[inside.label()].end != 0)))
      return 0;
  }
  return turns;
}

void Translator::test(const Instruction& instruction) {
  Target& target = frame_->targets[instruction.label()];
  const Op op = instruction.op;
  if (op == Op::JumpIfZero || op == Op::JumpIfTrue) {
    const Value flag = isTrue(stacks_.pop());
    branch(op == Op::JumpIfTrue ? flag : flag.negated(), target);
    return;
  }
  const Value against = op == Op::Of ? stacks_.pop() : Value::constant(0);
  const Value differs = compare(Condition::NotEqual, stacks_.peek(DataStack, 0), against);
  if (op == Op::KeepOrJump) {
    const Value kept = stacks_.pop();
    if (branch(differs.negated(), target))
      stacks_.push(kept.isFlag() ? Value::constant(-1) : kept);
  } else if (branch(differs, target)) {
    stacks_.drop();
  }
}

void Translator::queryDup() {
  Target zero;
  if (branch(isTrue(stacks_.peek(DataStack, 0)).negated(), zero))
    stacks_.push(stacks_.peek(DataStack, 0));
  bind(zero);
}

void Translator::countedLoop(const Instruction& instruction) {
  Target& target = frame_->targets[instruction.label()];
  if (instruction.op == Op::QueryDo) {
    operate({Op::TwoToR});
    const Value index = stacks_.peek(ReturnStack, 0);
    branch(compare(Condition::Equal, index, stacks_.peek(ReturnStack, 1)), target);
    return;
  }
  const Value step = instruction.op == Op::Loop ? Value::constant(1) : stacks_.pop();
  const Value index = stacks_.pop(ReturnStack);
  const Value limit = stacks_.peek(ReturnStack, 0);
  if (target.turnsLeft != 0) {
    const Value next = sum(index, step);
    stacks_.push(next, ReturnStack);
    // The body may have changed the index or the limit.
    const bool foreseen =
        next.isConstant() && limit.isConstant() &&
        static_cast<UCell>(limit.parts.offset) - static_cast<UCell>(next.parts.offset) == --target.turnsLeft;
    misjudged_ |= !foreseen;
    if (foreseen && !next.sameAs(limit))
      frame_->index = frame_->routine.places[instruction.label()];
    return;
  }
  const Value next = Value::in(stacks_.inRegister(sum(index, step)));
  stacks_.push(next, ReturnStack);
  if (step.is(1)) {
    branch(compare(Condition::NotEqual, next, limit), target);
    return;
  }
  // The loop ends when the distance from the limit, taken as unsigned, wraps round.
  const Value after = difference(next, limit);
  if (step.isConstant()) {
    branch(compare(step.parts.offset >= 0 ? Condition::AboveEqual : Condition::Below, after, step), target);
    return;
  }
  // With a step that is not negative it wraps just if it is now below the step, and else just if it is not.
  const Value below = Value::in(stacks_.inRegister(compare(Condition::Below, after, step)));
  branch(compare(Condition::Equal, below, binary(Op::ARShift, step, Value::constant(63))), target);
}

} // namespace boreal::native
