// The circular buffer in which lines are parsed.
#pragma once

#include "kernel/host/mapping.hpp"

#include <string_view>

namespace boreal {

/// A line is followed by two spaces, and the next line starts on the second of them. The part of a line
/// that wraps round is also kept behind the ring's end, so that every line is one contiguous string.
class InputRing {
public:
  static constexpr std::size_t smallest = 16;

  explicit InputRing(std::size_t size) : size_(size), memory_(2 * size) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t longestLine() const { return size_ - 2; }

  /// Returns the line as it lies in the ring. The line must fit.
  std::string_view append(std::string_view line);
  void rewind() { next_ = 0; }

  /// The place in the ring of a character of the current line, or of the spaces after it.
  [[nodiscard]] std::size_t offsetOf(const char* character) const {
    return static_cast<std::size_t>(character - memory_.begin()) % size_;
  }
  [[nodiscard]] std::string_view contents() const { return {memory_.begin(), size_}; }
  [[nodiscard]] const Mapping& memory() const { return memory_; }

private:
  std::size_t size_;
  Mapping memory_;
  std::size_t next_ = 0;
};

} // namespace boreal
