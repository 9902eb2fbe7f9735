// Passes over a finished Listing. They know nothing of the stacks.
#pragma once

#include "kernel/native/listing/listing.hpp"

namespace boreal::native {

/// Sends jumps straight to where they end up, removes what nothing reaches, and moves the ways to an
/// error out of line. The other passes expect a listing that has been through this one.
void tidyJumps(Listing& listing);

// These return whether they changed anything.

/// Turns a chain of comparisons of one register with close constants into a Switch.
bool useJumpTables(Listing& listing);
/// Turns a Branch round a few moves into conditional moves, which cannot be mispredicted.
bool selectWithoutJumps(Listing& listing);

/// Where each label is bound, and how many jumps go to it.
struct LabelUses {
  explicit LabelUses(const Listing& listing);

  [[nodiscard]] std::size_t placeOf(LabelId label) const { return places[static_cast<std::size_t>(label)]; }
  [[nodiscard]] std::uint32_t countOf(LabelId label) const { return counts[static_cast<std::size_t>(label)]; }

  std::vector<std::uint32_t> places;
  std::vector<std::uint32_t> counts;
};

} // namespace boreal::native
