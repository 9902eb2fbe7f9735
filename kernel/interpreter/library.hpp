// The Forth files that are embedded for REQUIRE, by their names.
#pragma once

#include "kernel/base/embedded.hpp"
#include "kernel/input/source_files.hpp"

namespace boreal {

/// What messages call a library file: "library/map.fs".
std::string shownName(const EmbeddedFile& file);
/// The name in the library of a file that came from there, or nothing.
std::string_view nameInLibrary(const SourceFile& source);

/// A library file looks beside itself first. A name that built-in.fs lists stands for that file.
const EmbeddedFile* findInLibrary(std::span<const EmbeddedFile> library, std::string_view name,
                                  const SourceFile& including);

} // namespace boreal
