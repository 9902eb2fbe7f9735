#include "words/tools/explain/link_steps.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {

void LinkSteps::readCells(const Lowered& lowered) {
  std::vector<LinkView::Entry>& cells = view_.cells;
  cells.assign(lowered.cells.size(), {});
  cells[0].text = format("the xt of {}", labelOf(m_, toCell(word_)));
  const RelocationStack& relocations = m_.compiler.relocations;
  for (const Cell index : std::span(relocations.data(), relocations.size()))
    cells[index] = {format("{}, relative", base_[index].bits), true, base_[index].bits, true};
  for (std::size_t i = 1; i < cells.size();) {
    LinkView::Entry& instruction = cells[i];
    for (const Op op : partsOf(lowered.notes[i++].handler)) {
      const Primitive& info = primitive(op);
      instruction.text += format("{}{}", instruction.text.empty() ? "" : " ", info.name);
      if (!info.hasOperand())
        continue;
      const Cell value = base_[i].bits;
      LinkView::Entry& operand = cells[i++];
      operand.isOperand = true;
      if (operand.target)
        continue;
      operand.text = info.operand != OperandKind::Callee
                         ? operandLabel(m_, info.operand, value)
                         : format("{}, the code of {}", addressText(value),
                                  labelOf(m_, toCell(CodeSpace::ownerOf(toPointer<const CodeCell>(value)))));
    }
  }
}

ExplainStep LinkSteps::copied(const Lowered& lowered, CodeAddress base) {
  base_ = base;
  view_.base = toCell(base);
  view_.isScratch = base >= m_.code.scratch();
  readCells(lowered);
  return step(LinkView::Stage::Copied, "copying",
              {format("The code was lowered to {} and copied to {}. {}", counted(view_.cells.size(), "cell"),
                      view_.isScratch ? "scratch space" : "MEMP",
                      m_.compiler.relocations.size() == 0
                          ? "No cell holds a relative address."
                          : ":RELADR now names the cells that hold relative addresses.")});
}

ExplainStep LinkSteps::relocated(std::size_t cell, Cell relative) {
  const Cell absolute = base_[cell].bits;
  const Cell target = toPointer<const CodeCell>(absolute) - base_;
  view_.cells[cell] = {format("{}, which is cell {}", addressText(absolute), target), true, target, false};
  view_.focus = cell;
  return step(LinkView::Stage::Relocated, "relocating",
              {format("The linker popped {} from :RELADR, and made that cell absolute:", cell),
               format("relative + {} = {} + {} = {}", view_.baseName(),
                      counted(static_cast<std::size_t>(relative), "cell"), addressText(view_.base),
                      styled(Style::Changed, addressText(absolute)))});
}

ExplainStep LinkSteps::linked() {
  return step(LinkView::Stage::Linked, "linked",
              {view_.isScratch ? "The code is ready to run. It lies in scratch space, so MEMP has not moved."
                               : format("The code is ready to run, and MEMP has moved past its {}.",
                                        counted(view_.cells.size(), "cell"))});
}

ExplainStep LinkSteps::step(LinkView::Stage stage, std::string title, std::vector<std::string> sentences) {
  view_.stage = stage;
  view_.memp = toCell(m_.code.memp());
  view_.relocations = viewRelocations(m_);
  return {std::move(title), &view_, std::move(sentences)};
}

} // namespace boreal
