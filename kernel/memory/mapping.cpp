#include "kernel/memory/mapping.hpp"

#include "kernel/base/error.hpp"

#include <sys/mman.h>
#include <unistd.h>

namespace boreal {

void Mapping::refuse(std::size_t bytes) {
  fail(Throw::Allocate, "out of memory: cannot reserve {} more",
       formatSize(roundUp(bytes, bytes > mebi ? mebi : kibi)));
}

std::size_t Mapping::pageSize() { return static_cast<std::size_t>(getpagesize()); }

Mapping::Mapping(std::size_t bytes, std::uintptr_t hint, Reserved /*reserved*/)
    : size_(roundUp(bytes, pageSize())) {
  if (bytes > (std::size_t{1} << 46))
    refuse(bytes);
  void* wish = toPointer<void>(hint == 0 ? 0 : static_cast<Cell>(hint - fence));
  void* all = mmap(wish, size_ + 2 * fence, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (all == MAP_FAILED)
    refuse(bytes);
  begin_ = static_cast<char*>(all) + fence;
}

Mapping::Mapping(std::size_t bytes, std::uintptr_t hint) : Mapping(bytes, hint, Reserved{}) {
  if (mprotect(begin_, size_, PROT_READ | PROT_WRITE) != 0)
    refuse(bytes);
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

} // namespace boreal
