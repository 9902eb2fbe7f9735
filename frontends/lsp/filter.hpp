// The list of system calls that an analysis may make.
#pragma once

#include <string>

namespace boreal::lsp {

/// Loading libseccomp in the server saves each child the time.
void loadFilterLibrary();

/// From now on, openat raises SIGSYS, only descriptors up to the socket can be written, and any call that
/// could act outside the process fails with the error number. Returns why that cannot be done, or nothing.
std::string installFilter(int socket, int error);

} // namespace boreal::lsp
