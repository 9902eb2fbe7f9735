// Passes over a finished Listing. They know nothing of the stacks.
#pragma once

#include "kernel/native/listing/listing.hpp"

namespace boreal::native {

/// Sends jumps straight to where they end up, and removes what nothing reaches. The other passes expect a
/// listing that has been through this one.
void tidyJumps(Listing& listing);

/// A shorter chain of comparisons is faster than an indirect jump.
inline constexpr std::size_t fewestCases = 5;
inline bool testsConstant(const Action& action) {
  return action.act == Act::Branch && action.condition <= Condition::NotEqual && action.b.isConstant();
}
/// Turns a chain of comparisons of one register with close constants into a Switch. Returns whether it did.
bool useJumpTables(Listing& listing);

/// Sends a jump past a Branch whose result is known on that way, and drops a Branch that is known not to
/// jump. Returns whether it did.
bool skipKnownTests(Listing& listing);
/// Repeats the first test of a loop at its end, in place of the jump back.
void rotateLoops(Listing& listing);

/// All of them, in their order.
inline void improve(Listing& listing) {
  tidyJumps(listing);
  if (skipKnownTests(listing))
    tidyJumps(listing);
  if (useJumpTables(listing))
    tidyJumps(listing);
  rotateLoops(listing);
}

/// Where each label is bound, and how many jumps go to it.
struct LabelUses {
  explicit LabelUses(const Listing& listing);

  [[nodiscard]] std::size_t placeOf(LabelId label) const { return places[static_cast<std::size_t>(label)]; }
  [[nodiscard]] std::uint32_t countOf(LabelId label) const { return counts[static_cast<std::size_t>(label)]; }

  std::vector<std::uint32_t> places;
  std::vector<std::uint32_t> counts;
};

} // namespace boreal::native
