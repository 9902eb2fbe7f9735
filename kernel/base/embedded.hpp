// Text that is built into the program, by embed.py.
#pragma once

#include <span>
#include <string_view>

namespace boreal {

struct EmbeddedFile {
  /// Its path beneath the folder that was embedded.
  std::string_view name;
  std::string_view text;
};

} // namespace boreal
