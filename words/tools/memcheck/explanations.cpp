// What a refused access was meant to reach, and where that came from.

#include "kernel/compiler/lending.hpp"
#include "words/tools/memcheck/records.hpp"

#include <bit>

namespace boreal::memcheck {
namespace {

struct Object {
  std::string name;
  Cell begin = 0;
  Cell end = 0;
  /// Why none of it may be touched, if that is so.
  std::string_view gone;
  std::vector<Note> history;
};

Object objectOf(const Places& places, const Block& block) {
  Object object{format("a block of {}", counted(block.size, "byte")), block.begin(), block.end(), {}, {}};
  if (block.isFreed != 0) {
    object.gone = "which has been freed";
    object.history = places.describe(block.freed(), "the block was freed");
  }
  const std::string made = format("the block of {} was allocated", counted(block.size, "byte"));
  for (Note& note : places.describe(block.allocated(), made))
    object.history.push_back(std::move(note));
  return object;
}

Object namedObject(std::string name, Cell begin, Cell end, Position position) {
  Note note{format("{} was defined here, with {}", name, counted(end - begin, "byte")), position};
  return {std::move(name), begin, end, {}, {std::move(note)}};
}

/// The data between two gaps. It belongs to the word in front, unless the word behind holds its address, as
/// after HERE 100 ALLOT CONSTANT b.
Object dataBefore(const Records& records, std::vector<Extent>::const_iterator gap) {
  const Machine& m = records.m;
  const Cell begin = gap == records.gaps.begin() ? m.memory.data.region().begin : std::prev(gap)->end;
  const Cell end = gap == records.gaps.end() ? m.memory.data.here() : gap->begin;
  const auto wordAt = [&](Cell body) -> Xt {
    const auto& words = m.dictionary.words();
    const auto found = std::ranges::find_if(words, [&](Xt word) {
      return word->body == body && word->nameLength != 0 && word->serial >= m.dictionary.firstUserSerial;
    });
    return found == words.end() ? nullptr : *found;
  };
  const auto positionOf = [&](Xt word) { return m.dictionary.notes(word).position; };
  const Xt before = wordAt(begin);
  const Xt behind = gap == records.gaps.end() ? nullptr : wordAt(gap->end);
  const bool hasData =
      before != nullptr && before->kind >= WordKind::Create && before->kind != WordKind::Synonym;
  if (behind != nullptr && (behind->kind == WordKind::Constant || behind->kind == WordKind::Value) &&
      m.memory.allows(behind->body, cellSize, Access::Read))
    if (const Cell start = m.memory.fetch(behind->body); start >= begin + Cell{hasData} && start < end)
      return namedObject(std::string(behind->name()), start, end, positionOf(behind));
  if (hasData)
    return namedObject(std::string(before->name()), begin, end, positionOf(before));
  if (behind == nullptr)
    return {"the data at HERE", begin, end, {}, {}};
  return {format("the data in front of {}", behind->name()),
          begin,
          end,
          {},
          {{format("{} was defined here", behind->name()), positionOf(behind)}}};
}

std::optional<Object> objectInData(const Records& records, Cell address) {
  const auto gap = records.gapFrom(address);
  if (gap == records.gaps.end())
    return std::nullopt;
  const Object before = dataBefore(records, gap);
  const bool followsNothing = before.begin == before.end && !before.history.empty() &&
                              before.name.starts_with("the data") && address >= gap->begin;
  return followsNothing || gap->end - address <= 2 * cellSize ? dataBefore(records, gap + 1) : before;
}

/// The label of a local that has been lent may be found long after. So one counts only if the address lies in
/// the local or in its gaps, and one that is still lent is preferred.
std::optional<Object> objectInLocals(const Records& records, Cell address) {
  const Machine& m = records.m;
  const Cell* const cell = toPointer<const Cell>(address & -cellSize);
  std::optional<Object> best;
  for (Cell back = -localGap; back <= Locals::largestFrame + localGap; ++back) {
    if (!records.isAmongLocals(toCell(cell - back)))
      continue;
    const auto label = std::bit_cast<LocalLabel>(cell[-back]);
    if (label.seal != LocalLabel::usualSeal || label.record >= m.archive.size() ||
        label.local >= m.archive.record(label.record).localCount)
      continue;
    const Record& record = m.archive.record(label.record);
    const LocalName& local = m.archive.local(record, label.local);
    if (back > local.size + localGap)
      continue;
    const Cell begin = toCell(cell - back + 1);
    Object object = namedObject(format("the local {}", local.name), begin, begin + local.bytes,
                                m.archive.slot(record, std::min(local.slot, record.slotCount - 1)).position);
    if (local.bytes == 0 || m.memory.shadow->knowsSmall(begin, 1, Access::Read))
      return object;
    object.gone = "whose word has returned";
    if (!best)
      best = std::move(object);
  }
  return best;
}

std::optional<Object> objectMeant(const Records& records, Cell address) {
  const Machine& m = records.m;
  if (m.memory.data.region().contains(address))
    return objectInData(records, address);
  if (records.isAmongLocals(address))
    return objectInLocals(records, address);
  const Block* const block = records.blocks.nearest(address);
  return block == nullptr ? std::nullopt : std::optional(objectOf(records.places, *block));
}

} // namespace

void explainAccess(const Records& records, Cell address, Cell length, Access access) {
  std::optional<Object> object = length > 0 ? objectMeant(records, address) : std::nullopt;
  if (!object)
    return;
  const Cell offset = address - object->begin;
  const std::string what = format("{} {} at offset {}", access == Access::Read ? "reading" : "writing",
                                  counted(length, "byte"), offset);
  const std::string whole =
      object->gone.empty() ? object->name : format("{}, {}", object->name, object->gone);
  const UCell reach = static_cast<UCell>(address) + static_cast<UCell>(length);
  ForthError error;
  error.code = static_cast<Cell>(Throw::InvalidAddress);
  error.message = "invalid memory address: ";
  if (offset < 0)
    error.message += format("{} begins {} before the start of {}", what, counted(-offset, "byte"), whole);
  else if (reach > static_cast<UCell>(object->end))
    error.message +=
        format("{} goes {} past the end of {}", what, counted(reach - object->end, "byte"), whole);
  else if (!object->gone.empty())
    error.message += format("{} of {}", what, whole);
  else
    return;
  error.history = std::move(object->history);
  throw error; // NOLINT(cert-err09-cpp,misc-throw-by-value-catch-by-reference)
}

ForthError explainRefusal(const Records& records, Cell address, Throw code) {
  ForthError error;
  error.code = static_cast<Cell>(code);
  if (const Block* const block = records.blocks.around(address)) {
    Object object = objectOf(records.places, *block);
    const Cell offset = address - object.begin;
    error.message = format("{} failed: the address is {} of {}{}{}", code == Throw::Free ? "FREE" : "RESIZE",
                           offset == 0 ? "that" : format("at offset {}", offset), object.name,
                           object.gone.empty() ? "" : ", ", object.gone);
    error.history = std::move(object.history);
  }
  return error;
}

} // namespace boreal::memcheck
