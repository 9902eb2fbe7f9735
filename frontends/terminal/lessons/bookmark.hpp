// What a step of a lesson relies on, so that it can be put back after the learner has typed something else.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal {

/// The stacks and the settings, at a moment when no definition is open. The learner's words are not its
/// affair.
class Bookmark {
public:
  explicit Bookmark(const Machine& machine);

  [[nodiscard]] bool hasStacksOf(const Machine& machine) const;
  /// Drops the open definitions too. No word may be running.
  void restore(Machine& machine) const;

private:
  std::vector<Cell> cells_;
  std::vector<Float> floats_;
  Cell parser_;
  Cell base_;
  Cell explaining_;
  WordlistId current_;
  decltype(Dictionary::order) order_;
};

} // namespace boreal
