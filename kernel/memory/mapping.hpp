// Address space that is touched only when used, and fenced by pages that fault.
#pragma once

#include "kernel/base/types.hpp"

#include <optional>
#include <span>
#include <utility>

namespace boreal {

class Mapping {
public:
  /// The width of each fence. No single step of the engines jumps over one.
  static constexpr std::size_t fence = 256 * kibi;

  /// Throws -59 if the system refuses. The hint is a wish for the address.
  explicit Mapping(std::size_t bytes, std::uintptr_t hint = 0);
  /// Only takes the addresses. They fault until something else is put there.
  static Mapping reserve(std::size_t bytes, std::uintptr_t hint = 0) { return {bytes, hint, Reserved{}}; }
  /// Its fences are marks on pages, and cost none of the mappings of which the system allows a process only
  /// so many. Nothing if the system cannot do that.
  static std::optional<Mapping> withLightFences(std::size_t bytes);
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
  [[noreturn]] static void refuse(std::size_t bytes);

private:
  struct Reserved {};
  Mapping(std::size_t bytes, std::uintptr_t hint, Reserved reserved);

  char* begin_;
  std::size_t size_;
};

/// Gets the pages all at once, which is far cheaper than a fault for each. Where the system cannot do that,
/// they arrive by faults.
void prepareToWrite(std::span<char> pages);

inline const char* pageStart(const void* address) {
  return toPointer<const char>(toCell(address) & -static_cast<Cell>(Mapping::pageSize()));
}

} // namespace boreal
