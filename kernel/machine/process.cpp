#include "kernel/machine/process.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/signals.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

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

} // namespace

void prepareProcess() {
  putHeapOnHugePages();
  reserveStandardDescriptors();
  signals::ownProcess();
}

} // namespace boreal
