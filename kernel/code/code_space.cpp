#include "kernel/code/code_space.hpp"

namespace boreal {
namespace {

bool isBoundary(const CellNote* note) {
  return note == nullptr || (note->handler == Handler::None && note->origin == Origin::None);
}

} // namespace

CodeSpace::CodeSpace(Memory& memory, std::size_t bytes)
    : shadow_(memory.shadow.get()), space_(bytes, memory.layout.code()),
      begin_(reinterpret_cast<CodeAddress>(space_.view().begin())),
      end_(reinterpret_cast<CodeAddress>(space_.view().end())),
      counters_(space_.view().size() / sizeof(CodeCell) * sizeof(std::int32_t)), firstUnused_(begin_),
      unusedEnd_(end_) {
  memory.expose(space_.view(), Access::Read);
}

CodeAddress CodeSpace::allocate(std::span<const CellNote> notes, Area area) {
  if (notes.size() > static_cast<std::size_t>(scratch() - memp()))
    fail(Throw::DictionaryOverflow, "dictionary overflow: code space is limited to {} (raise it with -m)",
         formatSize(space_.view().size()));
  const CodeAddress start = area == Area::Scratch ? scratch() - notes.size() : memp();
  if (area == Area::Scratch) {
    scratch_.insert(scratch_.begin(), notes.begin(), notes.end());
    space_.useTail(start);
  } else {
    space_.useUpTo(start + notes.size());
    lasting_.append(notes);
  }
  if (start < firstUnused_ || start + notes.size() > unusedEnd_)
    std::fill_n(&counterOf(start), notes.size(), 0);
  else if (notes.size() > 1 && notes[1].handler == handlerOf(Op::Hot))
    counterOf(start + 1) = 0; // A fresh page that is read before it is written faults twice.
  firstUnused_ = std::max(firstUnused_, memp());
  unusedEnd_ = std::min(unusedEnd_, scratch());
  return start;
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

void CodeSpace::save(ImageWriter& image, Cell anyHandler) const {
  image.value(begin_);
  lasting_.save(image);
  std::vector<std::int8_t> handlerMasks(lasting_.size());
  auto* const cells = reinterpret_cast<Cell*>(
      image.pages({reinterpret_cast<const char*>(begin_), reinterpret_cast<const char*>(memp())}).data());
  for (std::size_t i = 0; i < lasting_.size(); ++i) {
    handlerMasks[i] = lasting_[i].handler == Handler::None ? 0 : -1;
    cells[i] -= anyHandler & Cell{handlerMasks[i]};
  }
  image.array<std::int8_t>(handlerMasks);
}

void CodeSpace::restore(ImageReader& image, Cell anyHandler) {
  image.expect(begin_);
  lasting_.restore(image);
  requireRoom(lasting_.size(), static_cast<std::size_t>(end_ - begin_));
  space_.borrow(space_.view().begin(), image.pages(), [&](char* pages) {
    auto* cell = reinterpret_cast<Cell*>(pages);
    for (const std::int8_t mask : image.array<std::int8_t>())
      *cell++ += anyHandler & Cell{mask};
  });
  firstUnused_ = memp();
}

} // namespace boreal
