// boreal --lsp: the language server, on standard input and output.
#pragma once

#include "frontends/child/child.hpp"

namespace boreal::lsp {

/// Returns the exit status. This process never has a machine: each analysis launches one in a child.
int serve(const Launcher& launch, std::string_view version);

} // namespace boreal::lsp
