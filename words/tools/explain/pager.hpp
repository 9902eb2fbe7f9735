// Shows the steps of EXPLAIN: one after another in a pipe, and in one place, key by key, at a terminal.
#pragma once

#include "words/tools/drawing/screen.hpp"

#include <deque>

namespace boreal {

class Pager {
public:
  explicit Pager(Machine& machine) : machine_(machine) {}

  /// Starts counting steps from 1, and waiting for keys again.
  void restart();
  /// The user has asked to see no more.
  [[nodiscard]] bool isQuiet() const { return mode_ == Mode::Quiet; }

  enum class Place : std::uint8_t { Within, EndOfLine, End };
  /// The last step of a line stays on the screen. The others make way for the next.
  void show(std::string_view title, const Picture& body, Place place = Place::Within);
  /// Brings back the step that made way for one that then failed.
  void restore();

private:
  enum class Mode : std::uint8_t { Stepping, Printing, Quiet };

  void browse(Screen& screen, Place place);

  Machine& machine_;
  Mode mode_ = Mode::Stepping;
  std::size_t count_ = 0;
  std::deque<Picture> history_;
  bool erased_ = false;
};

} // namespace boreal
