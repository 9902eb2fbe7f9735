#include "kernel/code/decode.hpp"

namespace boreal {
namespace {

constexpr std::int32_t noLabel = -1;

/// The label of each cell that a jump goes to. Empty if there are no jumps.
using Labels = boost::container::small_vector<std::int32_t, 96>;

Labels findLabels(CodeAddress start, std::span<const CellNote> notes) {
  Labels labels;
  std::int32_t used = 0;
  for (std::size_t cell = 0; cell < notes.size(); ++cell) {
    if (!notes[cell].isTarget)
      continue;
    labels.resize(notes.size(), noLabel);
    std::int32_t& label =
        labels[static_cast<std::size_t>(toPointer<const CodeCell>(start[cell].bits) - start)];
    label = label == noLabel ? used++ : label;
  }
  return labels;
}

} // namespace

Code decode(const CodeSpace& space, CodeAddress start, std::vector<ResumePoints>* points) {
  const std::span<const CellNote> notes = space.notesFrom(start);
  const Labels labels = findLabels(start, notes);
  Code code;
  for (CodeAddress cell = start; cell < start + notes.size();) {
    const CodeAddress head = cell++;
    const auto index = static_cast<std::size_t>(head - start);
    if (!labels.empty() && labels[index] != noLabel) {
      code.push_back({Op::Label, labels[index]});
      if (points != nullptr)
        points->push_back({head, head, head});
    }
    const std::span<const Op> parts = partsOf(notes[index].handler);
    for (const Op& op : parts) {
      Cell operand = primitive(op).hasOperand() ? (cell++)->bits : 0;
      if (primitive(op).hasTarget())
        operand = labels[static_cast<std::size_t>(toPointer<const CodeCell>(operand) - start)];
      else if (op == Op::Call)
        operand = toCell(CodeSpace::ownerOf(toPointer<const CodeCell>(operand)));
      code.push_back({op, operand, notes[index].origin});
      if (points != nullptr)
        points->push_back(
            {&op == &parts.front() ? head : nullptr, &op == &parts.back() ? cell : nullptr, head});
    }
  }
  return code;
}

} // namespace boreal
