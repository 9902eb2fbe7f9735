// Jumps as arrows, in lanes that run beneath a row of slots or beside a column of cells.
#pragma once

#include "words/tools/drawing/picture.hpp"

namespace boreal {

/// All jumps to one place share a line. The tails are in order.
struct Arrow {
  std::size_t head = 0;
  std::vector<std::size_t> tails;
  bool changed = false;

  [[nodiscard]] std::size_t left() const { return std::min(head, tails.front()); }
  [[nodiscard]] std::size_t right() const { return std::max(head, tails.back()); }
};

/// A character of the arrows, as the directions in which lines leave it when the lanes lie beneath a row.
struct Joint {
  enum : std::uint8_t { Up = 1, Down = 2, Left = 4, Right = 8, Head = 16 };
  std::uint8_t lines = 0;
  bool changed = false;

  [[nodiscard]] std::string text() const;
  /// For lanes that run down the left side of a column.
  [[nodiscard]] std::string_view turnedText() const;
};

struct Lanes {
  /// The row of the arrowheads, and then the lanes.
  std::vector<std::vector<Joint>> rows;
  /// The jumps that found no room.
  std::size_t undrawn = 0;
};

/// Short arrows lie nearest to the heads. One more lane is kept for those that have changed.
Lanes layArrows(std::vector<Arrow> arrows, std::size_t length, std::size_t mostLanes);

} // namespace boreal
