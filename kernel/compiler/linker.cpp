#include "kernel/compiler/linker.hpp"

namespace boreal {

Lowered lower(const Code& code, Xt word, const Engine& engine, RelocationStack& relocations) {
  constexpr Cell entry = 1;
  PerLabel<Cell> labels(labelCount(code));
  Cell size = entry;
  for (const Instruction& instruction : code) {
    if (instruction.op == Op::Label)
      labels[instruction.label()] = size;
    else
      size += Cell{instruction.handler != Handler::None} + Cell{instruction.info().hasOperand()};
  }

  Lowered lowered;
  lowered.cells.resize(static_cast<std::size_t>(size), boost::container::default_init);
  lowered.notes.resize(static_cast<std::size_t>(size));
  std::size_t next = 0;
  const auto add = [&next, cells = lowered.cells.data(), notes = lowered.notes.data()](Cell bits,
                                                                                       CellNote note) {
    cells[next] = {bits};
    notes[next++] = note;
  };
  add(toCell(word), {});
  relocations.clear();
  for (const Instruction& instruction : code) {
    if (instruction.op == Op::Label)
      continue;
    if (instruction.handler != Handler::None)
      add(engine.addressOf(instruction.handler), {instruction.origin, instruction.handler});
    const Primitive& info = instruction.info();
    Cell operand = instruction.operand;
    if (info.hasTarget() || (instruction.op == Op::Call && instruction.word() == word)) {
      relocations.push(next);
      operand = info.hasTarget() ? labels[instruction.label()] : entry;
    } else if (instruction.op == Op::Call) {
      operand = toCell(instruction.word()->code());
    }
    if (info.hasOperand())
      add(operand, {instruction.origin, Handler::None, info.hasTarget()});
  }
  return lowered;
}

CodeAddress link(const Lowered& lowered, RelocationStack& relocations, CodeSpace& space, CodeSpace::Area area,
                 Observer* observer) {
  const CodeAddress base = space.allocate({lowered.notes.data(), lowered.notes.size()}, area);
  CodeCell* cells = space.writable(base);
  std::copy(lowered.cells.begin(), lowered.cells.end(), cells);
  if (observer != nullptr)
    observer->copied(lowered, base);
  while (relocations.size() > 0) {
    const std::size_t index = relocations.pop();
    const Cell relative = cells[index].bits;
    cells[index].bits = toCell(base + relative);
    if (observer != nullptr)
      observer->relocated(index, relative, base);
  }
  return base + 1;
}

} // namespace boreal
