#include "kernel/memory/mapping.hpp"

#include "kernel/base/error.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

[[noreturn]] void refuse(std::size_t bytes) {
  fail(Throw::Allocate, "out of memory: cannot reserve {} more",
       formatSize(roundUp(bytes, bytes > mebi ? mebi : kibi)));
}

/// Shows the same pages at both addresses. A memory file is the second choice because it counts
/// against the limit on file sizes; emulators know only that way.
bool share(char* first, char* second, std::size_t size) {
  constexpr int access = PROT_READ | PROT_WRITE;
  constexpr int flags = MAP_SHARED | MAP_FIXED | MAP_NORESERVE;
  if (mmap(first, size, access, flags | MAP_ANONYMOUS, -1, 0) != MAP_FAILED &&
      mremap(first, 0, size, MREMAP_MAYMOVE | MREMAP_FIXED, second) == second)
    return true;
  const int file = memfd_create("boreal", MFD_CLOEXEC);
  if (file < 0)
    return false;
  const bool done = ftruncate(file, static_cast<off_t>(size)) == 0 &&
                    mmap(first, size, access, flags, file, 0) != MAP_FAILED &&
                    mmap(second, size, access, flags, file, 0) != MAP_FAILED;
  close(file);
  return done;
}

} // namespace

std::size_t Mapping::pageSize() { return static_cast<std::size_t>(getpagesize()); }

Mapping::Mapping(std::size_t bytes, std::uintptr_t hint) : size_(roundUp(bytes, pageSize())) {
  errno = ENOMEM;
  if (bytes > (std::size_t{1} << 46))
    refuse(bytes);
  void* wish = toPointer<void>(hint == 0 ? 0 : static_cast<Cell>(hint - fence));
  void* all = mmap(wish, size_ + 2 * fence, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (all == MAP_FAILED)
    refuse(bytes);
  begin_ = static_cast<char*>(all) + fence;
  if (mprotect(begin_, size_, PROT_READ | PROT_WRITE) != 0) {
    munmap(all, size_ + 2 * fence);
    refuse(bytes);
  }
  // Some systems give huge pages unasked, and the first cell of each stack would then cost 2 MiB.
  if (size_ >= 2 * mebi)
    madvise(begin_, size_, MADV_NOHUGEPAGE);
}

Mapping::~Mapping() {
  if (begin_ != nullptr)
    munmap(begin_ - fence, size_ + 2 * fence);
}

void Mapping::preferHugePages(std::size_t from) const {
  if (from < size_)
    madvise(begin_ + from, size_ - from, MADV_HUGEPAGE);
}

SealedMapping::SealedMapping(std::size_t bytes, std::uintptr_t hint) : view_(bytes, hint), alias_(bytes) {
  if (!share(alias_.begin(), view_.begin(), view_.size()) ||
      mprotect(view_.begin(), view_.size(), PROT_READ) != 0)
    refuse(bytes);
}

void SealedMapping::prepareMore(std::size_t bytes) {
  const std::size_t end = std::min(roundUp(bytes + prepared_ / 8, 64 * kibi), view_.size());
  // Where the system lacks this advice, the pages arrive by faults.
  madvise(alias_.begin() + prepared_, end - prepared_, MADV_POPULATE_WRITE);
  madvise(view_.begin() + prepared_, end - prepared_, MADV_POPULATE_READ);
  prepared_ = end;
}

} // namespace boreal
