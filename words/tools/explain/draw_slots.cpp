// :S as a row of slots with the jumps beneath. A long row is broken into bands, as music is.

#include "words/tools/drawing/arrows.hpp"
#include "words/tools/explain/drawing.hpp"

#include <map>
#include <set>

namespace boreal {
namespace {

/// With these, the tallest drawing of the machine still fits a terminal of 24 lines.
constexpr std::size_t mostLanes = 4;
constexpr std::size_t tallest = 13;

struct Column {
  /// The slot, or the first of those that a gap stands for.
  std::size_t slot = 0;
  std::string number;
  std::string text;
  bool changed = false;
  std::size_t x = 0;
  std::size_t width = 0;
};

class SlotDrawing {
public:
  SlotDrawing(const Machine& machine, const Snapshot& before, const Snapshot& after, std::size_t tail)
      : before_(before), after_(after), width_(rowWidthIn(drawingWidth(machine))) {
    for (const std::size_t slot : chooseSlots(tail))
      addColumn(machine, slot);
    const std::size_t size = after.slots.size();
    if (std::any_of(after.slots.begin(), after.slots.end(), [&](const Slot& slot) {
          return slot.kind == SlotKind::Address && slot.value == static_cast<Cell>(size);
        }))
      add({size, std::to_string(size), "·"});
    lanes_ = layArrows(findArrows(), end(), mostLanes);
  }

  [[nodiscard]] Picture draw() const {
    Picture picture;
    for (auto first = columns_.begin(); first != columns_.end();) {
      const auto last = std::find_if(first + 1, columns_.end(), [&](const Column& column) {
        return column.x + column.width - first->x > width_;
      });
      drawBand(picture, {&*first, static_cast<std::size_t>(last - first)});
      first = last;
    }
    if (lanes_.undrawn != 0)
      picture.push_back(styled(Style::Faint, format("and {} not drawn", counted(lanes_.undrawn, "jump"))));
    return picture;
  }

private:
  /// The last slots, and the first few of the earlier ones that have changed, each with its jump.
  [[nodiscard]] std::set<std::size_t> chooseSlots(std::size_t tail) const {
    const std::size_t size = after_.slots.size();
    const std::size_t first = size - std::min(size, tail);
    std::set<std::size_t> chosen;
    for (std::size_t i = 0; i < first && chosen.size() < 6; ++i)
      if (slotChanged(before_, after_, i))
        chosen.insert({i, i + 1});
    for (std::size_t i = first; i < size; ++i)
      chosen.insert(i);
    return chosen;
  }

  void addColumn(const Machine& machine, std::size_t slot) {
    const std::size_t expected = columns_.empty() ? 0 : columns_.back().slot + 1;
    if (slot != expected)
      add({expected, "", "…"});
    const bool changed = slotChanged(before_, after_, slot);
    add({slot, format("{}{}", slot, changed ? "*" : ""), labelOf(machine, after_.slots, slot), changed});
  }

  void add(Column column) {
    column.x = end();
    // The star has room whether it is there or not, so that slots keep their places from step to step.
    column.width = std::max(std::to_string(column.slot).size() + 1, widthOf(column.text) + 1) + 1;
    columns_.push_back(std::move(column));
  }

  [[nodiscard]] std::size_t end() const {
    return columns_.empty() ? 0 : columns_.back().x + columns_.back().width;
  }

  [[nodiscard]] const Column& columnOf(std::size_t slot) const {
    return *std::prev(std::partition_point(columns_.begin(), columns_.end(),
                                           [slot](const Column& column) { return column.slot <= slot; }));
  }

  [[nodiscard]] std::vector<Arrow> findArrows() const {
    std::vector<const Column*> jumps;
    std::map<std::size_t, Arrow> byHead;
    const auto headOf = [&](const Column& jump) {
      return columnOf(static_cast<std::size_t>(after_.slots[jump.slot].value)).x;
    };
    for (const Column& column : columns_) {
      if (column.number.empty() || column.slot == after_.slots.size())
        continue;
      const Slot& slot = after_.slots[column.slot];
      if (slot.kind == SlotKind::Address && static_cast<UCell>(slot.value) <= after_.slots.size()) {
        jumps.push_back(&column);
        byHead[headOf(column)].head = headOf(column);
      }
    }
    for (const Column* jump : jumps) {
      Arrow& arrow = byHead[headOf(*jump)];
      arrow.tails.push_back(jump->x + (byHead.contains(jump->x) ? 1 : 0));
      arrow.changed |= jump->changed;
    }
    std::vector<Arrow> arrows;
    arrows.reserve(byHead.size());
    for (auto& [head, arrow] : byHead)
      arrows.push_back(std::move(arrow));
    return arrows;
  }

  void drawBand(Picture& picture, std::span<const Column> band) const {
    std::string numbers;
    std::string texts;
    for (const Column& column : band) {
      numbers += padded(styled(column.changed ? Style::Changed : Style::Faint, column.number), column.width);
      texts += padded(changedIf(column.changed, column.text), column.width);
    }
    picture.push_back(numbers);
    picture.push_back(texts);
    for (const std::vector<Joint>& row : lanes_.rows) {
      const std::span joints(&row[band.front().x], band.back().x + band.back().width - band.front().x);
      const int shows = &row == lanes_.rows.data() ? Joint::Down : Joint::Left | Joint::Right;
      if (std::none_of(joints.begin(), joints.end(), [&](Joint joint) { return (joint.lines & shows) != 0; }))
        continue;
      picture.emplace_back();
      for (const Joint joint : joints)
        picture.back() += joint.text();
    }
  }

  const Snapshot& before_;
  const Snapshot& after_;
  std::size_t width_;
  std::vector<Column> columns_;
  Lanes lanes_;
};

} // namespace

Picture drawSlots(const Machine& machine, const Snapshot& before, const Snapshot& after) {
  if (after.slots.empty())
    return {styled(Style::Faint, "empty")};
  // Older slots are left out until the rest fits.
  for (std::size_t tail = 48;; tail -= 4) {
    Picture picture = SlotDrawing(machine, before, after, tail).draw();
    if (picture.size() <= tallest || tail == 4)
      return picture;
  }
}

} // namespace boreal
