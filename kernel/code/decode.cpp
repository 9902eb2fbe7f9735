#include "kernel/code/decode.hpp"

namespace boreal {
namespace {

template <class Visit>
void forEachPart(const CodeSpace& space, CodeAddress start, CodeAddress end, Visit visit) {
  for (CodeAddress cell = start; cell < end;) {
    const CellNote note = *space.noteAt(toCell(cell));
    const std::span<const Op> parts = partsOf(note.handler);
    const CodeAddress head = cell++;
    for (const Op& op : parts) {
      const Cell operand = primitive(op).hasOperand() ? (cell++)->bits : 0;
      visit(Instruction(op, operand, note.origin), ResumePoints{&op == &parts.front() ? head : nullptr,
                                                                &op == &parts.back() ? cell : nullptr, head});
    }
  }
}

} // namespace

Code decode(const CodeSpace& space, CodeAddress start, std::vector<ResumePoints>* points) {
  const CodeAddress end = space.endOf(start);
  constexpr Cell noLabel = -1;
  boost::container::small_vector<Cell, 64> labels(static_cast<std::size_t>(end - start), noLabel);
  const auto labelAt = [&](Cell address) -> Cell& {
    return labels[static_cast<std::size_t>(toPointer<const CodeCell>(address) - start)];
  };
  Cell labelsUsed = 0;
  forEachPart(space, start, end, [&](const Instruction& instruction, ResumePoints) {
    if (instruction.info().hasTarget() && labelAt(instruction.operand) == noLabel)
      labelAt(instruction.operand) = labelsUsed++;
  });

  Code code;
  const auto add = [&](const Instruction& instruction, ResumePoints at) {
    code.push_back(instruction);
    if (points != nullptr)
      points->push_back(at);
  };
  forEachPart(space, start, end, [&](Instruction instruction, ResumePoints at) {
    if (at.before != nullptr && labelAt(toCell(at.before)) != noLabel)
      add({Op::Label, labelAt(toCell(at.before))}, {at.before, at.before, at.before});
    if (instruction.info().hasTarget())
      instruction.operand = labelAt(instruction.operand);
    else if (instruction.op == Op::Call)
      instruction.operand = toCell(CodeSpace::ownerOf(toPointer<const CodeCell>(instruction.operand)));
    add(instruction, at);
  });
  return code;
}

} // namespace boreal
