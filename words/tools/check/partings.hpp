// Where paths have been, and so where the depths of two of them part.
#pragma once

#include "words/tools/check/path.hpp"

namespace boreal::checker {

/// A path comes to a place where others may: a label, the instruction behind a fork, or the end of the code.
struct Arrival {
  std::size_t from = 0;
  std::size_t at = 0;
  bool jumped = false;
  Heights heights;
  std::size_t epoch = 0;
  Item top;
  /// The path's arrival before this one.
  std::size_t previous = nowhere;
};

/// Two paths that come to one place at different depths, or one that comes round a loop.
struct Parting {
  Arrival one;
  Arrival other;

  [[nodiscard]] bool isLoop() const { return other.jumped && other.from > other.at; }
  /// Both come out of one word, which has several outcomes.
  [[nodiscard]] bool isFork() const { return one.from == other.from && one.jumped == other.jumped; }
  [[nodiscard]] bool ofReturns() const { return one.heights.returns != other.heights.returns; }
  [[nodiscard]] bool ofFloats() const { return one.heights.data == other.heights.data; }
};

class Trails {
public:
  void add(Path& path, std::size_t from, std::size_t at, bool jumped);
  [[nodiscard]] const Arrival& latest(const Path& path) const { return arrivals_[path.trail]; }

  /// For two paths that have come to one place: the meeting at which they should have been level.
  [[nodiscard]] Parting partingOf(const Path& one, const Path& other) const;
  /// The path's latest turn of a loop that changed a depth.
  [[nodiscard]] std::optional<Parting> unevenTurnOf(const Path& path) const;

private:
  std::vector<Arrival> arrivals_;
};

} // namespace boreal::checker
