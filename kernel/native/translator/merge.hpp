// Where paths meet: choosing one state for all of them, and the way from each to that.
#pragma once

#include "kernel/native/translator/routine.hpp"
#include "kernel/native/translator/stack_model.hpp"

#include <functional>

namespace boreal::native {

/// The start of a block. An item that the paths may differ in is one of its parameters, or is at home.
struct Meeting {
  [[nodiscard]] bool isParameter(const Value& item) const {
    return item.isRegister() && numberOf(item.parts.base) >= firstParameter;
  }
  [[nodiscard]] Registers parameters() const;

  State state;
  std::size_t firstParameter = 0;
};

/// Stacks are matched from the top, so paths may differ in depth. The first state needs the least work, and
/// only the usual ones, which come first, have a say in what is stored.
Meeting meetingOf(std::span<const State* const> states, std::size_t usual, Graph& graph);

/// True for a constant that a loop is likely to put back where it was, however it moves it about.
using Lasting = std::function<bool(Cell)>;

/// The head of a loop. Unless it is cautious, it keeps constants that the loop seems not to change.
Meeting loopMeeting(const State& entry, const Routine& routine, std::size_t label, bool cautious,
                    const Lasting& lasts, Graph& graph);

/// Does ahead of a branch to the meeting what does no harm on the other way.
void approach(StackModel& stacks, const Meeting& meeting);
/// Brings the stacks to the meeting's state, and adds the arguments for its parameters. Returns false if the
/// meeting holds a constant that the stacks do not.
bool conform(StackModel& stacks, const Meeting& meeting, Registers& arguments);

} // namespace boreal::native
