// The end of a definition: the optimiser's two columns, and the cells at MEMP.

#include "words/tools/explain/drawing.hpp"

namespace boreal {
namespace {

constexpr std::size_t cellsInView = 14;

std::string cellLine(const LinkView& link, std::size_t index, std::size_t width) {
  const LinkView::Entry& cell = link.cells[index];
  const bool changed = link.stage == LinkView::Stage::Relocated && index == link.focus;
  const std::string place =
      format("{} {:>{}}{} ", addressText(link.addressOf(static_cast<Cell>(index))), index,
             std::to_string(link.cells.size() - 1).size() + 1, changed ? '*' : ' ');
  return styled(changed ? Style::Changed : Style::Faint, place) +
         changedIf(changed, clipped((cell.isOperand ? "  " : "") + cell.text, width - place.size()));
}

/// Until it is linked, a long definition is cut down to the cells round the focus.
Picture drawCells(const LinkView& link, std::size_t width) {
  const std::size_t size = link.cells.size();
  const std::size_t count = link.stage == LinkView::Stage::Linked ? size : std::min(size, cellsInView);
  const std::size_t first = std::min(link.focus - std::min(link.focus, count / 2), size - count);
  const auto omitted = [](std::size_t cells) {
    return styled(Style::Faint, format("… {}", counted(cells, "cell")));
  };
  Picture lines;
  if (first > 0)
    lines.push_back(omitted(first));
  for (std::size_t i = first; i < first + count; ++i)
    lines.push_back(cellLine(link, i, width));
  if (first + count < size)
    lines.push_back(omitted(size - first - count));
  return lines;
}

std::string comparedLine(std::string_view mark, const CodeComparison::Line& line) {
  if (line.text.empty())
    return line.bracket == " " ? "" : format("  {}", line.bracket);
  const bool changed = mark != " ";
  return line.text.starts_with(' ') ? format("{} {}{}", changedIf(changed, mark), line.bracket,
                                             changedIf(changed, line.text.substr(1)))
                                    : changedIf(changed, format("{} ", mark)) + changedIf(changed, line.text);
}

} // namespace

Picture drawLink(const LinkView& link, std::size_t width) {
  Picture picture;
  if (link.stage == LinkView::Stage::Linked) {
    addRow(picture, "cells", false, drawCells(link, width));
    addRow(picture, "MEMP", !link.isScratch, {changedIf(!link.isScratch, addressText(link.memp))});
    return picture;
  }
  const bool popped = link.stage == LinkView::Stage::Relocated;
  addRow(picture, link.baseName(), false, {addressText(link.base)});
  addRow(picture, "cells", true, drawCells(link, width));
  addRow(picture, ":RELADR", popped || link.relocations.depth != 0,
         {drawStack(popped ? link.relocations : StackView{}, link.relocations)});
  return picture;
}

Picture drawComparison(const CodeComparison& comparison) {
  constexpr std::size_t side = CodeComparison::widestLine + 4;
  Picture picture{styled(Style::Faint, padded("    before", side + 5) + "after")};
  for (const auto& [before, after, differs] : comparison.rows)
    picture.push_back(format("{} {}", padded(comparedLine(differs ? "-" : " ", before), side),
                             comparedLine(differs ? "+" : " ", after)));
  return picture;
}

} // namespace boreal
