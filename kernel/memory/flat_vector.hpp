// A vector of plain data that can start out inside an image, so that a saved machine need not copy it.
#pragma once

#include "kernel/memory/image.hpp"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <new>

namespace boreal {

template <PlainData T>
class FlatVector {
public:
  FlatVector() = default;
  FlatVector(const FlatVector&) = delete;
  FlatVector& operator=(const FlatVector&) = delete;
  ~FlatVector() { std::free(owned_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] T* data() const { return items_; }
  [[nodiscard]] T* begin() const { return items_; }
  [[nodiscard]] T* end() const { return items_ + size_; }
  [[nodiscard]] auto rbegin() const { return std::make_reverse_iterator(end()); }
  [[nodiscard]] auto rend() const { return std::make_reverse_iterator(begin()); }
  [[nodiscard]] T& operator[](std::size_t index) const { return items_[index]; }
  [[nodiscard]] T& front() const { return *items_; }
  [[nodiscard]] T& back() const { return items_[size_ - 1]; }

  void append(std::span<const T> items) {
    reserve(size_ + items.size());
    size_ = static_cast<std::size_t>(std::copy(items.begin(), items.end(), end()) - items_);
  }
  void push_back(T item) { append({&item, 1}); }
  void erase(T* item) { size_ = static_cast<std::size_t>(std::copy(item + 1, end(), item) - items_); }
  void resize(std::size_t size, T filler = {}) {
    reserve(size);
    std::fill(items_ + std::min(size_, size), items_ + size, filler);
    size_ = size;
  }

  void save(ImageWriter& image) const { image.array<T>(*this, spare); }
  void restore(ImageReader& image) {
    const std::span<T> saved = image.array<T>();
    std::free(std::exchange(owned_, nullptr));
    items_ = saved.data();
    size_ = saved.size();
    capacity_ = size_ + spare;
  }

private:
  /// A short program adds no more than this to a restored vector, which then stays where it is.
  static constexpr std::size_t spare = 16 * kibi / sizeOfItem<T>;

  void reserve(std::size_t count) {
    if (count > capacity_) [[unlikely]]
      grow(std::max({count, 2 * capacity_, spare}));
  }
  [[gnu::noinline]] void grow(std::size_t capacity) {
    auto* const block = static_cast<T*>(std::realloc(owned_, capacity * sizeOfItem<T>));
    if (block == nullptr)
      throw std::bad_alloc();
    if (owned_ == nullptr)
      std::copy_n(items_, size_, block);
    items_ = owned_ = block;
    capacity_ = capacity;
  }

  T* items_ = nullptr;
  /// The same, unless the items lie in an image.
  T* owned_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

} // namespace boreal
