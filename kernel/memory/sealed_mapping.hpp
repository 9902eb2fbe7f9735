// Memory that Forth can read but not write.
#pragma once

#include "kernel/memory/mapping.hpp"

namespace boreal {

/// The kernel writes through a second view, whose address no word gives away. The two share their pages, so
/// a child of fork() would share them too: it is given a copy of the parts that are in use.
class SealedMapping {
public:
  enum class Use : std::uint8_t { Read, Execute };

  /// The part in use grows both ways from the origin, which is an offset.
  SealedMapping(std::size_t bytes, std::uintptr_t hint, std::size_t origin = 0, Use use = Use::Read);
  SealedMapping(const SealedMapping&) = delete;
  SealedMapping& operator=(const SealedMapping&) = delete;
  ~SealedMapping();

  [[nodiscard]] const Mapping& view() const { return view_; }

  template <class T>
  [[nodiscard]] T* writable(const T* address) const {
    return toPointer<T>(toCell(address) + aliasDistance());
  }
  [[nodiscard]] Cell aliasDistance() const { return toCell(alias_.begin()) - toCell(view_.begin()); }

  /// The part in use now reaches this far. Its pages come in batches: far cheaper than two faults a page.
  void useUpTo(const void* end) {
    if (end > high_)
      growUp(static_cast<const char*>(end));
  }
  void useDownTo(const void* begin);
  /// A second part, from here to the end, is in use too.
  void useTail(const void* begin);
  /// Gives the pages from this address on back to the system.
  void releaseFrom(const void* end);

private:
  struct Forking;

  void growUp(const char* end);
  /// Shows the pages at the source, which are shared, in both views.
  [[nodiscard]] bool adopt(char* source) const;

  Mapping view_;
  Mapping alias_;
  Use use_;
  const char* low_;
  const char* high_;
  const char* tail_;
  /// All sealed mappings of the process form a list.
  SealedMapping* next_ = nullptr;
  char* childsCopy_ = nullptr;
};

} // namespace boreal
