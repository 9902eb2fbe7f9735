// Shared libraries, and the symbols in them.
#pragma once

#include "kernel/foreign/declaration.hpp"

#include <map>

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
};

class Libraries {
public:
  explicit Libraries(const Memory& memory) : memory_(memory) {}
  Libraries(const Libraries&) = delete;
  Libraries& operator=(const Libraries&) = delete;
  ~Libraries();

  /// Throws -38 if the library cannot be opened.
  void* open(const LibraryRecord& library);
  /// The address of the declared symbol. Throws -13 if there is none.
  Cell find(const Declaration& declaration);

private:
  const Memory& memory_;
  std::map<std::string, void*, std::less<>> handles_;
};

} // namespace boreal::foreign
