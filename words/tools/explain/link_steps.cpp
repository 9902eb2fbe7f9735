#include "words/tools/explain/link_steps.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/explain/drawing.hpp"

namespace boreal {
namespace {

constexpr std::size_t cellsInView = 14;

} // namespace

Picture LinkSteps::copied(const Lowered& lowered, CodeAddress base) {
  base_ = base;
  cells_.assign(lowered.cells.size(), {});
  cells_[0].text = format("the xt of {}", labelOf(m_, toCell(word_)));
  const RelocationStack& relocations = m_.compiler.relocations;
  for (const Cell index : std::span(relocations.data(), relocations.size()))
    cells_[index].isAddress = cells_[index].isRelative = true;
  for (std::size_t i = 1; i < cells_.size();) {
    CellView& instruction = cells_[i];
    for (const Op op : partsOf(lowered.notes[i++].handler)) {
      const Primitive& info = primitive(op);
      instruction.text += format("{}{}", instruction.text.empty() ? "" : " ", info.name);
      if (!info.hasOperand())
        continue;
      const Cell value = base[i].bits;
      CellView& operand = cells_[i++];
      operand.isOperand = true;
      if (operand.isAddress)
        continue;
      operand.text = info.operand != OperandKind::Callee
                         ? operandLabel(m_, info.operand, value)
                         : format("{}, the code of {}", addressText(value),
                                  labelOf(m_, toCell(CodeSpace::ownerOf(toPointer<const CodeCell>(value)))));
    }
  }

  Picture picture;
  addRow(picture, baseName(), false, {addressText(toCell(base))});
  addCells(picture, 0, false);
  addRow(picture, ":RELADR", relocations.size() != 0, {drawStack({}, viewRelocations(m_))});
  addSentence(picture,
              format("The code was lowered to {} and copied to {}. {}", counted(cells_.size(), "cell"),
                     isScratch() ? "scratch space" : "MEMP",
                     relocations.size() == 0 ? "No cell holds a relative address."
                                             : ":RELADR now names the cells that hold relative addresses."));
  return picture;
}

Picture LinkSteps::relocated(std::size_t cell, Cell relative) {
  cells_[cell].isRelative = false;
  Picture picture;
  addRow(picture, baseName(), false, {addressText(toCell(base_))});
  addCells(picture, cell, true);
  const StackView relocations = viewRelocations(m_);
  addRow(picture, ":RELADR", true, {drawStack(relocations, relocations)});
  addSentence(picture, format("The linker popped {} from :RELADR, and made that cell absolute:", cell));
  addSentence(picture, format("relative + {} = {} + {} = {}", baseName(),
                              counted(static_cast<std::size_t>(relative), "cell"), addressText(toCell(base_)),
                              styled(Style::Changed, addressText(base_[cell].bits))));
  return picture;
}

Picture LinkSteps::linked() const {
  Picture lines;
  for (std::size_t i = 0; i < cells_.size(); ++i)
    lines.push_back(cellLine(i, false));
  Picture picture;
  addRow(picture, "cells", false, lines);
  addRow(picture, "MEMP", !isScratch(), {changedIf(!isScratch(), addressText(toCell(m_.code.memp())))});
  addSentence(picture, isScratch()
                           ? "The code is ready to run. It lies in scratch space, so MEMP has not moved."
                           : format("The code is ready to run, and MEMP has moved past its {}.",
                                    counted(cells_.size(), "cell")));
  return picture;
}

void LinkSteps::addCells(Picture& picture, std::size_t focus, bool changed) const {
  const std::size_t count = std::min(cells_.size(), cellsInView);
  const std::size_t first = std::min(focus - std::min(focus, count / 2), cells_.size() - count);
  const auto omitted = [](std::size_t cells) {
    return styled(Style::Faint, format("… {}", counted(cells, "cell")));
  };
  Picture lines;
  if (first > 0)
    lines.push_back(omitted(first));
  for (std::size_t i = first; i < first + count; ++i)
    lines.push_back(cellLine(i, changed && i == focus));
  if (first + count < cells_.size())
    lines.push_back(omitted(cells_.size() - first - count));
  addRow(picture, "cells", true, lines);
}

std::string LinkSteps::cellLine(std::size_t index, bool changed) const {
  const CellView& cell = cells_[index];
  const Cell value = base_[index].bits;
  const std::string text = cell.isRelative  ? format("{}, relative", value)
                           : cell.isAddress ? format("{}, which is cell {}", addressText(value),
                                                     toPointer<const CodeCell>(value) - base_)
                                            : cell.text;
  const std::string place = format("{} {:>{}}{} ", addressText(toCell(base_ + index)), index,
                                   std::to_string(cells_.size() - 1).size() + 1, changed ? '*' : ' ');
  return styled(changed ? Style::Changed : Style::Faint, place) +
         changedIf(changed,
                   clipped((cell.isOperand ? "  " : "") + text, rowWidthIn(drawingWidth(m_)) - place.size()));
}

bool LinkSteps::isScratch() const { return base_ >= m_.code.scratch(); }

} // namespace boreal
