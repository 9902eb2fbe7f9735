#include "kernel/compiler/linker.hpp"

namespace boreal {

Lowered lower(const Code& code, Xt word, const Engine& engine, RelocationStack& relocations) {
  constexpr Cell entry = 1;
  Lowered lowered;
  lowered.cells.resize(2 * code.size() + 1, boost::container::default_init);
  lowered.notes.resize(2 * code.size() + 1, boost::container::default_init);
  CodeCell* const cells = lowered.cells.data();
  CellNote* const notes = lowered.notes.data();
  std::size_t size = 0;
  const auto add = [&](Cell bits, CellNote note) {
    cells[size] = {bits};
    notes[size++] = note;
  };

  PerLabel<std::size_t> labels;
  add(toCell(word), {Origin::None, Handler::None, false});
  relocations.clear();
  for (const Instruction instruction : code) {
    if (instruction.op == Op::Label) {
      labels.resize(std::max(labels.size(), instruction.label() + 1));
      labels[instruction.label()] = size;
      continue;
    }
    if (instruction.handler != Handler::None)
      add(engine.addressOf(instruction.handler), {instruction.origin, instruction.handler, false});
    const OperandKind kind = instruction.info().operand;
    if (kind == OperandKind::None)
      continue;
    const bool recurses = kind == OperandKind::Callee && instruction.word() == word;
    if (recurses || kind == OperandKind::Target)
      relocations.push(size);
    add(recurses                      ? entry
        : kind == OperandKind::Callee ? toCell(instruction.word()->code())
                                      : instruction.operand,
        {instruction.origin, Handler::None, kind == OperandKind::Target});
  }
  for (const Cell index : std::span(relocations.data(), relocations.size()))
    if (notes[index].isTarget)
      cells[index].bits = static_cast<Cell>(labels[static_cast<std::size_t>(cells[index].bits)]);
  lowered.cells.resize(size, boost::container::default_init);
  lowered.notes.resize(size, boost::container::default_init);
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
