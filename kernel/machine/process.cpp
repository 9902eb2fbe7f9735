#include "kernel/machine/process.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace boreal {
namespace {

/// A filter whose reader has gone ends quietly. Any other pipe is the program's own, and gives it an ior.
void onBrokenPipe(int number) {
  const int reason = errno;
  pollfd outputs[] = {{STDOUT_FILENO, 0, 0}, {STDERR_FILENO, 0, 0}};
  poll(outputs, 2, 0);
  if (((outputs[0].revents | outputs[1].revents) & (POLLERR | POLLHUP)) != 0) {
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
  errno = reason;
}

} // namespace

void prepareProcess() {
  // A handler, unlike SIG_IGN, is not inherited by the commands that SYSTEM runs.
  std::signal(SIGXFSZ, [](int) {});
  std::signal(SIGPIPE, onBrokenPipe);
}

} // namespace boreal
