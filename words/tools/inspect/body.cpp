#include "words/tools/inspect/body.hpp"

#include "words/tools/inspect/parts.hpp"

namespace boreal {

Body::Body(const Machine& machine, Xt word)
    : machine(machine), record(recordOf(machine, word)), first(partsFrom(machine, word).front().first),
      end(record.slotCount), targets_(end), declarations_(end) {
  for (std::size_t slot = first; slot < end; ++slot)
    if ((*this)[slot].kind == SlotKind::Address)
      targets_[target(slot)] = true;
  for (std::size_t i = 0; i < record.localCount; ++i)
    declarations_[machine.archive.local(record, i).slot] = true;
}

bool Body::isWord(std::size_t slot, std::string_view bootName) const {
  if (slot >= end || (*this)[slot].kind != SlotKind::Word)
    return false;
  const Xt word = (*this)[slot].word();
  return word->serial < machine.dictionary.firstUserSerial && word->name() == bootName;
}

bool Body::isJump(std::size_t slot, std::string_view bootName) const {
  return slot < end && (*this)[slot].kind == SlotKind::Address && isWord(slot + 1, bootName);
}

bool Body::isStraight(std::size_t slot, std::size_t count) const {
  for (std::size_t i = slot + 1; i < slot + count; ++i)
    if (i >= end || targets_[i] || declarations_[i])
      return false;
  return slot + count < end;
}

bool Body::matches(std::size_t slot, const Pattern& pattern) const {
  if (!isStraight(slot, pattern.size()))
    return false;
  for (const auto& item : pattern) {
    const Cell* number = std::get_if<Cell>(&item);
    if (number != nullptr ? (*this)[slot].kind != SlotKind::Number || (*this)[slot].value != *number
                          : !isWord(slot, std::get<std::string_view>(item)))
      return false;
    ++slot;
  }
  return true;
}

std::optional<std::string_view> Body::text(std::size_t slot) const {
  constexpr Cell cell = sizeof(Cell);
  const Memory& memory = machine.memory;
  if (!isWord(slot + 1, "(STRING)"))
    return std::nullopt;
  const Cell counted = (*this)[slot].value;
  if (!memory.literals.memory().contains(counted, cell) ||
      !memory.allows(counted + cell, memory.fetch(counted), Access::Read))
    return std::nullopt;
  return memory.text(counted + cell, memory.fetch(counted));
}

bool Body::oneToken(std::size_t slot, std::size_t count) const {
  return slot + count <= end && (*this)[slot].position == (*this)[slot + count - 1].position;
}

std::string Body::written(std::size_t slot) const {
  const Position position = (*this)[slot].position;
  std::string_view line = machine.sourceFiles.line(position);
  line.remove_prefix(std::min<std::size_t>(position.column - 1, line.size()));
  return {line.begin(), std::ranges::find_if(line, isBlank)};
}

std::string Body::writtenBefore(std::size_t slot) const {
  const Position position = (*this)[slot].position;
  const std::string_view line = machine.sourceFiles.line(position).substr(0, position.column - 1);
  const auto last = std::find_if_not(line.rbegin(), line.rend(), isBlank);
  return {std::find_if(last, line.rend(), isBlank).base(), last.base()};
}

} // namespace boreal
