// One path through a definition: the depths of its stacks, and what is known of the cells on them.
#pragma once

#include "kernel/analysis/inference.hpp"
#include "words/tools/check/behaviour.hpp"

namespace boreal::checker {

inline constexpr std::size_t nowhere = SIZE_MAX;

class Path : public Heights {
public:
  /// After a word whose effect is unknown, depths are counted afresh from here, far from any real one.
  static constexpr int lostDepth = 1 << 24;

  /// The cell that lies this far beneath the top. At -1 is the next one to be pushed. The reference holds
  /// until another cell is asked for.
  Item& cell(int depth);
  Item& returnCell(int depth) { return slot(returnCells_, returns - 1 - depth); }
  Item& local(Cell offset) { return slot(locals_, offset); }

  [[nodiscard]] bool holdsXt() const { return std::ranges::any_of(cells_, &Item::runs); }

  /// Goes on as if the item, and so each copy of it, were zero or not. Returns false if it cannot be.
  bool assume(Item& item, bool truth);
  /// Gives an item that is about to be copied this name, unless it has one.
  Item copy(Item& item, std::int32_t name);
  /// Forgets the data and float stacks. Paths that were lost for the same cause can still be compared.
  void lose(std::size_t cause);

  [[nodiscard]] bool isLevelWith(const Path& other) const {
    return data == other.data && floats == other.floats && returns == other.returns && blocks == other.blocks;
  }
  /// Drops what lies above the tops of the stacks. Returns how many items are left.
  std::size_t trim();
  /// Some cell is zero on one and not on the other, so a later test may even their depths out.
  [[nodiscard]] bool contradicts(const Path& other) const { return anyPair(other, &Item::contradicts); }
  [[nodiscard]] bool runsOtherThan(const Path& other) const { return anyPair(other, &Item::runsOtherThan); }
  /// Keeps what holds on both of two level paths. Returns true if that is less than before.
  bool join(Path& other);

  Conditions conditions;
  /// The latest flag that was stored into a variable while depths differed, and that variable's address.
  Item storedFlag;
  Cell storedAt = 0;
  /// Where depths are counted from: 0 for the entry.
  std::size_t epoch = 0;
  /// The first instruction whose effect was unknown.
  std::size_t lostAt = nowhere;
  /// The end of a counted loop that changes the depth, and whose turns are being followed one by one.
  std::size_t countedLoop = nowhere;
  /// Its latest arrival.
  std::size_t trail = nowhere;
  /// Another path has been here at another depth.
  bool forked = false;
  /// It has just passed a THROW that most likely throws, or the end of a CASE in which no clause matched.
  bool unlikely = false;

private:
  Item& slot(std::vector<Item>& items, Cell index);
  [[nodiscard]] bool anyPair(const Path& other, bool (Item::*test)(const Item&) const) const;
  void forEachCopy(std::int32_t name, auto change);

  /// The depth at which the first of the cells lies.
  int floor_ = 0;
  std::vector<Item> cells_;
  std::vector<Item> returnCells_;
  std::vector<Item> locals_;
  /// Stands in for a slot that is not followed.
  Item spare_;
};

} // namespace boreal::checker
