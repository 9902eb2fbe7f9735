// Code space: where linked definitions lie.
#pragma once

#include "kernel/code/instruction.hpp"
#include "kernel/host/sealed_mapping.hpp"
#include "kernel/memory/flat_vector.hpp"
#include "kernel/memory/memory.hpp"

#include <boost/container/vector.hpp>

#include <bit>

namespace boreal {

/// What a code cell is, kept beside the code so that the inner interpreter pays nothing for it.
struct CellNote {
  Origin origin;
  /// None for an operand, and for the xt that stands before each definition's code.
  Handler handler;
  /// It holds the address that a jump goes to.
  bool isTarget;
};

/// Definitions grow upwards from the start. Scratch code, which runs once, is stacked down from the end.
class CodeSpace {
public:
  enum class Area : std::uint8_t { Lasting, Scratch };

  CodeSpace(Memory& memory, std::size_t bytes);

  [[nodiscard]] bool contains(Cell address) const { return space_.view().contains(address); }
  [[nodiscard]] CodeAddress begin() const { return begin_; }
  [[nodiscard]] CodeAddress memp() const { return begin_ + lasting_.size(); }
  [[nodiscard]] CodeAddress scratch() const { return end_ - scratch_.size(); }

  /// Takes room for cells, whose notes are given. Throws -8 if there is none.
  CodeAddress allocate(std::span<const CellNote> notes, Area area);
  [[nodiscard]] CodeCell* writable(CodeAddress address) const { return space_.writable(address); }
  /// For a (HOT), how often it has run; for other cells see Targets. Counts lie apart, so that running code
  /// never writes to itself.
  [[nodiscard]] std::int32_t& counterOf(CodeAddress hot) const {
    return *toPointer<std::int32_t>(counterBias_ + (toCell(hot) >> 1));
  }
  void rewind(CodeAddress to) {
    drop(to, memp());
    lasting_.resize(static_cast<std::size_t>(to - begin_));
  }
  void releaseScratch(CodeAddress to) {
    drop(scratch(), to);
    scratch_.erase(scratch_.begin(), scratch_.end() - (end_ - to));
  }
  /// How often those two have run. While it stays the same, so does the meaning of an address.
  [[nodiscard]] UCell drops() const { return drops_; }

  /// Null unless the address is that of a cell in use.
  [[nodiscard]] const CellNote* noteAt(Cell address) const {
    const auto index = std::rotr(static_cast<UCell>(address) - static_cast<UCell>(toCell(begin_)), 3);
    if (index < lasting_.size())
      return &lasting_[index];
    const UCell inScratch = index - static_cast<UCell>(scratch() - begin_);
    return inScratch < scratch_.size() ? &scratch_[inScratch] : nullptr;
  }
  [[nodiscard]] bool isInstruction(Cell address) const {
    const CellNote* const note = noteAt(address);
    return note != nullptr && note->handler != Handler::None;
  }
  /// The notes of the cells from this instruction to the end of its definition.
  [[nodiscard]] std::span<const CellNote> notesFrom(CodeAddress address) const;
  /// The end of the definition whose code contains this instruction.
  [[nodiscard]] CodeAddress endOf(CodeAddress address) const { return address + notesFrom(address).size(); }
  /// The start of that definition's code. Its xt stands in the cell before.
  [[nodiscard]] CodeAddress startOf(CodeAddress address) const;
  static Xt ownerOf(CodeAddress start) { return toPointer<const Word>(start[-1].bits); }

  /// Scratch code is left out. Handlers lie elsewhere in each run, so they are saved as distances from one of
  /// them.
  void save(ImageWriter& image, Cell anyHandler) const;
  void restore(ImageReader& image, Cell anyHandler);

private:
  void drop(CodeAddress from, CodeAddress to) {
    ++drops_;
    if (shadow_ != nullptr)
      shadow_->forget(toCell(from), toCell(to));
  }

  Shadow* shadow_;
  UCell drops_ = 0;
  SealedMapping space_;
  CodeAddress begin_;
  CodeAddress end_;
  Mapping counters_;
  /// A count is half as wide as a cell. This is where that of address 0 would lie.
  Cell counterBias_ = toCell(counters_.begin()) - toCell(begin_) / 2;
  /// The cells that have never been in use, whose counts need no clearing.
  CodeAddress firstUnused_;
  CodeAddress unusedEnd_;
  FlatVector<CellNote> lasting_;
  boost::container::vector<CellNote> scratch_;
};

} // namespace boreal
