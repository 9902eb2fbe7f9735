// A machine as bytes. Each part writes what it holds, and reads it back in the same order.
//
// An image is read only by the program that wrote it, and only after its checksum has been tested, so it has
// no version and its reader trusts it.
#pragma once

#include "kernel/host/mapping.hpp"

#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace boreal {

template <class T>
concept PlainData = std::is_trivially_copyable_v<T>;

/// Small values go into an index, which is all that a start must read. Arrays lie apart, and are used in
/// place.
class ImageWriter {
public:
  template <PlainData T>
  void value(const T& item) {
    index_.append(reinterpret_cast<const char*>(&item), sizeOfItem<T>);
  }
  void text(std::string_view text);
  /// Returns the copy, which may be changed until the next call. Room for some more items follows it.
  template <PlainData T>
  std::span<T> array(std::span<const T> items, std::size_t spare = 0) {
    value(items.size());
    return {reinterpret_cast<T*>(block(items.data(), items.size_bytes(), spare * sizeOfItem<T>)),
            items.size()};
  }
  /// As an array, but on pages of its own.
  std::span<char> pages(std::span<const char> bytes);
  /// Pages that are to come back at the same address. Long runs of zeros take no room.
  void memory(const char* begin, std::size_t size);

  /// The whole image. It must lie on a page boundary to be read.
  [[nodiscard]] std::string finish();

private:
  char* block(const void* bytes, std::size_t size, std::size_t spare, std::size_t alignment = 64);

  std::string index_;
  /// It starts with the offset of the index.
  std::string blocks_ = std::string(sizeof(std::size_t), '\0');
};

class ImageReader {
public:
  /// The image is a private mapping of the file from the offset on, and must outlive the machine that is made
  /// from it.
  ImageReader(char* image, int file, std::size_t offset);

  template <PlainData T>
  T value() {
    T item;
    std::memcpy(&item, std::exchange(next_, next_ + sizeOfItem<T>), sizeOfItem<T>);
    return item;
  }
  template <PlainData T>
  void read(T& item) {
    item = value<T>();
  }
  std::string_view text();
  template <PlainData T>
  std::span<T> array() {
    const auto count = value<std::size_t>();
    return {reinterpret_cast<T*>(image_ + value<std::size_t>()), count};
  }
  FilePages pages() { return inFile(array<char>()); }
  /// The pages must be writable and untouched. Throws unless they lie where they did, and have room.
  void memory(char* begin, std::size_t room);
  /// Throws unless the address is the one that was written.
  void expect(const void* address);

private:
  [[nodiscard]] FilePages inFile(std::span<char> bytes) const;

  char* image_;
  const char* next_;
  int file_;
  std::size_t offset_;
};

/// Throws -8 unless what was saved fits into a region of the new machine.
void requireRoom(std::size_t saved, std::size_t room);

} // namespace boreal
