#include "kernel/host/sealed_mapping.hpp"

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
constexpr int moving = MREMAP_MAYMOVE | MREMAP_FIXED;

constinit std::mutex listLock;
SealedMapping* firstMapping = nullptr;

int accessFor(SealedMapping::Use use) {
  return PROT_READ | (use == SealedMapping::Use::Execute ? PROT_EXEC : 0);
}

const char* pageEnd(const void* address) {
  return pageStart(static_cast<const char*>(address) + Mapping::pageSize() - 1);
}

} // namespace

/// The copy is made before the fork, since the parent goes on changing its pages afterwards.
struct SealedMapping::Forking {
  static void before() {
    listLock.lock();
    for (SealedMapping* each = firstMapping; each != nullptr; each = each->next_) {
      const Mapping& view = each->view_;
      void* const copy =
          each->shares_ ? mmap(nullptr, view.size(), readWrite, shared | MAP_ANONYMOUS, -1, 0) : MAP_FAILED;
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
    for (SealedMapping* each = firstMapping; each != nullptr; each = each->next_) {
      if (!each->shares_)
        continue;
      const std::size_t size = each->view_.size();
      each->closed_ = {};
      if (each->childsCopy_ == nullptr ||
          mremap(each->childsCopy_, size, size, moving, each->alias_.begin()) == MAP_FAILED ||
          !each->show(each->view_.begin(), each->view_.end()))
        mprotect(each->alias_.begin(), size, PROT_READ);
    }
    listLock.unlock();
  }
};

SealedMapping::SealedMapping(std::size_t bytes, std::uintptr_t hint, std::size_t origin, Use use)
    : view_(Mapping::reserve(bytes, hint)), alias_(Mapping::reserve(bytes)), use_(use),
      low_(view_.begin() + origin), high_(low_), tail_(view_.end()), closed_(view_.begin(), view_.size()) {
  mprotect(view_.begin(), view_.size(), PROT_READ);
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

void SealedMapping::copyToAlias(const char* begin, const char* end) const {
  const std::span copy(alias_.begin() + (begin - view_.begin()), static_cast<std::size_t>(end - begin));
  prepareToWrite(copy);
  std::copy(begin, end, copy.data());
}

bool SealedMapping::show(const char* begin, const char* end) const {
  const auto size = static_cast<std::size_t>(end - begin);
  return size == 0 || (mremap(alias_.begin() + (begin - view_.begin()), 0, size, moving, begin) == begin &&
                       mprotect(const_cast<char*>(begin), size, accessFor(use_)) == 0);
}

/// A memory file is the second choice because it counts against the limit on file sizes. Emulators know
/// only that way.
bool SealedMapping::shareByFile() const {
  const int file = memfd_create("boreal", MFD_CLOEXEC);
  if (file < 0)
    return false;
  const std::size_t size = view_.size();
  bool done = ftruncate(file, static_cast<off_t>(size)) == 0 &&
              mmap(alias_.begin(), size, readWrite, shared | MAP_FIXED, file, 0) != MAP_FAILED;
  if (done)
    copyToAlias(low_, high_);
  done = done && mmap(view_.begin(), size, accessFor(use_), shared | MAP_FIXED, file, 0) != MAP_FAILED;
  close(file);
  return done;
}

/// New items go into the last page that is borrowed, so that alone is copied at first.
void SealedMapping::open(const void* address) const {
  const std::lock_guard guard(listLock);
  if (!shares_) {
    if (mmap(alias_.begin(), view_.size(), readWrite, shared | MAP_FIXED | MAP_ANONYMOUS, -1, 0) ==
        MAP_FAILED)
      Mapping::refuse(view_.size());
    const char* const last = std::max(low_, high_ - Mapping::pageSize());
    copyToAlias(last, high_);
    if (show(view_.begin(), low_) && show(last, view_.end()))
      closed_ = {low_, last};
    else if (shareByFile())
      closed_ = {};
    else
      Mapping::refuse(view_.size());
    shares_ = true;
  }
  const char* const end = closed_.data() + closed_.size();
  if (address < closed_.data() || address >= end)
    return;
  copyToAlias(closed_.data(), end);
  if (!show(closed_.data(), end))
    Mapping::refuse(closed_.size());
  closed_ = {};
}

void SealedMapping::borrow(const char* place, const FilePages& saved,
                           const std::function<void(char*)>& adjust) {
  const std::span<char> bytes = saved.bytes;
  if (!saved.showAt(place, adjust != nullptr)) {
    useDownTo(place);
    useUpTo(place + bytes.size());
    std::copy(bytes.begin(), bytes.end(), writable(place));
    return adjust ? adjust(writable(place)) : void();
  }
  low_ = place;
  high_ = pageEnd(place + bytes.size());
  if (adjust) {
    const std::span pages(const_cast<char*>(low_), const_cast<char*>(high_));
    prepareToWrite(pages);
    adjust(pages.data());
    mprotect(pages.data(), pages.size(), PROT_READ);
  }
}

void SealedMapping::growUp(const char* end) {
  char* const fresh = writable(high_);
  const auto wanted = static_cast<std::size_t>(end - high_) + (high_ - low_ - closed_.size()) / 8;
  const std::size_t more = std::min<std::size_t>(roundUp(wanted, Mapping::pageSize()), view_.end() - high_);
  prepareToWrite({fresh, more});
  high_ += more;
}

void SealedMapping::useDownTo(const void* begin) {
  if (begin >= low_)
    return;
  if (!shares_)
    open(begin);
  low_ = pageStart(begin);
}

void SealedMapping::useTail(const void* begin) {
  if (begin < tail_)
    tail_ = pageStart(begin);
}

void SealedMapping::releaseFrom(const void* end) {
  const char* const kept = pageEnd(end);
  // If this fails, the pages are merely kept.
  if (kept < high_)
    madvise(writable(kept), static_cast<std::size_t>(std::exchange(high_, kept) - kept), MADV_REMOVE);
}

} // namespace boreal
