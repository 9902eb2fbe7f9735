#include "kernel/memory/image.hpp"

#include "kernel/base/error.hpp"

namespace boreal {
namespace {

/// Memory is saved in pieces of this size. A longer run of them is mapped into place, and not copied.
constexpr std::size_t piece = 64 * kibi;

bool isZero(const char* bytes, std::size_t size) {
  return size == 0 || (*bytes == 0 && std::memcmp(bytes, bytes + 1, size - 1) == 0);
}

bool isWorthMapping(std::size_t size) { return size > 4 * piece; }

} // namespace

void ImageWriter::text(std::string_view text) {
  value(text.size());
  index_ += text;
}

char* ImageWriter::block(const void* bytes, std::size_t size, std::size_t spare, std::size_t alignment) {
  const std::size_t offset = roundUp(blocks_.size(), alignment);
  value(offset);
  blocks_.resize(offset + roundUp(size + spare, alignment));
  std::copy_n(static_cast<const char*>(bytes), size, blocks_.data() + offset);
  return blocks_.data() + offset;
}

std::span<char> ImageWriter::pages(std::span<const char> bytes) {
  value(bytes.size());
  return {block(bytes.data(), bytes.size(), 0, Mapping::pageSize()), bytes.size()};
}

void ImageWriter::memory(const char* begin, std::size_t size) {
  value(begin);
  value(size);
  const auto isEmptyAt = [&](std::size_t at) { return isZero(begin + at, std::min(piece, size - at)); };
  for (std::size_t from = 0; from < size; from += piece) {
    if (isEmptyAt(from))
      continue;
    std::size_t to = from;
    while (to < size && !isEmptyAt(to))
      to = std::min(to + piece, size);
    std::size_t length = to - from;
    while (begin[from + length - 1] == 0)
      --length;
    value(length);
    value(from);
    block(begin + from, length, 0, isWorthMapping(length) ? Mapping::pageSize() : 64);
    from = to;
  }
  value(std::size_t{0});
}

std::string ImageWriter::finish() {
  const std::size_t offset = blocks_.size();
  std::memcpy(blocks_.data(), &offset, sizeof offset);
  return std::move(blocks_ += index_);
}

ImageReader::ImageReader(char* image, int file, std::size_t offset)
    : image_(image), next_(image), file_(file), offset_(offset) {
  next_ = image + value<std::size_t>();
}

FilePages ImageReader::inFile(std::span<char> bytes) const {
  return {bytes, file_, offset_ + static_cast<std::size_t>(bytes.data() - image_)};
}

std::string_view ImageReader::text() {
  const auto size = value<std::size_t>();
  return {std::exchange(next_, next_ + size), size};
}

void ImageReader::expect(const void* address) {
  if (const auto* saved = value<const void*>(); saved != address)
    fail(Throw::Allocate, "cannot start: the system does not grant the address {}", saved);
}

void ImageReader::memory(char* begin, std::size_t room) {
  expect(begin);
  requireRoom(value<std::size_t>(), room);
  while (const auto length = value<std::size_t>()) {
    char* const place = begin + value<std::size_t>();
    char* const bytes = image_ + value<std::size_t>();
    if (!isWorthMapping(length) || !inFile({bytes, length}).showAt(place, true))
      std::memcpy(place, bytes, length);
  }
}

void requireRoom(std::size_t saved, std::size_t room) {
  if (saved > room)
    fail(Throw::DictionaryOverflow,
         "cannot start: the program needs more memory than -m or the system allows");
}

} // namespace boreal
