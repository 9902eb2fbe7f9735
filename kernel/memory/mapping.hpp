// Address space that is touched only when used, and fenced by pages that fault.
#pragma once

#include "kernel/base/types.hpp"

#include <utility>

namespace boreal {

class Mapping {
public:
  /// The width of each fence. No single step of the engines jumps over one.
  static constexpr std::size_t fence = 256 * kibi;

  /// Throws -59 if the system refuses. The hint is a wish for the address.
  explicit Mapping(std::size_t bytes, std::uintptr_t hint = 0);
  Mapping(Mapping&& other) noexcept : begin_(std::exchange(other.begin_, nullptr)), size_(other.size_) {}
  Mapping& operator=(Mapping&& other) noexcept {
    std::swap(begin_, other.begin_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Mapping();

  [[nodiscard]] char* begin() const { return begin_; }
  [[nodiscard]] char* end() const { return begin_ + size_; }
  /// At least the size asked for: a whole number of pages.
  [[nodiscard]] std::size_t size() const { return size_; }

  [[nodiscard]] bool contains(Cell address, UCell length = 1) const {
    const UCell offset = static_cast<UCell>(address) - static_cast<UCell>(toCell(begin_));
    return offset <= size_ && length <= size_ - offset;
  }
  [[nodiscard]] bool inLowerFence(Cell address) const {
    return address < toCell(begin_) && address >= toCell(begin_ - fence);
  }
  [[nodiscard]] bool inUpperFence(Cell address) const {
    return address >= toCell(end()) && address < toCell(end() + fence);
  }

  /// Asks for huge pages from this offset on, where a program has shown that it is large.
  void preferHugePages(std::size_t from) const;

  static std::size_t pageSize();

private:
  char* begin_;
  std::size_t size_;
};

/// Memory that Forth can read but not write. The kernel writes through a second view, whose address
/// no word gives away.
class SealedMapping {
public:
  SealedMapping(std::size_t bytes, std::uintptr_t hint);

  [[nodiscard]] const Mapping& view() const { return view_; }

  template <class T>
  [[nodiscard]] T* writable(const T* address) const {
    return toPointer<T>(toCell(address) + aliasDistance());
  }
  [[nodiscard]] Cell aliasDistance() const { return toCell(alias_.begin()) - toCell(view_.begin()); }

  /// Makes the first bytes present in both views, in batches: far cheaper than two faults a page.
  void prepare(std::size_t bytes) {
    if (bytes > prepared_)
      prepareMore(bytes);
  }

private:
  void prepareMore(std::size_t bytes);

  Mapping view_;
  Mapping alias_;
  std::size_t prepared_ = 0;
};

} // namespace boreal
