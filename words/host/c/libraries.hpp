// Shared libraries, and the symbols in them.
#pragma once

#include "kernel/foreign/declaration.hpp"

#include <map>
#include <vector>

namespace boreal::foreign {

/// A library as it lies in Forth's memory, where words/library/c/records.fs makes it.
struct LibraryRecord {
  static LibraryRecord at(Cell address, const Memory& memory);

  /// The library to look in next, or 0.
  Cell older;
  /// For a library that C-LIBRARY compiles: the xt ( library -- ) that does so.
  Cell builder;
  /// Empty until it has been compiled.
  std::string_view name;
  /// For such a library: its bytes, for a saved program that runs where the file is missing.
  std::string_view image;
  /// The library of either kind that was opened before it, or 0. It may use the symbols of all such.
  Cell earlier;
};

class Libraries {
public:
  explicit Libraries(const Memory& memory) : memory_(memory) {}
  Libraries(const Libraries&) = delete;
  Libraries& operator=(const Libraries&) = delete;
  ~Libraries();

  /// Throws -38 if the library cannot be opened.
  const std::vector<void*>& open(const LibraryRecord& library);
  /// The address of the declared symbol. Throws -13 if there is none.
  Cell find(const Declaration& declaration);
  /// True once a library is open that can throw a C++ exception.
  [[nodiscard]] bool anyCanThrow() const { return anyCanThrow_; }

private:
  /// The handle of the latest earlier library that has the symbol, or null.
  void* earlierWith(const LibraryRecord& library, const char* symbol);

  const Memory& memory_;
  std::map<std::string, std::vector<void*>, std::less<>> handles_;
  bool anyCanThrow_ = false;
  /// How many are being opened for the sake of a later one.
  int depth_ = 0;
};

} // namespace boreal::foreign
