// Data space, and the two pools that hold string literals outside it.
#pragma once

#include "kernel/host/mapping.hpp"
#include "kernel/memory/extent.hpp"
#include "kernel/memory/image.hpp"

#include <string_view>

namespace boreal {

class DataSpace {
public:
  DataSpace(std::size_t bytes, std::uintptr_t hint);

  [[nodiscard]] const char* begin() const { return memory_.begin(); }
  [[nodiscard]] Cell here() const { return here_; }
  [[nodiscard]] Cell unused() const { return limit_ - here_; }
  /// Native code repeats tryAllot() with these.
  [[nodiscard]] const Cell& hereCell() const { return here_; }
  [[nodiscard]] const Cell& floorCell() const { return floor_; }
  [[nodiscard]] const Cell& limitCell() const { return limit_; }
  [[nodiscard]] bool tryAllot(Cell bytes) {
    if (bytes > unused() || bytes < floor_ - here_)
      return false;
    here_ += bytes;
    return true;
  }
  /// Says why that failed.
  [[noreturn]] void refuse(Cell bytes) const;
  void allot(Cell bytes) {
    if (!tryAllot(bytes))
      refuse(bytes);
  }
  void align() { allot(-here_ & Cell{sizeof(Cell) - 1}); }
  void append(Cell value);
  /// Puts a fence between what is there and what follows, and forbids ALLOT to go back over it.
  void seal();

  [[nodiscard]] bool contains(Cell address, UCell length) const {
    return memory_.contains(address, length) &&
           (address >= floor_ || address + static_cast<Cell>(length) <= fence_);
  }
  /// The boot dictionary's part, and the program's.
  [[nodiscard]] Extent bootRegion() const { return {toCell(memory_.begin()), fence_}; }
  [[nodiscard]] Extent region() const { return {floor_, toCell(memory_.end())}; }

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

  /// Another task, C code or a host may change a cell at any time.
  bool hasOtherWriters = false;

private:
  void putFence();

  std::size_t size_;
  Mapping memory_;
  Cell here_;
  Cell floor_;
  Cell limit_;
  Cell fence_ = 0;
};

/// Strings laid one after another, each behind a cell that holds its length.
class StringPool {
public:
  explicit StringPool(std::size_t bytes, std::uintptr_t hint = 0) : memory_(bytes, hint) {}

  /// Returns the address of the length cell. Throws -8 when the pool is full.
  Cell add(std::string_view text);
  /// Starts again at the beginning when the pool is full.
  Cell addTransient(std::string_view text);

  [[nodiscard]] std::size_t used() const { return used_; }
  void release(std::size_t used) { used_ = used; }
  [[nodiscard]] const Mapping& memory() const { return memory_; }

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

private:
  [[nodiscard]] bool fits(std::string_view text) const;

  Mapping memory_;
  std::size_t used_ = 0;
  /// How far it was filled when it started again.
  std::size_t mostUsed_ = 0;
};

} // namespace boreal
