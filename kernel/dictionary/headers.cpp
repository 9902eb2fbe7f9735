#include "kernel/dictionary/headers.hpp"

#include <cstring>

namespace boreal {
namespace {

constexpr std::size_t removedKept = 4096;

std::size_t roomForNames(std::size_t bytes) { return roundUp(bytes / 2, 64 * kibi); }

} // namespace

Headers::Headers(Memory& memory, std::size_t bytes)
    : space_(roomForNames(bytes) + bytes, memory.layout.headers() - roomForNames(bytes), roomForNames(bytes)),
      first_(reinterpret_cast<Xt>(space_.view().begin() + roomForNames(bytes))),
      names_(reinterpret_cast<const char*>(first_)), bytes_(bytes) {
  memory.expose(space_.view(), Access::Read);
}

void Headers::overflow() const {
  fail(Throw::DictionaryOverflow, "dictionary overflow: {} of word headers are full (raise it with -m)",
       formatSize(bytes_));
}

/// A name's room is recorded in the byte before it, so that a header that is used again can keep it.
const char* Headers::storeName(std::string_view name, Xt reused) {
  const char* place = reused == nullptr ? nullptr : reused->nameText;
  if (place == nullptr || static_cast<unsigned char>(place[-1]) < name.size()) {
    const std::size_t room = name.size() | 7;
    if (static_cast<std::size_t>(names_ - space_.view().begin()) <= room)
      overflow();
    names_ -= room + 1;
    space_.useDownTo(names_);
    *space_.writable(names_) = static_cast<char>(room);
    place = names_ + 1;
  }
  if (!name.empty())
    std::memmove(space_.writable(place), name.data(), name.size());
  return place;
}

Xt Headers::add(std::string_view name) {
  const bool full = (count_ + 1) * sizeof(Word) > bytes_;
  const bool nearlyFull = full || names_ - space_.view().begin() < 1024;
  const Xt reused = removed_.size() > (nearlyFull ? 0 : removedKept) ? removed_.front() : nullptr;
  if (full && reused == nullptr)
    overflow();
  const char* text = storeName(name, reused);
  Xt word = reused;
  if (reused != nullptr) {
    removed_.pop_front();
  } else {
    word = first_ + count_++;
    space_.useUpTo(first_ + count_);
  }
  Word& header = edit(word);
  header = Word{};
  header.nameText = text;
  header.nameLength = static_cast<std::uint8_t>(name.size());
  return word;
}

void Headers::remove(Xt word) {
  Word& header = edit(word);
  header.kind = WordKind::Removed;
  header.revealed = false;
  header.native = nullptr;
  header.previous = nullptr;
  removed_.push_back(word);
}

void Headers::save(ImageWriter& image) const {
  const char* const start = pageStart(names_);
  image.value(first_);
  image.value(count_);
  image.value(start);
  char* const copy = image.pages({start, reinterpret_cast<const char*>(first_ + count_)}).data();
  for (Word& header : std::span(reinterpret_cast<Word*>(copy + (toCell(first_) - toCell(start))), count_))
    header.native = nullptr;
  image.array<Xt>(std::vector<Xt>(removed_.begin(), removed_.end()));
}

void Headers::restore(ImageReader& image) {
  image.expect(first_);
  image.read(count_);
  image.read(names_);
  requireRoom(count_ * sizeof(Word), bytes_);
  requireRoom(static_cast<std::size_t>(toCell(first_) - toCell(names_)), roomForNames(bytes_));
  space_.borrow(names_, image.pages());
  for (const Xt word : image.array<Xt>())
    removed_.push_back(word);
}

} // namespace boreal
