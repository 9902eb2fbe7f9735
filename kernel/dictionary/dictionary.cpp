#include "kernel/dictionary/dictionary.hpp"

#include <algorithm>

namespace boreal {
namespace {

constexpr std::size_t mostWordlists = 16 * mebi;

std::uint32_t hashIn(std::uint32_t nameHash, WordlistId list) {
  return nameHash + static_cast<std::uint32_t>(list) * 0x9E3779B1U;
}

} // namespace

Dictionary::Dictionary(Memory& memory, std::size_t headerBytes) : headers_(memory, headerBytes) {
  buckets_.resize(2, none);
  order = {addWordlist(), addWordlist()};
}

Xt Dictionary::add(std::string_view name, WordKind kind, Cell parameter, Position position) {
  if (name.size() > longestName)
    fail(Throw::NameTooLong, "name too long: the limit is {} bytes", longestName);
  const Xt word = headers_.add(name);
  Word& header = edit(word);
  header.kind = kind;
  header.parameter = parameter;
  header.serial = nextSerial_++;
  header.wordlist = current;
  if (headers_.indexOf(word) == entries_.size())
    entries_.push_back({});
  notes(word) = {};
  notes(word).position = position;
  notes(word).maker = running == nullptr ? 0 : headers_.indexOf(running) + 1;
  words_.push_back(word);
  return word;
}

Xt Dictionary::makerOf(Xt word) const {
  const std::uint32_t number = notes(word).maker;
  const Xt maker = number == 0 ? nullptr : headers_.at(number - 1);
  return isLive(toCell(maker)) && maker->serial < word->serial ? maker : nullptr;
}

void Dictionary::reveal(Xt word) {
  if (word->revealed || word->nameLength == 0)
    return;
  while (words_.size() > buckets_.size() / 2)
    doubleBuckets();
  Entry& entry = entries_[headers_.indexOf(word)];
  const NameKey key = keyOf(word->name());
  entry.start = key.start;
  entry.hash = hashIn(key.hash, word->wordlist);
  entry.next = std::exchange(bucket(entry.hash), headers_.indexOf(word));
  edit(word).previous = std::exchange(wordlist(word->wordlist).newest, word);
  edit(word).revealed = true;
}

void Dictionary::hide(Xt word) {
  if (!word->revealed)
    return;
  const std::uint32_t index = headers_.indexOf(word);
  std::uint32_t* inBucket = &bucket(entries_[index].hash);
  while (*inBucket != index)
    inBucket = &entries_[*inBucket].next;
  *inBucket = entries_[index].next;
  Xt* inList = &wordlist(word->wordlist).newest;
  while (*inList != word)
    inList = &edit(*inList).previous;
  *inList = word->previous;
  edit(word).revealed = false;
}

/// Each chain is dealt onto two, in order, so that newer words still hide older ones.
void Dictionary::doubleBuckets() {
  const std::size_t half = buckets_.size();
  buckets_.resize(2 * half, none);
  for (std::size_t i = 0; i < half; ++i) {
    std::uint32_t* low = &buckets_[i];
    std::uint32_t* high = &buckets_[i + half];
    for (std::uint32_t index = *low; index != none; index = entries_[index].next) {
      std::uint32_t*& tail = (entries_[index].hash & half) != 0 ? high : low;
      *tail = index;
      tail = &entries_[index].next;
    }
    *low = *high = none;
  }
}

void Dictionary::remove(Xt word) {
  hide(word);
  if (word->kind == WordKind::User)
    userBytes = std::min(userBytes, word->parameter);
  words_.erase(std::find(words_.rbegin(), words_.rend(), word).base() - 1);
  headers_.remove(word);
  if (latest == word)
    latest = words_.back();
}

void Dictionary::removeFrom(Xt word) {
  const UCell serial = word->serial;
  while (words_.back()->serial >= serial)
    remove(words_.back());
  while (wordlists_.back().serial > serial)
    wordlists_.pop_back();
  for (Wordlist& list : wordlists_)
    if (list.name != nullptr && list.name->kind == WordKind::Removed)
      list.name = nullptr;
  const auto gone = [this](WordlistId list) { return static_cast<std::size_t>(list) >= wordlists_.size(); };
  order.erase(std::remove_if(order.begin(), order.end(), gone), order.end());
  if (gone(current))
    current = forth;
}

inline Xt Dictionary::lookUp(std::string_view name, NameKey key, WordlistId list) const {
  const std::uint32_t hash = hashIn(key.hash, list);
  for (std::uint32_t index = buckets_[hash & (buckets_.size() - 1)]; index != none;
       index = entries_[index].next) {
    if (entries_[index].hash != hash || entries_[index].start != key.start)
      continue;
    const Xt word = headers_.at(index);
    if (word->wordlist == list && word->nameLength == name.size() &&
        (wordlist(list).caseSensitive ? word->name() == name
                                      : name.size() <= NameKey::width || sameName(word->name(), name)))
      return word;
  }
  return nullptr;
}

[[gnu::flatten]] Xt Dictionary::findIn(std::string_view name, WordlistId list) const {
  return lookUp(name, keyOf(name), list);
}

[[gnu::flatten]] Xt Dictionary::find(std::string_view name) const {
  const NameKey key = keyOf(name);
  Xt yielding = nullptr;
  for (std::size_t i = order.size(); i-- > 0;) {
    if (const Xt word = lookUp(name, key, order[i])) {
      if (!word->yields)
        return word;
      yielding = word;
    }
  }
  return yielding;
}

Xt Dictionary::findOldest(std::string_view name) const {
  const auto* const found = std::ranges::find(words_, name, &Word::name);
  return found == words_.end() ? nullptr : *found;
}

void Dictionary::save(ImageWriter& image) const {
  headers_.save(image);
  entries_.save(image);
  buckets_.save(image);
  words_.save(image);
  image.array<Wordlist>({wordlists_.data(), wordlists_.size()});
  image.array<WordlistId>({order.data(), order.size()});
  image.value(current);
  image.value(latest);
  image.value(firstUserSerial);
  image.value(userBytes);
  image.value(nextSerial_);
}

void Dictionary::restore(ImageReader& image) {
  headers_.restore(image);
  entries_.restore(image);
  buckets_.restore(image);
  words_.restore(image);
  const std::span<Wordlist> lists = image.array<Wordlist>();
  wordlists_.assign(lists.begin(), lists.end());
  const std::span<WordlistId> searched = image.array<WordlistId>();
  order.assign(searched.begin(), searched.end());
  image.read(current);
  image.read(latest);
  image.read(firstUserSerial);
  image.read(userBytes);
  image.read(nextSerial_);
}

void Dictionary::failToken(Cell token) const {
  if (!headers_.holds(token))
    fail(Throw::InvalidAddress, "invalid memory address: {} is not an execution token or a name token",
         token);
  const Xt word = toPointer<const Word>(token);
  fail(Throw::InvalidAddress, "{} no longer exists: MARKER, FORGET or an error removed it",
       word->nameLength == 0 ? "this nameless word" : word->name());
}

WordlistId Dictionary::addWordlist(bool caseSensitive) {
  if (wordlists_.size() == mostWordlists)
    fail(Throw::DictionaryOverflow, "dictionary overflow: the limit is {} wordlists", mostWordlists);
  wordlists_.push_back({nullptr, nextSerial_, caseSensitive, nullptr});
  return static_cast<WordlistId>(wordlists_.size() - 1);
}

WordlistId Dictionary::checkedWordlist(Cell wid) const {
  if (!isWordlist(wid))
    fail(Throw::InvalidAddress, "invalid memory address: {} is not a wordlist", wid);
  return static_cast<WordlistId>(wid - firstWid);
}

} // namespace boreal
