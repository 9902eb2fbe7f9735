#include "kernel/host/mapping.hpp"

#include <sys/mman.h>
#include <unistd.h>

namespace boreal {

std::size_t Mapping::pageSize() { return static_cast<std::size_t>(getpagesize()); }

Mapping::Mapping(std::size_t bytes, std::uintptr_t hint, Reserved /*reserved*/)
    : size_(roundUp(bytes, pageSize())) {
  if (bytes > largest)
    refuse(bytes);
  void* wish = toPointer<void>(hint == 0 ? 0 : static_cast<Cell>(hint - fence));
  void* all = mmap(wish, size_ + 2 * fence, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (all == MAP_FAILED)
    refuse(bytes);
  begin_ = static_cast<char*>(all) + fence;
}

Mapping::Mapping(std::size_t bytes, std::uintptr_t hint) : Mapping(bytes, hint, Reserved{}) {
  if (!openPages({begin_, size_}))
    refuse(bytes);
  // Some systems give huge pages unasked, and the first cell of each stack would then cost 2 MiB.
  if (size_ >= 2 * mebi)
    madvise(begin_, size_, MADV_NOHUGEPAGE);
}

std::optional<Mapping> Mapping::withLightFences(std::size_t bytes) {
  constexpr int installGuard = 102;
  // Some emulators answer all advice with success, so the test is whether a marked page can be read.
  static const bool possible = [] {
    const Mapping page(1);
    return madvise(page.begin(), page.size(), installGuard) == 0 &&
           madvise(page.begin(), page.size(), MADV_POPULATE_READ) != 0;
  }();
  if (!possible)
    return std::nullopt;
  Mapping made = reserve(bytes);
  char* const all = made.begin() - fence;
  // Neighbours join into one mapping only if they are alike before any page is marked.
  madvise(all, made.size() + 2 * fence, MADV_NOHUGEPAGE);
  if (mprotect(all, made.size() + 2 * fence, PROT_READ | PROT_WRITE) != 0 ||
      madvise(all, fence, installGuard) != 0 || madvise(made.end(), fence, installGuard) != 0)
    refuse(bytes);
  return made;
}

Mapping::~Mapping() {
  if (begin_ != nullptr)
    munmap(begin_ - fence, size_ + 2 * fence);
}

bool openPages(std::span<char> pages) {
  return mprotect(pages.data(), pages.size(), PROT_READ | PROT_WRITE) == 0;
}

void closePages(std::span<char> pages) { mprotect(pages.data(), pages.size(), PROT_NONE); }

void releasePages(std::span<char> pages) { madvise(pages.data(), pages.size(), MADV_DONTNEED); }

void releaseAndClosePages(std::span<char> pages) {
  if (mmap(pages.data(), pages.size(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) ==
      MAP_FAILED)
    releasePages(pages);
}

void preferHugePages(std::span<char> pages) { madvise(pages.data(), pages.size(), MADV_HUGEPAGE); }

void prepareToWrite(std::span<char> pages) { madvise(pages.data(), pages.size(), MADV_POPULATE_WRITE); }

bool FilePages::showAt(const char* place, bool writable) const {
  return mmap(const_cast<char*>(place), bytes.size(), PROT_READ | (writable ? PROT_WRITE : 0),
              MAP_PRIVATE | MAP_FIXED, file, static_cast<off_t>(offset)) == place;
}

} // namespace boreal
