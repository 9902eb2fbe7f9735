#include "kernel/dictionary/headers.hpp"

#include <cstring>

namespace boreal {
namespace {

constexpr std::size_t removedKept = 4096;

} // namespace

Headers::Headers(Memory& memory, std::size_t bytes)
    : space_(bytes, layout::headers), first_(reinterpret_cast<Xt>(space_.view().begin())),
      names_(space_.view().end()) {
  memory.expose(space_.view(), Access::Read);
}

void Headers::overflow() const {
  fail(Throw::DictionaryOverflow, "dictionary overflow: {} of word headers are full (raise it with -m)",
       formatSize(space_.view().size()));
}

/// A name's room is recorded in the byte before it, so that a header that is used again can keep it.
const char* Headers::storeName(std::string_view name, Xt reused) {
  const char* place = reused == nullptr ? nullptr : reused->nameText;
  if (place == nullptr || static_cast<unsigned char>(place[-1]) < name.size()) {
    const std::size_t room = name.size() | 7;
    if (toCell(names_ - room - 1) < toCell(first_ + count_ + 1))
      overflow();
    names_ -= room + 1;
    *space_.writable(names_) = static_cast<char>(room);
    place = names_ + 1;
  }
  if (!name.empty())
    std::memmove(space_.writable(place), name.data(), name.size());
  return place;
}

Xt Headers::add(std::string_view name) {
  const bool nearlyFull = names_ - reinterpret_cast<const char*>(first_ + count_) < 1024;
  const Xt reused = removed_.size() > (nearlyFull ? 0 : removedKept) ? removed_.front() : nullptr;
  const char* text = storeName(name, reused);
  Xt word = reused;
  if (reused != nullptr) {
    removed_.pop_front();
  } else {
    word = first_ + count_++;
    space_.prepare(count_ * sizeof(Word));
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

} // namespace boreal
