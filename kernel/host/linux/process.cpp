#include "kernel/host/process.hpp"

#include "kernel/base/text.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/signals.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <bit>
#include <cstdlib>
#include <initializer_list>

namespace boreal {
namespace {

/// One fault then does the work of 512, which shortens the loading of large programs.
/// If any step fails, the heap merely stays as it was.
void putHeapOnHugePages() {
#ifdef M_TOP_PAD
  constexpr std::size_t hugePage = 2 * mebi;
  constexpr std::size_t reserved = 256 * mebi;
  for (const int resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY)
      return;
  // The block is never touched. It makes the heap grow at once, and leaves it so many small pages as a short
  // run needs.
  constexpr std::size_t smallPart = 256 * kibi;
  const auto end = static_cast<UCell>(toCell(sbrk(0)));
  const UCell start = roundUp(end + smallPart, hugePage);
  const std::size_t left = mallinfo2().keepcost + (start - smallPart - end);
  mallopt(M_MMAP_THRESHOLD, 32 * mebi);
  mallopt(M_TRIM_THRESHOLD, 2 * reserved);
  mallopt(M_TOP_PAD, reserved);
  static void* volatile const block = std::malloc(left);
  if (block != nullptr)
    madvise(toPointer<void>(static_cast<Cell>(start)), reserved - 2 * hugePage, MADV_HUGEPAGE);
#endif
}

std::size_t shareOf(int resource, std::size_t fixed, std::size_t parts) {
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(resource, &limit);
  return std::max<std::size_t>(std::bit_floor((limit.rlim_cur - std::min(limit.rlim_cur, fixed)) / parts),
                               mebi);
}

} // namespace

void prepareProcess() {
  putHeapOnHugePages();
  reserveStandardDescriptors();
  signals::ownProcess();
}

void requireSystem(std::string_view /*action*/) {}
bool hasFences() { return true; }
void giveWayIfDue() {}

/// The regions together take about five times the size in address space, and twice in data,
/// to which the stacks and buffers add a fixed part.
std::size_t affordableSize() {
  return std::min(shareOf(RLIMIT_AS, 0, 8), shareOf(RLIMIT_DATA, 64 * mebi, 3));
}

int processId() { return getpid(); }

std::array<UCell, 2> processorTimes() {
  const auto microseconds = [](const timeval& time) {
    return static_cast<UCell>(time.tv_sec * 1'000'000 + time.tv_usec);
  };
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return {microseconds(usage.ru_utime), microseconds(usage.ru_stime)};
}

void putProgramOnPath() {
  const std::string program = realPathOf("/proc/self/exe");
  const char* const path = std::getenv("PATH");
  setenv("PATH", format("{}:{}", folderOf(program), path == nullptr ? "/bin" : path).c_str(), 1);
}

} // namespace boreal
