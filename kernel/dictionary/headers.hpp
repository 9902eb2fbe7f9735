// The region that holds word headers and their names.
#pragma once

#include "kernel/dictionary/word.hpp"
#include "kernel/host/sealed_mapping.hpp"
#include "kernel/memory/memory.hpp"

#include <boost/container/deque.hpp>

#include <bit>

namespace boreal {

/// Headers are all of one size and stand in one array, so that a few instructions tell an xt from a number.
class Headers {
public:
  Headers(Memory& memory, std::size_t bytes);

  Xt add(std::string_view name);
  /// The header stays recognisable as a removed word for a good while before it is used again.
  void remove(Xt word);

  [[nodiscard]] bool holds(Cell token) const {
    return std::rotr(static_cast<UCell>(token) - static_cast<UCell>(toCell(first_)), 6) < count_;
  }
  [[nodiscard]] std::uint32_t indexOf(Xt word) const { return static_cast<std::uint32_t>(word - first_); }
  [[nodiscard]] Xt at(std::uint32_t index) const { return first_ + index; }
  [[nodiscard]] Word& edit(Xt word) const { return *space_.writable(word); }
  /// Native code repeats the test of holds() with this counter.
  [[nodiscard]] const UCell& count() const { return count_; }

  /// Leaves out the addresses of machine code.
  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

private:
  const char* storeName(std::string_view name, Xt reused);
  [[noreturn]] void overflow() const;

  SealedMapping space_;
  Xt first_;
  UCell count_ = 0;
  /// Names grow down from the first header.
  const char* names_;
  std::size_t bytes_;
  boost::container::deque<Xt> removed_;
};

} // namespace boreal
