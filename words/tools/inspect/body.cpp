#include "words/tools/inspect/body.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/inspect/parts.hpp"

namespace boreal {

Body::Body(const Machine& machine, Xt word)
    : dictionary(machine.dictionary), archive(machine.archive), memory(machine.memory),
      record(recordOf(machine, word)), first(partsFrom(machine, word).front().first), end(record.slotCount),
      files_(machine.sourceFiles), breaks_(end), declarations_(end) {
  for (std::size_t slot = first; slot < end; ++slot)
    if ((*this)[slot].kind == SlotKind::Address)
      breaks_[target(slot)] = true;
  for (std::size_t i = 0; i < record.localCount; ++i)
    declarations_[archive.local(record, i).slot] = true;
  marks = archive.marks(dictionary.notes(word).record);
  if (!canRunMarks())
    marks.clear();
  std::erase_if(marks, [this](const Mark& mark) { return mark.first < first; });
  for (const Mark& mark : marks)
    breaks_[mark.first] = true;
}

/// Items may be the numbers of slots, which are others in a part that is shown alone. A word that parses must
/// be reached by its name.
bool Body::canRunMarks() const {
  Xt word = nullptr;
  return std::ranges::all_of(marks, [&](const Mark& mark) {
    if (mark.kind == Mark::Push || mark.kind == Mark::Drop)
      return first == 0;
    if (mark.kind == Mark::Text)
      return dictionary.findIn(word->name(), word->wordlist) == word;
    word = mark.word();
    return dictionary.isLive(mark.value) && word->serial < record.word->serial;
  });
}

Xt Body::bootWord(std::string_view name) const {
  return *std::ranges::find(dictionary.words(), name, &Word::name);
}

bool Body::isWord(std::size_t slot, std::string_view bootName) const {
  if (slot >= end || (*this)[slot].kind != SlotKind::Word)
    return false;
  const Xt word = (*this)[slot].word();
  return word->serial < dictionary.firstUserSerial && word->name() == bootName;
}

bool Body::isStraight(std::size_t slot, std::size_t count) const {
  for (std::size_t i = slot + 1; i < slot + count; ++i)
    if (i >= end || breaks_[i] || declarations_[i])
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
  return isWord(slot + 1, "(STRING)") ? literal((*this)[slot].value) : std::nullopt;
}

std::optional<std::string_view> Body::literal(Cell counted) const {
  constexpr Cell cell = sizeof(Cell);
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
  std::string_view line = files_.line(position);
  line.remove_prefix(std::min<std::size_t>(position.column - 1, line.size()));
  return {line.begin(), std::ranges::find_if(line, isBlank)};
}

std::string Body::writtenBefore(std::size_t slot) const {
  const Position position = (*this)[slot].position;
  const std::string_view line = files_.line(position).substr(0, position.column - 1);
  const auto last = std::find_if_not(line.rbegin(), line.rend(), isBlank);
  return {std::find_if(last, line.rend(), isBlank).base(), last.base()};
}

} // namespace boreal
