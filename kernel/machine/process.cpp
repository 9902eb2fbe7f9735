#include "kernel/machine/process.hpp"

#include "kernel/base/types.hpp"

#include <malloc.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <initializer_list>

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

/// One fault then does the work of 512, which shortens the start and the loading of large programs.
/// If any step fails, the heap merely stays as it was.
void putHeapOnHugePages() {
#ifdef M_TOP_PAD
  constexpr std::size_t hugePage = 2 * mebi;
  constexpr std::size_t reserved = 256 * mebi;
  for (const int resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY)
      return;
  // The next growth of the heap starts on a huge page, and the block takes what is left before that.
  const std::size_t left = mallinfo2().keepcost;
  const auto end = static_cast<UCell>(toCell(sbrk(0)));
  const UCell start = roundUp(end, hugePage);
  mallopt(M_MMAP_THRESHOLD, 32 * mebi);
  mallopt(M_TRIM_THRESHOLD, 2 * reserved);
  mallopt(M_TOP_PAD, reserved);
  static void* volatile const block = std::malloc(left + start - end - 256);
  if (block != nullptr)
    madvise(toPointer<void>(static_cast<Cell>(start)), reserved - hugePage, MADV_HUGEPAGE);
#endif
}

} // namespace

void prepareProcess() {
  putHeapOnHugePages();
  // A handler, unlike SIG_IGN, is not inherited by the commands that SYSTEM runs.
  std::signal(SIGXFSZ, [](int) {});
  std::signal(SIGPIPE, onBrokenPipe);
}

} // namespace boreal
