// Address space that is touched only when used, and fenced by pages that fault. On the web nothing faults,
// and a fence is only a gap.
#pragma once

#include "kernel/base/types.hpp"

#include <optional>
#include <span>
#include <utility>

namespace boreal {

class Mapping {
public:
  /// The width of each fence. No single step of the engines jumps over one. Addresses of 32 bits are scarce.
  static constexpr std::size_t fence = sizeof(void*) == 8 ? 256 * kibi : 16 * kibi;
  static constexpr std::size_t largest = std::size_t{1} << (sizeof(void*) == 8 ? 46 : 30);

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

  static std::size_t pageSize();
  [[noreturn]] static void refuse(std::size_t bytes);

private:
  struct Reserved {};
  Mapping(std::size_t bytes, std::uintptr_t hint, Reserved reserved);

  char* begin_;
  std::size_t size_;
};

/// Lets the pages be read and written. False if the system refuses. Safe in a signal handler.
bool openPages(std::span<char> pages);
/// Makes a touch of them fault.
void closePages(std::span<char> pages);
/// Lets the system take the pages back. They then hold zeros.
void releasePages(std::span<char> pages);
/// Both of those.
void releaseAndClosePages(std::span<char> pages);
/// For where a program has shown that it is large.
void preferHugePages(std::span<char> pages);
/// Gets the pages all at once, which is far cheaper than a fault for each. Where the system cannot do that,
/// they arrive by faults.
void prepareToWrite(std::span<char> pages);

/// Bytes in memory that also lie in a file, at the start of a page.
struct FilePages {
  /// Shows them at another place too, as they are in the file. False if the system refuses.
  [[nodiscard]] bool showAt(const char* place, bool writable) const;

  std::span<char> bytes;
  int file;
  std::size_t offset;
};

inline const char* pageStart(const void* address) {
  return toPointer<const char>(toCell(address) & -static_cast<Cell>(Mapping::pageSize()));
}

} // namespace boreal
