// boreal --lsp: the language server, on standard input and output.
#pragma once

#include "frontends/child/child.hpp"

namespace boreal::lsp {

/// Returns the exit status. This process never has a machine: each analysis launches one in a child.
/// It ends with the editor's process, if that is not 0.
int serve(const Launcher& launch, std::string_view version, int editor);

} // namespace boreal::lsp
