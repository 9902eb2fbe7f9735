// The translation of (TRY), (ENDTRY) and THROW: what CatchStack does, in line.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

constexpr Cell frameSize = sizeof(CatchFrame);

constexpr Address inTaskAt(int offset) { return {offset, Reg::TaskPointer}; }

} // namespace

void Translator::pushCatchFrame(std::size_t handler) {
  const Routine& routine = frame_->routine;
  const auto fetch = [this](const Address& address) {
    return Value::in(builder_.load(address, Op::Fetch, false));
  };
  const auto addressOf = [this](const Address& address) {
    return Value::in(builder_.make({.act = Act::Compute, .address = address}));
  };
  mark();
  stacks_.storeAll();
  const Value next = fetch(inTaskAt(inTask::nextCatch));
  Target crowded{.cold = true};
  branch(compare(Condition::Equal, next, fetch(inTaskAt(inTask::catchLimit))), crowded);
  branch(compare(Condition::Below, fetch({Cell{offsetof(CatchFrame, rp)} - frameSize, next.parts.base}),
                 addressOf(stacks_.state.homeOf(ReturnStack, 0))),
         crowded);
  detour(crowded, [&] {
    const Action call = pass(Act::Serve, 0);
    mark();
    serve(call, Service::Try);
  });
  mark();

  const Reg frame = fetch(inTaskAt(inTask::nextCatch)).parts.base;
  const auto fill = [&](Cell field, const Value& value) { builder_.store({field, frame}, value); };
  fill(offsetof(CatchFrame, handler),
       Value::constant(toCell(routine.points[routine.places[handler]].before)));
  fill(offsetof(CatchFrame, sp), addressOf(stacks_.state.homeOf(DataStack, 0)));
  fill(offsetof(CatchFrame, rp), addressOf(stacks_.state.homeOf(ReturnStack, 0)));
  fill(offsetof(CatchFrame, fp), addressOf(stacks_.state.homeOf(FloatStack, 0)));
  fill(offsetof(CatchFrame, lp), addressOf(stacks_.state.homeOf(LocalsStack, 0)));
  fill(offsetof(CatchFrame, definition), fetch(inTaskAt(inTask::definition)));
  const Reg user = fetch(inTaskAt(inTask::user)).parts.base;
  fill(offsetof(CatchFrame, parser), fetch({offsetof(UserArea, parser), user}));
  fill(offsetof(CatchFrame, state), fetch({offsetof(UserArea, state), user}));
  Graph& graph = builder_.graph;
  const bool landsHere = routine.endsItsTries && !frame_->targets[handler].head;
  fill(offsetof(CatchFrame, nativeEntry), landsHere ? fetch(inTaskAt(inTask::entry)) : Value::constant(0));
  if (landsHere) {
    fill(offsetof(CatchFrame, nativeFrame), addressOf({0, Reg::FramePointer}));
    fill(offsetof(CatchFrame, nativeHandler),
         Value::in(builder_.make({.act = Act::Locate, .label = graph.size()})));
  }
  builder_.store(inTaskAt(inTask::nextCatch), Value::sum({frameSize, frame}));
  if (!landsHere)
    return;

  // A THROW comes with all in memory. Only the return stack of the callers is sure to be as it is now.
  Edge landing{graph.addBlock(), builder_.site, {}};
  graph[landing.block].cold = true;
  landing.state.returns = stacks_.state.returns;
  landing.state[DataStack].reach(1);
  VirtualStack& returns = landing.state[ReturnStack];
  returns.items = stacks_.state[ReturnStack].items;
  for (int depth = 0; depth < returns.size(); ++depth)
    if (depth < frame_->point().returns || !returns.at(depth).isConstant() || movedBlock_)
      returns.at(depth) = {};
  frame_->targets[handler].edges.push_back(std::move(landing));
  builder_.add({.act = Act::Jump, .label = graph.size()});
  builder_.open(graph[builder_.block].cold);
}

/// The stacks go to memory first: up to here, a fault in storing them is still to be caught.
void Translator::popCatchFrame() {
  stacks_.storeAll();
  const Reg next = builder_.load(inTaskAt(inTask::nextCatch), Op::Fetch, false);
  const Reg base = builder_.load(inTaskAt(inTask::catchBase), Op::Fetch, false);
  builder_.store(inTaskAt(inTask::nextCatch),
                 binary(Op::UMax, Value::sum({-frameSize, next}), Value::in(base)));
}

/// The stack is stored first: what CATCH brings back into view should be what the interpreter leaves there.
void Translator::throwIf(const Value& flag, const Value& code) {
  Target thrown{.cold = true};
  branch(flag, thrown);
  detour(thrown, [&] {
    stacks_.store(DataStack);
    stacks_.store(FloatStack);
    const Reg argument = stacks_.inRegister(code);
    mark();
    depart({.act = Act::Serve, .a = argument}, Service::Throw);
  });
}

} // namespace boreal::native
