// Shell commands as child processes.
#pragma once

#include "kernel/host/stream.hpp"

namespace boreal {

struct Command {
  /// Its process, or 0 with errno set if it could not be started.
  int child = 0;
  std::shared_ptr<Stream> pipe;
};

/// With Stream::Reads its output comes through the pipe, with Stream::Writes its input, and with 0 there
/// is no pipe.
Command startCommand(const std::string& text, unsigned pipeMode = 0);

/// Returns the status as wait(2) gives it, or -1 with errno set. An interrupt is the child's too, and is
/// pending again when the child has ended.
int awaitChild(int child);

} // namespace boreal
