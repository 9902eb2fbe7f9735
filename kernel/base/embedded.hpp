// Text that is built into the program, by embed.py.
#pragma once

#include <span>
#include <string_view>

namespace boreal {

struct EmbeddedFile {
  std::string_view name;
  std::string_view text;
};

/// The files of boot/.
std::span<const EmbeddedFile> bootFiles();
/// The lessons of tutorials/.
std::span<const EmbeddedFile> lessonFiles();

} // namespace boreal
