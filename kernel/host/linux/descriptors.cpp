#include "kernel/host/descriptors.hpp"

#include "kernel/host/calls.hpp"

#include <fcntl.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/sysmacros.h>

#include <cerrno>
#include <string>

namespace boreal {

bool carriesEvents(int descriptor, const struct stat& status) {
  // Those of eventfd(2) and its kin have no type. /dev/null and its kin are spared the test.
  constexpr unsigned memoryDevices = 1;
  if (!S_ISCHR(status.st_mode) || major(status.st_rdev) == memoryDevices)
    return status.st_ino != 0 && (status.st_mode & S_IFMT) == 0;
  const int set = epoll_create1(EPOLL_CLOEXEC);
  if (set < 0)
    return false;
  epoll_event event{};
  const bool watchable = epoll_ctl(set, EPOLL_CTL_ADD, descriptor, &event) == 0;
  systemCalls.close(set);
  return watchable;
}

bool setBlocking(int descriptor, bool wanted) {
  const int reason = errno;
  const int flags = fcntl(descriptor, F_GETFL);
  const bool blocked = (flags & O_NONBLOCK) == 0;
  if (flags >= 0 && blocked != wanted)
    fcntl(descriptor, F_SETFL, flags ^ O_NONBLOCK);
  errno = reason;
  return blocked;
}

int reopenTerminal(int descriptor) {
  const auto deviceOf = [](int terminal) {
    unsigned device = 0;
    return ioctl(terminal, TIOCGDEV, &device) == 0 ? device : 0;
  };
  const std::string path = "/proc/self/fd/" + std::to_string(descriptor);
  const int again = systemCalls.open(path.c_str(), O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC, 0);
  // /dev/tty and /dev/ptmx may lead to another terminal each time.
  if (again < 0 || (deviceOf(again) != 0 && deviceOf(again) == deviceOf(descriptor)))
    return again;
  systemCalls.close(again);
  return -1;
}

int acceptAtOnce(int server) {
  const WithoutBlocking promptly(server);
  return aboveStandard(accept4(server, nullptr, nullptr, SOCK_CLOEXEC));
}

} // namespace boreal
