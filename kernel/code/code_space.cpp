#include "kernel/code/code_space.hpp"

namespace boreal {
namespace {

bool isBoundary(const CellNote* note) {
  return note == nullptr || (note->handler == Handler::None && note->origin == Origin::None);
}

} // namespace

CodeSpace::CodeSpace(Memory& memory, std::size_t bytes)
    : space_(bytes, layout::code), begin_(reinterpret_cast<CodeAddress>(space_.view().begin())),
      end_(reinterpret_cast<CodeAddress>(space_.view().end())) {
  memory.expose(space_.view(), Access::Read);
  lasting_.reserve(32 * kibi);
}

CodeAddress CodeSpace::allocate(std::span<const CellNote> notes, Area area) {
  if (notes.size() > static_cast<std::size_t>(scratch() - memp()))
    fail(Throw::DictionaryOverflow, "dictionary overflow: code space is limited to {} (raise it with -m)",
         formatSize(space_.view().size()));
  if (area == Area::Scratch) {
    scratch_.insert(scratch_.begin(), notes.begin(), notes.end());
    return scratch();
  }
  const CodeAddress start = memp();
  lasting_.insert(lasting_.end(), notes.begin(), notes.end());
  space_.prepare(lasting_.size() * sizeof(CodeCell));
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
  const auto& notes = address < memp() ? lasting_ : scratch_;
  const CellNote* last = first;
  while (last != notes.data() + notes.size() && !isBoundary(last))
    ++last;
  return {first, last};
}

CodeAddress CodeSpace::startOf(CodeAddress address) const {
  while (!isBoundary(noteAt(toCell(address - 1))))
    --address;
  return address;
}

} // namespace boreal
