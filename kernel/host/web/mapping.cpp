// A mapping is a block of the C heap. No page can be protected, and none is mapped twice.

#include "kernel/host/calls.hpp"
#include "kernel/host/sealed_mapping.hpp"

#include <cstdlib>
#include <cstring>

namespace boreal {

std::size_t Mapping::pageSize() { return 4 * kibi; }

Mapping::Mapping(std::size_t bytes, std::uintptr_t /*hint*/, Reserved /*reserved*/)
    : size_(roundUp(bytes, pageSize())) {
  char* const neverUsed = static_cast<char*>(sbrk(0));
  auto* const all =
      static_cast<char*>(bytes > largest ? nullptr : std::aligned_alloc(pageSize(), size_ + 2 * fence));
  if (all == nullptr)
    refuse(bytes);
  begin_ = all + fence;
  releasePages({begin(), std::clamp(neverUsed, begin(), end())});
}

Mapping::Mapping(std::size_t bytes, std::uintptr_t hint) : Mapping(bytes, hint, Reserved{}) {}

std::optional<Mapping> Mapping::withLightFences(std::size_t bytes) { return Mapping(bytes); }

Mapping::~Mapping() {
  if (begin_ != nullptr)
    std::free(begin_ - fence);
}

/// A page that has never been written takes no memory, so zeros are not written over.
void releasePages(std::span<char> pages) {
  while (!pages.empty()) {
    const std::span<char> page = pages.first(std::min(pages.size(), Mapping::pageSize()));
    const std::span cells(reinterpret_cast<const Cell*>(page.data()), page.size() / sizeof(Cell));
    if (page.size() % sizeof(Cell) != 0 || std::ranges::any_of(cells, [](Cell cell) { return cell != 0; }))
      std::memset(page.data(), 0, page.size());
    pages = pages.subspan(page.size());
  }
}

void releaseAndClosePages(std::span<char> /*pages*/) {}
bool openPages(std::span<char> /*pages*/) { return true; }
void closePages(std::span<char> /*pages*/) {}
void preferHugePages(std::span<char> /*pages*/) {}
void prepareToWrite(std::span<char> /*pages*/) {}
bool FilePages::showAt(const char* /*place*/, bool /*writable*/) const { return false; }

/// All of it counts as in use, so it never has to grow.
SealedMapping::SealedMapping(std::size_t bytes, std::uintptr_t /*hint*/, std::size_t /*origin*/, Use use)
    : view_(bytes), alias_(0), toAlias_(0), use_(use), low_(view_.begin()), high_(view_.end()), tail_(high_) {
}

SealedMapping::~SealedMapping() = default;
void SealedMapping::open(const void* /*address*/) const {}
void SealedMapping::growUp(const char* /*end*/) {}
void SealedMapping::useDownTo(const void* /*begin*/) {}
void SealedMapping::useTail(const void* /*begin*/) {}

void SealedMapping::borrow(const char* place, const FilePages& saved,
                           const std::function<void(char*)>& adjust) {
  std::ranges::copy(saved.bytes, writable(place));
  if (adjust)
    adjust(writable(place));
}

} // namespace boreal
