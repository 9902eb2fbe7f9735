#include "kernel/host/calls.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <initializer_list>

namespace boreal {

// The address of a library function would have to be looked up at every start, and a lambda's need not.
constinit SystemCalls systemCalls = {
    .open = [](auto... given) { return ::open(given...); },
    .close = [](auto... given) { return ::close(given...); },
    .read = [](auto... given) { return ::read(given...); },
    .write = [](auto... given) { return ::write(given...); },
    .recv = [](auto... given) { return ::recv(given...); },
    .send = [](auto... given) { return ::send(given...); },
    .lseek = [](auto... given) { return ::lseek(given...); },
    .fstat = [](auto... given) { return ::fstat(given...); },
    .fsync = [](auto... given) { return ::fsync(given...); },
    .ftruncate = [](auto... given) { return ::ftruncate(given...); },
    .ppoll = [](auto... given) { return ::ppoll(given...); },
    .stat = [](auto... given) { return ::stat(given...); },
    .access = [](auto... given) { return ::access(given...); },
    .unlink = [](auto... given) { return ::unlink(given...); },
    .rename = [](auto... given) { return std::rename(given...); },
    .mkdir = [](auto... given) { return ::mkdir(given...); },
    .chdir = [](auto... given) { return ::chdir(given...); },
    .opendir = [](auto... given) { return ::opendir(given...); },
    .readdir = [](auto... given) { return ::readdir(given...); },
    .closedir = [](auto... given) { return ::closedir(given...); },
    .pipe2 = [](auto... given) { return ::pipe2(given...); },
    .spawn =
        [](pid_t* child, const char* path, const posix_spawn_file_actions_t* actions,
           char* const* arguments) { return posix_spawn(child, path, actions, nullptr, arguments, environ); },
    .pidfdOpen = [](pid_t child) { return static_cast<int>(syscall(SYS_pidfd_open, child, 0)); },
    .waitpid = [](auto... given) { return ::waitpid(given...); },
};

void reserveStandardDescriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (fcntl(descriptor, F_GETFD) < 0 && systemCalls.open("/dev/null", O_RDONLY, 0) < 0)
      systemCalls.open("/", O_PATH, 0);
}

int aboveStandard(int descriptor) {
  if (descriptor < 0 || descriptor > STDERR_FILENO)
    return descriptor;
  const int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  const int reason = errno;
  systemCalls.close(descriptor);
  errno = reason;
  return moved;
}

} // namespace boreal
