#include "kernel/native/translator/merge.hpp"

#include <algorithm>
#include <bit>

namespace boreal::native {
namespace {

/// An item from this depth on that some path has only in memory is not loaded for the others' sake.
constexpr int deepItem = 4;

Value parameterFor(Graph& graph, bool floats, bool stored) {
  Value item = Value::in(graph.fresh(floats));
  item.stored = stored;
  return item;
}

bool includes(Places places, int depth) { return depth < placeCount && (places >> depth & 1) != 0; }

/// What a loop does with one item.
struct Usage {
  bool used = false;
  bool changed = false;
  bool floats = false;
};

Usage usageOf(const LoopSpan& loop, Places locals, StackId stack, int depth, const Value& item) {
  switch (stack) {
  case ReturnStack: return {includes(loop.returnsUsed, depth), includes(loop.returnsChanged, depth)};
  case LocalsStack:
    return {includes(locals, depth), includes(loop.localsChanged, depth),
            includes(locals, depth) ? includes(loop.floatLocals, depth) : item.holdsFloat()};
  default:
    const bool used = depth < loop.reach[stack];
    return {used, used || item.isConstant(), stack == FloatStack};
  }
}

} // namespace

Registers Meeting::parameters() const {
  Registers registers;
  for (const VirtualStack& stack : state)
    for (int depth = 0; depth < stack.size(); ++depth)
      if (const Value item = stack.get(depth); isParameter(item))
        registers.push_back(item.parts.base);
  return registers;
}

Meeting meetingOf(std::span<const State* const> states, std::size_t usual, Graph& graph) {
  Meeting meeting{*states.front(), graph.registerCount()};
  meeting.state.proven = {};
  for (const StackId stack : allStacks) {
    VirtualStack& own = meeting.state[stack];
    // Beneath the data or floats of the shallowest path there may be nothing to load.
    for (const State* other : states)
      stack <= FloatStack ? own.forgetBeneath((*other)[stack].size()) : own.reach((*other)[stack].size());
    for (int depth = 0; depth < own.size(); ++depth) {
      Value& item = own.at(depth);
      bool same = true;
      bool stored = true;
      bool someAtHome = false;
      bool floats = stack == FloatStack;
      for (std::size_t path = 0; path < states.size(); ++path) {
        const Value theirs = (*states[path])[stack].get(depth);
        same = same && theirs.sameAs(item);
        floats = floats || theirs.holdsFloat();
        stored = stored && (theirs.stored || path >= usual);
        someAtHome = someAtHome || (theirs.isHome() && path < usual);
      }
      if (same)
        item.stored = stored;
      else if (someAtHome && (stored || (depth >= deepItem && stack <= FloatStack)))
        item = {};
      else
        item = parameterFor(graph, floats, stored);
    }
  }
  return meeting;
}

Meeting loopMeeting(const State& entry, const Routine& routine, std::size_t label, Trust trust,
                    const Lasting& lasts, Graph& graph) {
  LoopSpan loop = routine.loops[label];
  const Point& point = routine.points[routine.places[label]];
  const Places locals = routine.localsInMemory ? 0 : loop.localsUsed & point.liveLocals;
  Meeting meeting{entry, graph.registerCount()};
  State& state = meeting.state;
  state.proven = {};
  // If the loop executes an xt that is known here, that will be inlined, and its effect is no longer unknown.
  const auto holdsXt = [&](const VirtualStack& stack) {
    return std::ranges::any_of(
        stack.items, [&](const Value& item) { return item.isConstant() && lasts(item.parts.offset); });
  };
  if (trust == Trust::Hopeful && loop.executes && std::ranges::any_of(state, holdsXt)) {
    meeting.needsItsItems = true;
    loop.reach = {state[DataStack].size(), state[FloatStack].size()};
    loop.calls = false;
    loop.steady = true;
  }
  for (const StackId stack : {DataStack, FloatStack}) {
    // The cell beneath the data stack can be loaded too.
    const int loadable = point.needed[stack] + (stack == DataStack ? 1 : 0);
    if (!loop.steady)
      state[stack].forgetBeneath(loadable);
    state[stack].reach(std::min(loop.reach[stack], loadable));
  }
  state[ReturnStack].reach(static_cast<int>(std::bit_width(loop.returnsUsed)));
  state[LocalsStack].reach(static_cast<int>(std::bit_width(locals)));

  for (const StackId stack : allStacks) {
    for (int depth = 0; depth < state[stack].size(); ++depth) {
      Value& item = state[stack].at(depth);
      const Usage usage = usageOf(loop, locals, stack, depth, item);
      const bool changed =
          trust == Trust::Cautious || (usage.changed && !(item.isConstant() && lasts(item.parts.offset)));
      // What stays the same is stored once, before the loop, and not at each call in it.
      const bool stored = !changed && (item.stored || loop.calls);
      if (item.isConstant() && !changed)
        item.stored = stored;
      else if (usage.used || (!loop.calls && !item.isHome()))
        item = parameterFor(graph, usage.floats, stored);
      else
        item = {};
    }
  }
  return meeting;
}

void approach(StackModel& stacks, const Meeting& meeting) {
  for (const StackId stack : allStacks) {
    const VirtualStack& wanted = meeting.state[stack];
    for (int depth = 0; depth < wanted.size() && stacks.state.has(stack, depth); ++depth)
      if (const Value want = wanted.get(depth);
          meeting.isParameter(want) && !stacks.state[stack].get(depth).isConstant())
        stacks.inRegister(stacks.peek(stack, depth, want.holdsFloat()), want.holdsFloat());
    stacks.point(stack, wanted.offset);
  }
}

bool conform(StackModel& stacks, const Meeting& meeting, Registers& arguments) {
  bool agrees = true;
  for (const StackId stack : allStacks) {
    const VirtualStack& wanted = meeting.state[stack];
    // The deepest item comes first: if that exists, the loads of the others cannot fault.
    if (wanted.size() > 0 && !stacks.state.has(stack, wanted.size() - 1)) {
      stacks.peek(stack, wanted.size() - 1);
      agrees = agrees && !meeting.needsItsItems;
    }
    for (int depth = 0; depth < std::max(wanted.size(), stacks.state[stack].size()); ++depth) {
      const Value want = wanted.get(depth);
      if (want.stored)
        stacks.store(stack, depth, depth + 1);
      if (meeting.isParameter(want))
        arguments.push_back(
            stacks.inRegister(stacks.peek(stack, depth, want.holdsFloat()), want.holdsFloat()));
      else if (want.isConstant())
        agrees = agrees && want.sameAs(stacks.state[stack].get(depth));
    }
    stacks.point(stack, wanted.offset);
  }
  return agrees;
}

} // namespace boreal::native
