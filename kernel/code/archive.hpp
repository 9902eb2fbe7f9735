// What :S held at each semicolon. Backtraces, SEE and DBG speak from it of the words that the user wrote.
#pragma once

#include "kernel/code/instruction.hpp"
#include "kernel/memory/flat_vector.hpp"

#include <string>
#include <vector>

namespace boreal {

enum class SlotKind : std::uint8_t { Word, Number, Address };

struct Slot {
  /// The value of a relative address that is still to be filled in.
  static constexpr Cell hole = -1;

  Cell value = 0;
  Position position;
  SlotKind kind = SlotKind::Number;

  [[nodiscard]] Xt word() const { return toPointer<const Word>(value); }
};

struct LocalName {
  std::string name;
  /// In cells, in the frame.
  Cell offset = 0;
  Cell size = 1;
  /// The address of the xts that compile its fetch, its TO and its +TO.
  Cell type = 0;
  /// How many slots there were when it was declared.
  std::uint32_t slot = 0;
  /// A buffer may not fill its last cell.
  Cell bytes = size * cellSize;
};

/// A word of the source that worked on the structure of a definition, or what such a word needed.
struct Mark {
  enum Kind : std::uint8_t {
    Compiled,    ///< The name token of an immediate word.
    Interpreted, ///< The name token of a word between brackets.
    Text,        ///< A literal: what the word before has parsed.
    Push,        ///< An item that was put on the stack for a later mark.
    Drop,
  };
  static constexpr std::size_t mostSlots = 8191;
  static constexpr std::size_t mostFrames = 127;

  Mark() = default;
  Mark(Kind kind, Cell value, std::size_t first)
      : value(value), first(static_cast<std::uint32_t>(first)), kind(kind) {}

  [[nodiscard]] Xt word() const { return toPointer<const Word>(value); }
  [[nodiscard]] std::size_t end() const { return std::size_t{first} + slots; }

  Cell value = 0;
  /// The slots that it appended.
  std::uint32_t first = 0;
  std::uint32_t slots : 13 = 0;
  std::uint32_t kind : 3 = Compiled;
  /// It took this many frames from the top of CS, and left this many there.
  std::uint32_t closed : 7 = 0;
  std::uint32_t opened : 7 = 0;
  /// It filled an earlier hole; it declared a local.
  std::uint32_t fills : 1 = 0;
  std::uint32_t declares : 1 = 0;
};
static_assert(sizeof(Mark) == 16);

struct Record {
  Xt word = nullptr;
  std::uint32_t firstSlot = 0;
  std::uint32_t slotCount = 0;
  std::uint32_t firstLocal = 0;
  std::uint32_t localCount = 0;
  /// How far the other stores had come before this definition was linked.
  std::uint32_t inlinedBefore = 0;
  std::uint32_t firstMark = 0;
  CodeAddress mempBefore = nullptr;
  /// How much of the pool of literals is in use, this definition's included.
  std::size_t literalsAfter = 0;
};

/// One line of a backtrace.
struct Site {
  Xt word;
  /// The word in the slot, or null for a number.
  Xt running;
  Position position;
};

class Archive {
public:
  /// Starts a record, which is valid until the next is opened. The slots, locals and marks that follow belong
  /// to it.
  const Record& open(Xt word, std::size_t slotCount, CodeAddress memp, std::size_t literals);
  void add(const Slot& slot) { slots_.push_back(slot); }
  void add(const LocalName& local);
  void add(const Mark& mark) { marks_.push_back(mark); }
  void dropLast();

  [[nodiscard]] std::size_t size() const { return records_.size(); }
  [[nodiscard]] const Record& record(std::size_t index) const { return records_[index]; }
  [[nodiscard]] const Slot& slot(const Record& record, std::size_t index) const {
    return slots_[record.firstSlot + index];
  }
  [[nodiscard]] const LocalName& local(const Record& record, std::size_t index) const {
    return locals_[record.firstLocal + index];
  }
  /// The marks of the record at this index, in the order of the source.
  [[nodiscard]] std::vector<Mark> marks(std::size_t index) const;

  static Origin originOf(const Record& record, std::size_t slot) {
    return static_cast<Origin>(record.firstSlot + slot + 1);
  }
  /// The origin of a callee's instruction once it has been inlined at a call.
  Origin inlined(Origin instruction, Origin call);
  /// Innermost first.
  [[nodiscard]] std::vector<Site> sites(Origin origin) const;

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

private:
  static constexpr std::uint32_t inlinedBit = 1U << 31;

  struct Inlining {
    Origin instruction;
    Origin call;
  };

  FlatVector<Record> records_;
  FlatVector<Slot> slots_;
  FlatVector<Inlining> inlined_;
  std::vector<LocalName> locals_;
  FlatVector<Mark> marks_;
};

} // namespace boreal
