// Files are those of Emscripten's C library. The standard descriptors, and all waiting, go to JavaScript.

#include "kernel/host/calls.hpp"

#include "kernel/host/descriptors.hpp"
#include "kernel/host/web/events.hpp"
#include "kernel/host/web/imports.hpp"
#include "kernel/host/web/terminal.hpp"

#include <cerrno>
#include <cmath>
#include <cstdio>

namespace boreal {
namespace {

bool isStandard(int descriptor) { return descriptor >= 0 && descriptor <= STDERR_FILENO; }

int refuseCall(int error) {
  errno = error;
  return -1;
}

ssize_t readBytes(int descriptor, void* bytes, size_t size) {
  if (descriptor != STDIN_FILENO)
    return ::read(descriptor, bytes, size);
  return web::hasInput(false) ? web::readInput({static_cast<char*>(bytes), size}) : refuseCall(EAGAIN);
}

ssize_t writeBytes(int descriptor, const void* bytes, size_t size) {
  if (!isStandard(descriptor))
    return ::write(descriptor, bytes, size);
  const int error = borealWrite(descriptor, bytes, size);
  if (error < 0)
    web::giveWay(0);
  return error > 0 ? refuseCall(error) : static_cast<ssize_t>(size);
}

int describe(int descriptor, struct stat* status) {
  if (!isStandard(descriptor))
    return ::fstat(descriptor, status);
  *status = {};
  status->st_mode = borealIsTerminal(descriptor) ? S_IFCHR : S_IFIFO;
  return 0;
}

/// Only standard input can keep a program waiting.
int awaitReady(pollfd* descriptors, nfds_t count, const timespec* limit, const sigset_t* /*mask*/) {
  double left = limit == nullptr ? INFINITY : limit->tv_sec * 1e3 + limit->tv_nsec / 1e6;
  for (const double end = web::now() + left;; left = end - web::now()) {
    int ready = 0;
    bool forInput = false;
    for (pollfd& each : std::span(descriptors, count)) {
      forInput = forInput || each.fd == STDIN_FILENO;
      const bool isReady = each.fd > STDIN_FILENO || (each.fd == STDIN_FILENO && web::hasInput(left > 0));
      each.revents = isReady ? each.events : 0;
      ready += isReady ? 1 : 0;
    }
    if (ready != 0 || left <= 0)
      return ready;
    web::giveWay(left, forInput);
    if (web::isRoused())
      return refuseCall(EINTR);
  }
}

} // namespace

// The calls that start commands are left out, since startCommand() refuses.
constinit SystemCalls systemCalls = {
    .open = [](auto... given) { return ::open(given...); },
    .close = ::close,
    .read = readBytes,
    .write = writeBytes,
    .recv = [](auto...) -> ssize_t { return refuseCall(ENOTSOCK); },
    .send = [](auto...) -> ssize_t { return refuseCall(ENOTSOCK); },
    .lseek =
        [](int descriptor, off_t offset, int whence) {
          return isStandard(descriptor) ? refuseCall(ESPIPE) : ::lseek(descriptor, offset, whence);
        },
    .fstat = describe,
    .fsync = [](int descriptor) { return isStandard(descriptor) ? refuseCall(EINVAL) : ::fsync(descriptor); },
    .ftruncate = ::ftruncate,
    .ppoll = awaitReady,
    .stat = ::stat,
    .access = ::access,
    .unlink = ::unlink,
    .rename = std::rename,
    .mkdir = ::mkdir,
    .chdir = ::chdir,
    .opendir = ::opendir,
    .readdir = ::readdir,
    .closedir = ::closedir,
};

/// The standard descriptors are never closed.
int aboveStandard(int descriptor) { return descriptor; }

bool carriesEvents(int /*descriptor*/, const struct stat& /*status*/) { return false; }
bool setBlocking(int /*descriptor*/, bool /*wanted*/) { return false; }
int reopenTerminal(int /*descriptor*/) { return -1; }
int acceptAtOnce(int /*server*/) { return refuseCall(ENOTSOCK); }

} // namespace boreal
