// Keeps the process of an analysis from changing anything outside itself.
//
// Forth can write to any memory of its process, so the only barrier is the system's filter on system calls.
// The process cannot even open a file: it asks the server, which also gives it the text of unsaved buffers.
#pragma once

#include <cerrno>
#include <string>

namespace boreal::lsp {

/// What a call that the filter refuses leaves in errno.
inline constexpr int refused = EPERM;

/// In the child, before it has a machine. Closes all but the socket, and returns the socket's new number.
int leaveServer(int socket);
/// In the child, when it has its machine. Returns why the process is not confined, or nothing if it is.
std::string confine();

/// In the server: answers the child's wish for a file with a descriptor, or if that is negative with errno.
void grantFile(int socket, int descriptor);
/// In the server: opens a plain file or a folder for reading. A device or a pipe may change by being read.
int openHarmless(const std::string& path);
/// In the server: a file in memory that holds the text, and that nobody can change.
int openText(std::string_view text);

} // namespace boreal::lsp
