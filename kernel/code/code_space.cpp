#include "kernel/code/code_space.hpp"

namespace boreal {
namespace {

bool isBoundary(const CellNote* note) {
  return note == nullptr || (note->handler == Handler::None && note->origin == Origin::None);
}

} // namespace

CodeSpace::CodeSpace(Memory& memory, std::size_t bytes)
    : space_(bytes, memory.layout.code()), begin_(reinterpret_cast<CodeAddress>(space_.view().begin())),
      end_(reinterpret_cast<CodeAddress>(space_.view().end())) {
  memory.expose(space_.view(), Access::Read);
}

CodeAddress CodeSpace::allocate(std::span<const CellNote> notes, Area area) {
  if (notes.size() > static_cast<std::size_t>(scratch() - memp()))
    fail(Throw::DictionaryOverflow, "dictionary overflow: code space is limited to {} (raise it with -m)",
         formatSize(space_.view().size()));
  if (area == Area::Scratch) {
    scratch_.insert(scratch_.begin(), notes.begin(), notes.end());
    space_.useTail(scratch());
    return scratch();
  }
  const CodeAddress start = memp();
  lasting_.append(notes);
  space_.useUpTo(memp());
  return start;
}

const CellNote* CodeSpace::noteAt(Cell address) const {
  if (address % Cell{sizeof(CodeCell)} != 0 || address < toCell(begin_) || address >= toCell(end_))
    return nullptr;
  const auto cell = toPointer<const CodeCell>(address);
  if (cell < memp())
    return &lasting_[static_cast<std::size_t>(cell - begin_)];
  return cell >= scratch() ? &scratch_[static_cast<std::size_t>(cell - scratch())] : nullptr;
}

bool CodeSpace::isInstruction(Cell address) const {
  const CellNote* note = noteAt(address);
  return note != nullptr && note->handler != Handler::None;
}

std::span<const CellNote> CodeSpace::notesFrom(CodeAddress address) const {
  const CellNote* const first = noteAt(toCell(address));
  const CellNote* const end = address < memp() ? lasting_.end() : scratch_.data() + scratch_.size();
  const CellNote* last = first;
  while (last != end && !isBoundary(last))
    ++last;
  return {first, last};
}

CodeAddress CodeSpace::startOf(CodeAddress address) const {
  while (!isBoundary(noteAt(toCell(address - 1))))
    --address;
  return address;
}

void CodeSpace::save(ImageWriter& image) const {
  image.value(begin_);
  lasting_.save(image);
  std::vector<CodeCell> operands;
  for (std::size_t i = 0; i < lasting_.size(); ++i)
    if (lasting_[i].handler == Handler::None)
      operands.push_back(begin_[i]);
  // The loop that restores reads one ahead.
  operands.push_back({});
  image.array<CodeCell>(operands);
}

void CodeSpace::restore(ImageReader& image, const void* const* handlers, Cell count) {
  image.expect(begin_);
  lasting_.restore(image);
  requireRoom(lasting_.size(), static_cast<std::size_t>(end_ - begin_));
  space_.useUpTo(memp());
  const CodeCell* operand = image.array<CodeCell>().data();
  CodeCell* cell = writable(begin_);
  // Operands and handlers come in no pattern, so this chooses between them without a jump.
  Handler before = Handler::None;
  for (const CellNote& note : lasting_) {
    const bool isOperand = note.handler == Handler::None;
    const Cell mask = toFlag(isOperand);
    const Cell handler = toCell(handlers[static_cast<Cell>(note.handler) & ~mask]);
    const Cell saved = std::exchange(before, note.handler) == handlerOf(Op::Hot) ? count : operand->bits;
    cell++->bits = (saved & mask) | (handler & ~mask);
    operand -= mask;
  }
}

} // namespace boreal
