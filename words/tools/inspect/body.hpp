// The archived slots of a definition, as SEE matches them against what the boot dictionary compiles.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/dictionary/dictionary.hpp"
#include "kernel/input/source_files.hpp"

#include <optional>
#include <variant>

namespace boreal {

class Machine;

/// Numbers, and the names of words of the boot dictionary.
using Pattern = std::vector<std::variant<Cell, std::string_view>>;

class Body {
public:
  /// From the start of the word's part to the end of its definition.
  Body(const Machine& machine, Xt word);

  [[nodiscard]] const Slot& operator[](std::size_t slot) const { return archive.slot(record, slot); }
  [[nodiscard]] bool isWord(std::size_t slot, std::string_view bootName) const;
  [[nodiscard]] std::size_t target(std::size_t slot) const {
    return static_cast<std::size_t>((*this)[slot].value);
  }
  /// True if a jump lands or a mark stands before this slot.
  [[nodiscard]] bool isBreak(std::size_t slot) const { return breaks_[slot]; }
  /// True if these slots lie before the last, with no break and no declaration of a local between them.
  [[nodiscard]] bool isStraight(std::size_t slot, std::size_t count) const;
  [[nodiscard]] bool matches(std::size_t slot, const Pattern& pattern) const;
  /// The string whose operand is in this slot.
  [[nodiscard]] std::optional<std::string_view> text(std::size_t slot) const;
  [[nodiscard]] std::optional<std::string_view> literal(Cell counted) const;
  /// The oldest word of this name.
  [[nodiscard]] Xt bootWord(std::string_view name) const;

  // Several spellings give the same slots. The source, if it can still be read, says which was used. It is
  // only ever a choice among spellings that are right.

  [[nodiscard]] bool oneToken(std::size_t slot, std::size_t count) const;
  [[nodiscard]] std::string written(std::size_t slot) const;
  [[nodiscard]] std::string writtenBefore(std::size_t slot) const;

  const Dictionary& dictionary;
  const Archive& archive;
  const Memory& memory;
  const Record& record;
  const std::size_t first;
  const std::size_t end;
  /// None, if they could not be run again.
  std::vector<Mark> marks;

private:
  [[nodiscard]] bool canRunMarks() const;

  const SourceFiles& files_;
  std::vector<bool> breaks_;
  std::vector<bool> declarations_;
};

} // namespace boreal
