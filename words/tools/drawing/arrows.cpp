#include "words/tools/drawing/arrows.hpp"

namespace boreal {
namespace {

void lay(Lanes& lanes, const Arrow& arrow, std::size_t lane) {
  const auto join = [&](std::size_t row, std::size_t x, int lines) {
    lanes.rows[row][x].lines |= lines;
    lanes.rows[row][x].changed |= arrow.changed;
  };
  for (std::size_t x = arrow.left(); x < arrow.right(); ++x) {
    join(lane, x, Joint::Right);
    join(lane, x + 1, Joint::Left);
  }
  for (std::size_t row = 0; row < lane; ++row) {
    for (std::size_t i = 0; i <= arrow.tails.size(); ++i) {
      const std::size_t x = i < arrow.tails.size() ? arrow.tails[i] : arrow.head;
      join(row, x, Joint::Down);
      join(row + 1, x, Joint::Up);
    }
  }
  join(0, arrow.head, Joint::Head);
}

} // namespace

std::string Joint::text() const {
  constexpr std::string_view glyphs[] = {" ", "│", "│", "│", "─", "┘", "┐", "┤",
                                         "─", "└", "┌", "├", "─", "┴", "┬", "┼"};
  return changedIf(changed, (lines & Head) != 0 ? "▲" : glyphs[lines]);
}

std::string_view Joint::turnedText() const {
  constexpr std::string_view glyphs[] = {" ", "─", "─", "─", "│", "└", "┘", "┴",
                                         "│", "┌", "┐", "┬", "│", "├", "┤", "┼"};
  return (lines & Head) != 0 ? "▸" : glyphs[lines];
}

Lanes layArrows(std::vector<Arrow> arrows, std::size_t length, std::size_t mostLanes) {
  std::stable_sort(arrows.begin(), arrows.end(), [](const Arrow& a, const Arrow& b) {
    return a.right() - a.left() < b.right() - b.left();
  });
  Lanes lanes;
  lanes.rows.assign(mostLanes + 2, std::vector<Joint>(length));
  for (const Arrow& arrow : arrows) {
    const auto isFree = [&](const std::vector<Joint>& lane) {
      return std::none_of(&lane[arrow.left()], &lane[arrow.right()] + 1,
                          [](Joint joint) { return (joint.lines & (Joint::Left | Joint::Right)) != 0; });
    };
    const auto last = lanes.rows.end() - (arrow.changed ? 0 : 1);
    const auto lane = std::find_if(lanes.rows.begin() + 1, last, isFree);
    if (lane == last)
      lanes.undrawn += arrow.tails.size();
    else
      lay(lanes, arrow, static_cast<std::size_t>(lane - lanes.rows.begin()));
  }
  return lanes;
}

} // namespace boreal
