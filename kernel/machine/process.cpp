#include "kernel/machine/process.hpp"

#include <csignal>

namespace boreal {

void prepareProcess() {
  // A handler, unlike SIG_IGN, is not inherited by the commands that SYSTEM runs.
  std::signal(SIGXFSZ, [](int) {});
  // Some parents start their children with this signal ignored.
  std::signal(SIGPIPE, SIG_DFL);
}

} // namespace boreal
