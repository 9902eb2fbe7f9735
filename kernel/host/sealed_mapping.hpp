// Memory that Forth can read but not write.
#pragma once

#include "kernel/host/mapping.hpp"

#include <functional>

namespace boreal {

/// The kernel writes through a second view, whose address no word gives away. The two share their pages, so
/// a child of fork() would share them too: it is given a copy of the parts that are in use.
///
/// Shared pages are slow to get, and a saved program may never write. So its bytes are only borrowed from its
/// file, and the second view gets its pages when it is first needed.
///
/// On the web there is only one view, and the engine refuses the stores.
class SealedMapping {
public:
  enum class Use : std::uint8_t { Read, Execute };

  /// The part in use grows both ways from the origin, which is an offset.
  SealedMapping(std::size_t bytes, std::uintptr_t hint, std::size_t origin = 0, Use use = Use::Read);
  SealedMapping(const SealedMapping&) = delete;
  SealedMapping& operator=(const SealedMapping&) = delete;
  ~SealedMapping();

  [[nodiscard]] const Mapping& view() const { return view_; }

  /// Throws -59 if the system refuses shared pages.
  template <class T>
  [[nodiscard]] T* writable(const T* address) const {
    if (static_cast<UCell>(toCell(address) - toCell(closed_.data())) < closed_.size()) [[unlikely]]
      open(address);
    return toPointer<T>(toCell(address) + toAlias_);
  }

  /// The file's pages become all that is in use. The function, if any, changes them first.
  void borrow(const char* place, const FilePages& saved, const std::function<void(char*)>& adjust = {});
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
  /// Lets this address be written.
  void open(const void* address) const;
  /// Shows the second view's pages in this part of the first.
  [[nodiscard]] bool show(const char* begin, const char* end) const;
  [[nodiscard]] bool shareByFile() const;
  void copyToAlias(const char* begin, const char* end) const;

  Mapping view_;
  Mapping alias_;
  Cell toAlias_ = toCell(alias_.begin()) - toCell(view_.begin());
  Use use_;
  const char* low_;
  const char* high_;
  const char* tail_;
  mutable bool shares_ = false;
  /// The part of the view that does not show the second one: all of it at first, and then what is borrowed.
  mutable std::span<const char> closed_;
  /// All sealed mappings of the process form a list.
  SealedMapping* next_ = nullptr;
  char* childsCopy_ = nullptr;
};

} // namespace boreal
