// Words by name: wordlists, the search order and one hash table over all of them.
#pragma once

#include "kernel/dictionary/headers.hpp"
#include "kernel/dictionary/name_key.hpp"
#include "kernel/memory/flat_vector.hpp"

#include <boost/container/vector.hpp>

namespace boreal {

struct Wordlist {
  Xt newest = nullptr;
  /// The serial number that the next word had when the list was made.
  UCell serial = 0;
  bool caseSensitive = false;
  /// The vocabulary that names it, if any.
  Xt name = nullptr;
};

class Dictionary {
public:
  static constexpr std::size_t longestName = 255;
  static constexpr std::size_t longestOrder = 64;
  static constexpr WordlistId forth{0};
  /// The helpers of the boot dictionary.
  static constexpr WordlistId internals{1};

  Dictionary(Memory& memory, std::size_t headerBytes);

  /// Makes a header in the current wordlist. It cannot be found until it is revealed.
  Xt add(std::string_view name, WordKind kind, Cell parameter, Position position = {});
  void reveal(Xt word);
  void hide(Xt word);
  void remove(Xt word);
  /// Removes this word, every later one, and the wordlists made since.
  void removeFrom(Xt word);

  [[nodiscard]] Xt find(std::string_view name) const;
  [[nodiscard]] Xt findIn(std::string_view name, WordlistId list) const;
  /// The first word that ever had exactly this name, whatever hides it now.
  [[nodiscard]] Xt findOldest(std::string_view name) const;

  /// Turns a cell into an xt or a name token, or throws.
  [[nodiscard]] Xt checked(Cell token) const {
    if (!isLive(token))
      failToken(token);
    return toPointer<const Word>(token);
  }
  [[nodiscard]] bool isLive(Cell token) const {
    return headers_.holds(token) && toPointer<const Word>(token)->kind != WordKind::Removed;
  }

  [[nodiscard]] Word& edit(Xt word) const { return headers_.edit(word); }
  [[nodiscard]] WordNotes& notes(Xt word) { return entries_[headers_.indexOf(word)].notes; }
  [[nodiscard]] const WordNotes& notes(Xt word) const { return entries_[headers_.indexOf(word)].notes; }
  /// What the compiler runs for an immediate word, and appends for another.
  [[nodiscard]] Xt compilationOf(Xt name) const {
    const Cell own = notes(name).compilation;
    const Cell action = own != 0 || !name->immediate ? own : notes(name->xt()).compilation;
    return action == 0 ? name->xt() : checked(action);
  }
  /// The word in the source that made this one, or null.
  [[nodiscard]] Xt makerOf(Xt word) const;
  [[nodiscard]] const Headers& headers() const { return headers_; }
  /// All words, oldest first.
  [[nodiscard]] const FlatVector<Xt>& words() const { return words_; }
  [[nodiscard]] UCell nextSerial() const { return nextSerial_; }

  WordlistId addWordlist(bool caseSensitive = false);
  [[nodiscard]] Wordlist& wordlist(WordlistId list) { return wordlists_[static_cast<std::size_t>(list)]; }
  [[nodiscard]] const Wordlist& wordlist(WordlistId list) const {
    return wordlists_[static_cast<std::size_t>(list)];
  }
  /// A wid is a number that a program is unlikely to arrive at by mistake.
  static Cell widOf(WordlistId list) { return firstWid + static_cast<Cell>(list); }
  [[nodiscard]] bool isWordlist(Cell wid) const {
    return static_cast<UCell>(wid) - firstWid < wordlists_.size();
  }
  [[nodiscard]] WordlistId checkedWordlist(Cell wid) const;

  void save(ImageWriter& image) const;
  /// The dictionary must be empty.
  void restore(ImageReader& image);

  /// The last of these is searched first.
  boost::container::vector<WordlistId> order;
  WordlistId current = forth;
  /// The word that IMMEDIATE and DOES> change.
  Xt latest = nullptr;
  /// The word that the outer interpreter is running, which counts as the maker of new words.
  Xt running = nullptr;
  /// Words with a lower serial number belong to the boot dictionary and cannot be forgotten.
  UCell firstUserSerial = 0;
  /// How much of each user area has been given out.
  Cell userBytes = sizeof(UserArea);

private:
  static constexpr Cell firstWid = 0x1D00'0000;
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Entry {
    UCell start = 0;
    std::uint32_t hash = 0;
    /// The next older word in the same bucket.
    std::uint32_t next = none;
    WordNotes notes;
  };

  [[nodiscard]] Xt lookUp(std::string_view name, NameKey key, WordlistId list) const;
  [[noreturn]] void failToken(Cell token) const;
  std::uint32_t& bucket(std::uint32_t hash) { return buckets_[hash & (buckets_.size() - 1)]; }
  void doubleBuckets();

  Headers headers_;
  FlatVector<Entry> entries_;
  FlatVector<std::uint32_t> buckets_;
  FlatVector<Xt> words_;
  boost::container::vector<Wordlist> wordlists_;
  UCell nextSerial_ = 1;
};

} // namespace boreal
