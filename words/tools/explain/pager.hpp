// Shows the steps of EXPLAIN: one after another in a pipe, and in one place, key by key, at a terminal.
#pragma once

#include "words/tools/drawing/screen.hpp"
#include "words/tools/explain/step.hpp"

#include <deque>

namespace boreal {

enum class PagerKey : std::uint8_t { Other, Next, Back, All, Quit };

/// Shows the prompt until one of the pager's keys has been pressed.
PagerKey askPagerKey(Screen& screen, std::string_view prompt);

class Pager : public Audience {
public:
  explicit Pager(Machine& machine) : machine_(machine) {}

  /// Starts counting steps from 1, and waiting for keys again.
  void restart() override;
  [[nodiscard]] bool isQuiet() const override { return mode_ == Mode::Quiet; }
  /// The last step of a line stays on the screen. The others make way for the next.
  void show(const ExplainStep& step) override;
  /// Brings back the step that made way for one that then failed.
  void restore() override;

private:
  using Place = ExplainStep::Place;
  enum class Mode : std::uint8_t { Stepping, Printing, Quiet };

  void browse(Screen& screen, Place place);

  Machine& machine_;
  Mode mode_ = Mode::Stepping;
  std::size_t count_ = 0;
  std::deque<Picture> history_;
  bool erased_ = false;
};

} // namespace boreal
