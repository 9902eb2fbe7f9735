// A stream's buffer: bytes are added at one end and taken from the other.
#pragma once

#include <memory>
#include <span>
#include <string_view>

namespace boreal {

/// While next is below end, anyone may store a byte at next and advance it.
struct Room {
  char* next = nullptr;
  char* end = nullptr;
};

/// It takes no memory until it is used, grows as far as it must, and returns to its usual size.
class ByteQueue {
public:
  [[nodiscard]] std::string_view text() const { return {first_, size()}; }
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(room.next - first_); }
  [[nodiscard]] bool empty() const { return room.next == first_; }
  [[nodiscard]] std::pair<char* const*, char* const*> bounds() const { return {&first_, &room.next}; }

  /// At least so many free bytes at the end. Whoever fills them advances room.next. This shuts the room.
  std::span<char> spare(std::size_t least);
  void append(std::string_view bytes);
  void prepend(std::string_view bytes);
  /// The bytes stay where they are until something is added.
  void drop(std::size_t count) { first_ += count; }

  void openRoom();
  void shutRoom() { room.end = block_.get(); }

  Room room;
  std::size_t usualSize = 16 * std::size_t{1024};

private:
  std::unique_ptr<char[]> block_;
  std::size_t capacity_ = 0;
  char* first_ = nullptr;
};

} // namespace boreal
