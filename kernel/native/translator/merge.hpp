// Where paths meet: choosing one state for all of them, and the moves from each to that.
#pragma once

#include "kernel/native/translator/builder.hpp"
#include "kernel/native/translator/routine.hpp"

#include <functional>

namespace boreal::native {

/// Stacks are matched from the top, so paths may differ in depth. The first state needs the fewest moves.
State commonState(std::span<const State* const> states, RegisterSet usable);

/// True for a constant that a loop is likely to put back where it was, however it moves it about.
using Lasting = std::function<bool(Cell)>;

/// What a loop keeps in registers. Unless it is cautious, it keeps constants that the loop seems not to
/// change.
State loopState(const State& entry, const Routine& routine, std::size_t label, RegisterSet usable,
                bool cautious, const Lasting& lasts);

/// Everything is stored, and only constants are remembered, but the top items are in the argument
/// registers. The stack pointers are exact.
State callState(const State& state, int arguments);

/// Adds the moves from one state to the other. Values that are not simple can only be stored.
/// Returns false if the target holds a constant that this state does not.
bool conform(const State& from, const State& to, Builder& builder);

} // namespace boreal::native
