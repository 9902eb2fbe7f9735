// The public words of the library's files, read from their text without loading them.
//
// Such a word stands outside PRIVATE, on a line that starts in the first column, beneath its help. Its name
// follows a colon, or else is the token before its stack comment.
#pragma once

#include "words/tools/help/documentation.hpp"

#include <span>

namespace boreal {

struct LibraryWord {
  /// As REQUIRE takes it.
  std::string_view file;
  std::string_view name;
  std::uint32_t line = 0;
  WordDocumentation documentation;
  WordSource source;
  bool immediate = false;
  bool compileOnly = false;
};

/// By file, and in each in the order of its text. The files are read on the first call.
std::span<const LibraryWord> libraryWords(Machine& machine);
/// The library's words of this name, if neither the search order nor FORTH has one.
std::vector<const LibraryWord*> missingLibraryWords(Machine& machine, std::string_view name);
/// The library file that defined a word, or nothing.
std::string_view libraryFileOf(const Machine& machine, Xt word);

} // namespace boreal
