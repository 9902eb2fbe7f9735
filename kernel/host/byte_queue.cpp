#include "kernel/host/byte_queue.hpp"

#include <algorithm>

namespace boreal {

std::span<char> ByteQueue::spare(std::size_t least) {
  const std::size_t used = size();
  const auto left = [this] { return capacity_ - static_cast<std::size_t>(room.next - block_.get()); };
  if (used == 0 || left() < least) {
    const bool isUsual = used + least <= usualSize;
    const std::size_t wanted = isUsual ? usualSize : std::max(used + least, 2 * used);
    if (isUsual ? capacity_ != wanted : capacity_ < wanted) {
      std::unique_ptr<char[]> block(new char[wanted]);
      std::copy_n(first_, used, block.get());
      block_ = std::move(block);
      capacity_ = wanted;
    } else {
      std::copy(first_, room.next, block_.get());
    }
    first_ = block_.get();
    room.next = first_ + used;
  }
  shutRoom();
  return {room.next, left()};
}

void ByteQueue::append(std::string_view bytes) {
  room.next = std::copy(bytes.begin(), bytes.end(), spare(bytes.size()).data());
}

void ByteQueue::prepend(std::string_view bytes) {
  append(bytes);
  std::rotate(first_, room.next - bytes.size(), room.next);
}

void ByteQueue::openRoom() {
  const std::size_t free = spare(0).size();
  room.end = room.next + std::min(free, usualSize - std::min(size(), usualSize));
}

} // namespace boreal
