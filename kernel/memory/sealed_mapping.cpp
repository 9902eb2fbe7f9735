#include "kernel/memory/sealed_mapping.hpp"

#include "kernel/base/error.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <mutex>

namespace boreal {
namespace {

constexpr int readWrite = PROT_READ | PROT_WRITE;
constexpr int shared = MAP_SHARED | MAP_NORESERVE;

constinit std::mutex listLock;
SealedMapping* firstMapping = nullptr;

/// A memory file is the second choice because it counts against the limit on file sizes. Emulators know
/// only that way.
bool shareByFile(char* first, char* second, std::size_t size, int access) {
  const int file = memfd_create("boreal", MFD_CLOEXEC);
  if (file < 0)
    return false;
  const bool done = ftruncate(file, static_cast<off_t>(size)) == 0 &&
                    mmap(first, size, readWrite, shared | MAP_FIXED, file, 0) != MAP_FAILED &&
                    mmap(second, size, access, shared | MAP_FIXED, file, 0) != MAP_FAILED;
  close(file);
  return done;
}

int accessFor(SealedMapping::Use use) {
  return PROT_READ | (use == SealedMapping::Use::Execute ? PROT_EXEC : 0);
}

const char* pageStart(const void* address) {
  return toPointer<const char>(toCell(address) & -static_cast<Cell>(Mapping::pageSize()));
}

} // namespace

/// The copy is made before the fork, since the parent goes on changing its pages afterwards.
struct SealedMapping::Forking {
  static void before() {
    listLock.lock();
    for (SealedMapping* each = firstMapping; each != nullptr; each = each->next_) {
      const Mapping& view = each->view_;
      void* copy = mmap(nullptr, view.size(), readWrite, shared | MAP_ANONYMOUS, -1, 0);
      each->childsCopy_ = copy == MAP_FAILED ? nullptr : static_cast<char*>(copy);
      if (each->childsCopy_ == nullptr)
        continue;
      std::copy(each->low_, each->high_, each->childsCopy_ + (each->low_ - view.begin()));
      std::copy<const char*>(each->tail_, view.end(), each->childsCopy_ + (each->tail_ - view.begin()));
    }
  }
  static void inParent() {
    for (SealedMapping* each = firstMapping; each != nullptr; each = each->next_)
      if (each->childsCopy_ != nullptr)
        munmap(each->childsCopy_, each->view_.size());
    listLock.unlock();
  }
  /// A child that cannot have a copy may still read, and start another program.
  static void inChild() {
    for (SealedMapping* each = firstMapping; each != nullptr; each = each->next_)
      if (each->childsCopy_ == nullptr || !each->adopt(each->childsCopy_))
        mprotect(each->alias_.begin(), each->alias_.size(), PROT_READ);
    listLock.unlock();
  }
};

SealedMapping::SealedMapping(std::size_t bytes, std::uintptr_t hint, std::size_t origin, Use use)
    : view_(Mapping::reserve(bytes, hint)), alias_(Mapping::reserve(bytes)), use_(use),
      low_(view_.begin() + origin), high_(low_), tail_(view_.end()) {
  if ((mmap(alias_.begin(), alias_.size(), readWrite, shared | MAP_FIXED | MAP_ANONYMOUS, -1, 0) ==
           MAP_FAILED ||
       !adopt(alias_.begin())) &&
      !shareByFile(alias_.begin(), view_.begin(), view_.size(), accessFor(use)))
    Mapping::refuse(bytes);
  [[maybe_unused]] static const int once =
      pthread_atfork(Forking::before, Forking::inParent, Forking::inChild);
  const std::lock_guard guard(listLock);
  next_ = std::exchange(firstMapping, this);
}

SealedMapping::~SealedMapping() {
  const std::lock_guard guard(listLock);
  SealedMapping** link = &firstMapping;
  while (*link != this)
    link = &(*link)->next_;
  *link = next_;
}

bool SealedMapping::adopt(char* source) const {
  constexpr int moving = MREMAP_MAYMOVE | MREMAP_FIXED;
  const std::size_t size = view_.size();
  return (source == alias_.begin() || mremap(source, size, size, moving, alias_.begin()) != MAP_FAILED) &&
         mremap(alias_.begin(), 0, size, moving, view_.begin()) == view_.begin() &&
         mprotect(view_.begin(), size, accessFor(use_)) == 0;
}

void SealedMapping::growUp(const char* end) {
  const auto wanted = static_cast<std::size_t>(end - high_ + (high_ - low_) / 8);
  const std::size_t more = std::min<std::size_t>(roundUp(wanted, Mapping::pageSize()), view_.end() - high_);
  // Where the system lacks this advice, the pages arrive by faults.
  madvise(writable(high_), more, MADV_POPULATE_WRITE);
  high_ += more;
}

void SealedMapping::useDownTo(const void* begin) {
  if (begin < low_)
    low_ = pageStart(begin);
}

void SealedMapping::useTail(const void* begin) {
  if (begin < tail_)
    tail_ = pageStart(begin);
}

void SealedMapping::releaseFrom(const void* end) {
  const char* const kept = pageStart(static_cast<const char*>(end) + Mapping::pageSize() - 1);
  // If this fails, the pages are merely kept.
  if (kept < high_)
    madvise(writable(kept), static_cast<std::size_t>(std::exchange(high_, kept) - kept), MADV_REMOVE);
}

} // namespace boreal
