// In the child: loads a document, and sends the server what is found.
#pragma once

#include "frontends/child/child.hpp"

namespace boreal::lsp {

struct Target {
  enum class Kind : std::uint8_t {
    File,
    /// It has never been saved.
    Buffer,
    /// A copy of a file that is built into Boreal. It is only there to be read.
    BuiltIn,
  };

  Kind kind;
  /// As in Findings::files.
  std::string_view name;
  std::string_view text;
};

void analyse(const Target& target, const Launcher& launch, int socket);

} // namespace boreal::lsp
