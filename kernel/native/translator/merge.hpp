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
  /// It is only a hope that every path has all the items, so each must be seen to have them.
  bool needsItsItems = false;
};

/// Stacks are matched from the top, so paths may differ in depth. The first state needs the least work, and
/// only the usual ones, which come first, have a say in what is stored.
Meeting meetingOf(std::span<const State* const> states, std::size_t usual, Graph& graph);

/// True for a constant that a loop is likely to put back where it was, however it moves it about.
using Lasting = std::function<bool(Cell)>;

/// How much is taken for granted. If a translation turns out wrong, it is tried again with less.
enum class Trust : std::uint8_t {
  Hopeful, ///< A loop that executes a known xt keeps the depth of the stacks.
  Usual,   ///< A loop keeps the constants that it seems not to change.
  Cautious,
};

Meeting loopMeeting(const State& entry, const Routine& routine, std::size_t label, Trust trust,
                    const Lasting& lasts, Graph& graph);

/// Does ahead of a branch to the meeting what does no harm on the other way.
void approach(StackModel& stacks, const Meeting& meeting);
/// Brings the stacks to the meeting's state, and adds the arguments for its parameters. Returns false if the
/// meeting holds a constant, or needs an item, that the stacks do not have.
bool conform(StackModel& stacks, const Meeting& meeting, Registers& arguments);

} // namespace boreal::native
