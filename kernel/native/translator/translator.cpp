// The walk through a routine, into the words that it inlines and out of them.

#include "kernel/native/translator/translator.hpp"

#include "kernel/native/allocator/allocator.hpp"
#include "kernel/native/graph/passes.hpp"
#include "kernel/native/listing/passes.hpp"

namespace boreal::native {
namespace {

/// A frame must be far smaller than the room that is kept free on the processor's stack.
constexpr std::uint32_t mostFrameCells = 1024;
constexpr std::size_t longestTakenAlong = 4;

bool isTest(Op op) {
  return op == Op::JumpIfZero || op == Op::JumpIfTrue || op == Op::KeepOrJump || op == Op::KeepAndJump;
}

/// How many instructions after this one lead straight to a test, with the test. 0 if they do not.
std::size_t stepsToTest(const Code& code, std::size_t index) {
  for (std::size_t steps = 1; steps <= longestTakenAlong; ++steps) {
    if (isTest(code[index + steps].op))
      return steps;
    if (code[index + steps].info().role > Role::Pure)
      break;
  }
  return 0;
}

/// Code that calls nothing needs no room on the processor's stack.
void dropRoomCheck(Graph& graph) {
  Block& entry = graph[0];
  if (entry.last().act != Act::CheckRoom || std::ranges::any_of(graph.blocks(), [](const Block& block) {
        return std::ranges::any_of(block.actions, [](const Action& action) {
          return action.act == Act::Call || action.act == Act::Execute;
        });
      }))
    return;
  for (BlockId id = entry.last().label; id != noBlock;) {
    const BlockId next = graph[id].last().label;
    graph[id].actions.clear();
    id = next;
  }
  entry.actions.back() = {.act = Act::Jump, .label = entry.next};
}

} // namespace

void Translator::translate(const Request& request) {
  request_ = request;
  for (trust_ = Trust::Hopeful;; trust_ = hoped_ ? Trust::Usual : Trust::Cautious) {
    try {
      attempt();
    } catch (const LostTrack&) {
      misjudged_ = true;
    }
    if (!misjudged_ && !(meddled_ && movedBlock_))
      break;
    if (trust_ == Trust::Cautious)
      fail(Throw::Unsupported, "the translator cannot follow its stacks");
  }
  Graph& graph = builder_.graph;
  dropRoomCheck(graph);
  graph.survey();
  dropFixedParameters(graph);
  numberValues(graph, processor_);
  removeUnused(graph);
  selectWithoutJumps(graph);
  hoistInvariants(graph, !data_.hasOtherWriters);
  takeOperandsFromMemory(graph);
  listing.frameCells = allocateRegisters(graph, processor_);
  if (listing.frameCells > mostFrameCells)
    fail(Throw::Unsupported, "it needs more than {} cells for values that have no register", mostFrameCells);
  layOut(graph, listing);
  improve(listing);
}

void Translator::attempt() {
  builder_.clear();
  sites.clear();
  listing.foreignCalls.clear();
  stacks_.state = {};
  reachable_ = true;
  misjudged_ = hoped_ = stackExposed_ = meddled_ = movedBlock_ = false;
  indirections_ = 0;
  frame_ = nullptr;
  const Convention arguments{0, request_.convention.in, {}};
  if (request_.family || request_.word->kind != WordKind::Colon) {
    // Each translation starts with a site, or a fault in it would be laid to the one before it in memory.
    mark();
    receive(arguments, {});
    request_.family ? translateFamily(*request_.family) : callWord(request_.word);
    if (reachable_)
      returnFromTranslation();
    return;
  }
  const Routine& routine = library_.routineOf(request_.word);
  Frame frame{routine, nullptr, std::vector<Target>(routine.places.size())};
  frame_ = &frame;
  if (request_.loop != nullptr) {
    frame.index = *std::find_if(routine.places.begin(), routine.places.end(), [&](std::uint32_t place) {
      return routine.points[place].before == request_.loop;
    });
    stacks_.state.returns = frame.point().returns;
  }
  mark();
  receive(arguments, {});
  if (request_.loop != nullptr) {
    translateLoop(frame);
    return;
  }
  if (routine.calls) {
    Target full{.cold = true};
    fork({.act = Act::CheckRoom}, full);
    detour(full, [&] { depart(pass(Act::Serve, 0), Service::Interpret, toCell(request_.word)); });
  }
  walk(frame, 0, routine.code.size() - 1);
}

void Translator::translateFamily(WordKind kind) {
  const Reg header = builder_.make({.act = Act::Receive, .b = Operand(1)});
  const Cell field = kind == WordKind::Constant ? offsetof(Word, parameter) : offsetof(Word, body);
  stacks_.push(builder_.load({field, header}, Op::Fetch, true));
  if (kind == WordKind::Value)
    operate({Op::Fetch});
  else if (kind == WordKind::Does)
    callWord(request_.word);
}

void Translator::translateLoop(Frame& frame) {
  const Routine& routine = frame.routine;
  const std::size_t end = routine.loops[routine.code[frame.index].label()].end;
  walk(frame, frame.index, end);
  frame.index = end;
  if (reachable_)
    resumeThreaded(routine.points[end].after);
  for (std::size_t label = 0; label < frame.targets.size(); ++label) {
    if (frame.targets[label].edges.empty())
      continue;
    bind(frame.targets[label]);
    resumeThreaded(routine.points[routine.places[label]].before);
  }
}

void Translator::walk(Frame& frame, std::size_t first, std::size_t last) {
  Frame* const outer = std::exchange(frame_, &frame);
  stackExposed_ |= frame.routine.exposesStack;
  for (frame.index = first; frame.index <= last; ++frame.index) {
    const Instruction& instruction = frame.routine.code[frame.index];
    if (instruction.op == Op::Label)
      bindLabel(instruction.label());
    else if (reachable_)
      step(instruction);
  }
  frame_ = outer;
}

void Translator::step(const Instruction& instruction) {
  // The profiler tells inlined words apart by this.
  mark();
  Frame& frame = *frame_;
  const Change returns = instruction.info().effect.returns;
  // The return address of the whole translation is also on the processor's stack.
  if (meddled_ && stacks_.state.returns < returns.in)
    throw LostTrack{};
  // Nothing says that the items exist, so an underflow must fault.
  if (frame.caller == nullptr && !frame.routine.tidy && returns.net() < 0)
    builder_.add({.act = Act::Probe, .address = stacks_.state.homeOf(ReturnStack, returns.in - 1)});
  switch (instruction.op) {
  case Op::Hot: break;
  case Op::Jump: jump(frame.targets[instruction.label()]); break;
  case Op::JumpIfZero:
  case Op::JumpIfTrue:
  case Op::KeepOrJump:
  case Op::KeepAndJump:
  case Op::Of: test(instruction); break;
  case Op::QueryDo:
  case Op::Loop:
  case Op::PlusLoop: countedLoop(instruction); break;
  case Op::ExitChecked:
    if (frame.caller == nullptr) {
      resumeThreaded(frame.point().before);
      break;
    }
    [[fallthrough]];
  case Op::Exit: leave(&frame); break;
  case Op::Call:
  case Op::Run:
  case Op::Host: callWord(instruction.word()); break;
  case Op::Deferred: callDeferred(instruction.word()); break;
  case Op::Try: pushCatchFrame(instruction.label()); break;
  case Op::EndTry: popCatchFrame(); break;
  case Op::RpFetch:
  case Op::RpStore: fail(Throw::Unsupported, "it handles the return stack by its address");
  default:
    operate(instruction);
    // A handler may need an item that was replaced after its TRY.
    if (frame.routine.hasHandler && returns.net() > 0)
      stacks_.store(ReturnStack);
  }
}

void Translator::forgetDeadLocals(State& state, std::size_t index) const {
  const Routine& routine = frame_->routine;
  VirtualStack& locals = state[LocalsStack];
  const Point& point = routine.points[index];
  for (int offset = 0; offset < std::min<int>(point.locals, locals.size()) && !routine.localsInMemory;
       ++offset)
    if ((point.liveLocals >> offset & 1) == 0)
      locals.at(offset) = {};
}

void Translator::inlineRoutine(const Routine& routine) {
  Frame* const caller = frame_;
  Frame frame{routine, caller, std::vector<Target>(routine.places.size())};
  if (caller != nullptr) {
    frame.site = addSite();
    frame.returnAddress = toCell(caller->point().after);
    frame.depth = caller->depth + 1;
    frame.loops = caller->loops + (caller->index < caller->loopEnd ? 1 : 0);
    pushReturnAddress();
  }
  walk(frame, 0, routine.code.size() - 1);
  bind(frame.after);
  if (caller == nullptr)
    return;
  mark();
  caller->index += stepsToTest(caller->routine.code, caller->index);
}

/// The routine whose return address is on top, when that may not be the one that does the EXIT.
Translator::Frame* Translator::returningFrom(Frame* frame) const {
  const State& state = stacks_.state;
  for (; frame->caller != nullptr; frame = frame->caller)
    if (state[ReturnStack].get(0).is(frame->returnAddress))
      return frame;
  if (state.returns != 0)
    throw LostTrack{};
  return frame;
}

/// Each way out of an inlined word takes the caller's next test or EXIT with it, so that a flag that is
/// known on that way, or is still a comparison, never has to be computed.
void Translator::leave(Frame* frame) {
  Frame* const innermost = frame_;
  for (; frame = meddled_ ? returningFrom(frame) : frame, frame->caller != nullptr; frame = frame->caller) {
    stacks_.drop(ReturnStack);
    Frame& caller = *frame->caller;
    if (caller.next().op == Op::Exit)
      continue;
    frame_ = &caller;
    const std::size_t call = caller.index;
    for (std::size_t steps = stepsToTest(caller.routine.code, call); steps > 0; --steps)
      step(caller.routine.code[++caller.index]);
    caller.index = call;
    frame_ = innermost;
    // The last way out needs no jump if it is the only one.
    if (reachable_ &&
        (frame != innermost || frame->index + 1 < frame->routine.code.size() || !frame->after.edges.empty()))
      jump(frame->after);
    return;
  }
  returnFromTranslation();
}

std::uint32_t Translator::addSite(Cell subject) {
  const State& state = stacks_.state;
  sites.push_back({frame_ == nullptr ? nullptr : frame_->point().inside,
                   frame_ == nullptr ? Site::none : frame_->site, state[ReturnStack].offset + state.returns,
                   subject});
  return static_cast<std::uint32_t>(sites.size() - 1);
}

} // namespace boreal::native
