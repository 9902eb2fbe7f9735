// Notes which words of the source made the structure of a definition, for SEE and DBG.
//
// A control word is known only by what it does: it pushes, pops or moves a frame, or lays or aims a jump.
// Running the marks again, with the other slots between them, gives the same :S. Where that cannot be
// promised, as when a program compiles a whole definition, there are no marks.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/memory/stacks.hpp"

#include <boost/container/small_vector.hpp>
#include <boost/container/static_vector.hpp>

#include <span>

namespace boreal {

class Recorder {
public:
  static constexpr std::size_t mostItems = 8;
  /// What lies on the data stack above what was there when the definition began, the top one last.
  using Items = boost::container::static_vector<Cell, mostItems>;

  struct Counts {
    std::size_t slots;
    std::size_t frames;
    std::size_t locals;
  };

  /// How things stood before a word ran.
  struct Start {
    Counts counts;
    Cell depth;
    std::uint32_t number;
    Items items;
  };

  /// The running word has worked on the structure. It has left this many frames of CS alone.
  void touch(std::size_t frames = SIZE_MAX) {
    touched_ = true;
    lowestFrame_ = std::min(lowestFrame_, frames);
  }
  void touchHole(std::size_t slot) {
    touched_ = true;
    lowestHole_ = std::min(lowestHole_, slot);
  }
  [[nodiscard]] bool isTouched() const { return touched_; }

  Start begin(const Counts& counts, const Stacks& stacks) {
    lost_ |= touched_;
    touched_ = false;
    lowestFrame_ = lowestHole_ = SIZE_MAX;
    base_ = std::min(base_, stacks.depth());
    Start start{counts, stacks.depth(), ++begun_, {}};
    if (start.depth != base_)
      start.items = itemsOn(stacks);
    return start;
  }
  /// After a word that has touched the structure. Text is a literal that holds what it parsed, or 0.
  void add(const Start& start, Mark mark, Cell text, const Counts& counts, const Stacks& stacks,
           bool builtIn);
  /// After an immediate word that has only left items, which a control word may take: a count, say.
  void addItems(const Start& start, Xt word, std::size_t slots, const Stacks& stacks);

  std::span<const Mark> finish(std::size_t slots);

private:
  [[nodiscard]] Items itemsOn(const Stacks& stacks) const;
  /// Adds the marks that make the stack hold these items.
  void arrange(const Items& items, std::size_t slot);

  boost::container::small_vector<Mark, 16> marks_;
  /// What the marks so far leave on the stack.
  Items left_;
  /// The last mark that used the stack, if it has only left items, and how many were there before it.
  std::size_t leaver_ = SIZE_MAX;
  std::size_t leftBefore_ = 0;
  Cell base_ = INT64_MAX;
  std::size_t lowestFrame_ = SIZE_MAX;
  std::size_t lowestHole_ = SIZE_MAX;
  std::uint32_t begun_ = 0;
  bool touched_ = false;
  bool lost_ = false;
};

} // namespace boreal
