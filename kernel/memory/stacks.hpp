// The four run-time stacks. All grow downwards, between fences.
#pragma once

#include "kernel/base/error.hpp"
#include "kernel/host/mapping.hpp"

#include <array>

namespace boreal {

/// In entries.
struct StackSizes {
  std::size_t data = mebi;
  std::size_t returns = mebi;
  std::size_t floats = mebi;
  std::size_t locals = mebi;
};

/// The pointers address the top entries. They are up to date whenever C++ runs.
class Stacks {
public:
  /// The first task's lie at the same addresses in every run. There may be so many others that the system's
  /// limit on mappings matters, so their float and locals stacks may be opened only when they are touched.
  enum class Of : std::uint8_t { FirstTask, OtherTask };

  explicit Stacks(const StackSizes& sizes, Of owner = Of::FirstTask);

  /// Returns true if the address lies in a stack that was not open, and now is. Safe in a signal handler.
  [[nodiscard]] bool openAt(Cell address) const;

  void push(Cell value) {
    if (toCell(sp) <= toCell(data_.begin()))
      throw overflow(data_);
    *--sp = value;
  }
  Cell pop() {
    if (sp >= dataBase())
      fail(Throw::StackUnderflow);
    return *sp++;
  }
  void pushFloat(Float value) {
    if (toCell(fp) <= toCell(floats_.begin()))
      throw overflow(floats_);
    *--fp = value;
  }
  Float popFloat() {
    if (fp >= floatBase())
      fail(Throw::FloatStackUnderflow);
    return *fp++;
  }
  void pushReturn(Cell value) {
    if (toCell(rp) <= toCell(returns_.begin()))
      throw overflow(returns_);
    *--rp = value;
  }

  [[nodiscard]] Cell depth() const { return dataBase() - sp; }
  [[nodiscard]] Cell floatDepth() const { return floatBase() - fp; }
  [[nodiscard]] bool dataIsFull() const { return toCell(sp) <= toCell(data_.begin()); }

  /// The engines keep the top item in a register, so an empty data stack has one cell beneath it
  /// that they may load. It holds a mark, and a word that uses the mark has underflowed.
  [[nodiscard]] Cell* dataBase() const { return reinterpret_cast<Cell*>(data_.end()) - 1; }
  [[nodiscard]] Cell* returnBase() const { return reinterpret_cast<Cell*>(returns_.end()); }
  [[nodiscard]] Float* floatBase() const { return reinterpret_cast<Float*>(floats_.end()); }
  [[nodiscard]] Cell* localsBase() const { return reinterpret_cast<Cell*>(locals_.end()); }

  /// Throws if the last word went beneath the bottom without touching a fence.
  void checkBottom() {
    Cell* base = dataBase();
    if (*base != bottomMark() || sp > base || (sp < base && base[-1] == bottomMark()) || fp > floatBase())
      failAtBottom();
  }
  /// An address in the fence, so that fetching from it counts as an underflow too.
  [[nodiscard]] Cell bottomMark() const { return toCell(data_.end()) + Cell{Mapping::fence / 2 + 0x5E8}; }
  void restoreBottom() { *dataBase() = bottomMark(); }
  /// Empties the data and float stacks.
  void clear();

  /// The error for a touch of this address, if it lies in a fence of one of the stacks.
  [[nodiscard]] std::optional<ForthError> faultAt(Cell address) const;

  [[nodiscard]] const Mapping& data() const { return data_; }
  [[nodiscard]] const Mapping& returns() const { return returns_; }
  [[nodiscard]] const Mapping& floats() const { return floats_; }
  [[nodiscard]] const Mapping& locals() const { return locals_; }
  [[nodiscard]] std::array<const Mapping*, 4> all() const { return {&data_, &returns_, &floats_, &locals_}; }
  [[nodiscard]] const StackSizes& sizes() const { return sizes_; }

  Cell* sp = nullptr;
  Cell* rp = nullptr;
  Float* fp = nullptr;
  Cell* lp = nullptr;

private:
  Mapping makeStack(std::size_t entries, bool seldomUsed);
  [[noreturn]] void failAtBottom();
  [[nodiscard]] ForthError overflow(const Mapping& stack) const;

  StackSizes sizes_;
  Of owner_;
  /// Where the next of them is to end, while they are made.
  std::uintptr_t end_;
  Mapping data_;
  Mapping returns_;
  Mapping floats_;
  Mapping locals_;
};

} // namespace boreal
