// The calls that led to an error.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/code/code_space.hpp"
#include "kernel/dictionary/dictionary.hpp"
#include "kernel/input/source_files.hpp"

#include <span>

namespace boreal {

inline bool isOfLibrary(const SourceFile& file) {
  return file.path.empty() && file.name.starts_with("library/");
}

/// The user's words, innermost first, without the built-in library's. Recursion is told once, and the middle
/// of a long trace is left out.
std::vector<Note> backtraceOf(const CodeSpace& code, const Archive& archive, const Dictionary& dictionary,
                              const SourceFiles& files, std::span<const CodeAddress> trace);

} // namespace boreal
