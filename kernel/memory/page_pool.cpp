#include "kernel/memory/page_pool.hpp"

#include "kernel/base/error.hpp"
#include "kernel/memory/layout.hpp"

namespace boreal {
namespace {

/// A run's fence lies before it. What follows it is another run's fence, or is not in use.
std::size_t fenceOf(const PagePool::Run& run) { return run.fenced ? Mapping::fence : 0; }

} // namespace

void PagePool::addFree(char* begin, std::size_t size) {
  if (const auto after = free_.find(begin + size); after != free_.end()) {
    size += after->second;
    removeFree(after->first);
  }
  if (auto before = free_.lower_bound(begin);
      before != free_.begin() && (--before, before->first + before->second == begin)) {
    begin = before->first;
    size += before->second;
    removeFree(begin);
  }
  free_.emplace(begin, size);
  freeBySize_.emplace(size, begin);
}

void PagePool::removeFree(char* begin) {
  freeBySize_.erase({free_[begin], begin});
  free_.erase(begin);
}

void PagePool::reserve(std::size_t bytes) {
  const auto hint =
      reservations_.empty()
          ? Layout::heap()
          : static_cast<std::uintptr_t>(toCell(reservations_.rbegin()->second.end())) + 2 * Mapping::fence;
  const auto add = [&](std::size_t size) {
    Mapping memory = Mapping::reserve(size, hint);
    char* const begin = memory.begin();
    reservations_.emplace(begin, std::move(memory));
    reserved_ += size;
    addFree(begin, size);
  };
  try {
    add(std::max({bytes, 16 * mebi, roundUp(reserved_ / 2, unit)}));
  } catch (const ForthError&) {
    add(bytes);
  }
}

void PagePool::open(const Run& run) {
  if (!openPages({run.begin, run.size}))
    Mapping::refuse(run.size);
  if (run.fenced && run.size >= 4 * mebi)
    preferHugePages({run.begin, run.size});
}

PagePool::Run PagePool::take(std::size_t bytes) {
  if (bytes > largest)
    Mapping::refuse(bytes);
  Run run{nullptr, roundUp(bytes, unit), fenced_ < mostFenced};
  const std::size_t whole = run.size + fenceOf(run);
  if (freeBySize_.lower_bound({whole, nullptr}) == freeBySize_.end())
    reserve(whole);
  const auto [size, begin] = *freeBySize_.lower_bound({whole, nullptr});
  removeFree(begin);
  if (size > whole)
    addFree(begin + whole, size - whole);
  run.begin = begin + fenceOf(run);
  fenced_ += run.fenced ? 1 : 0;
  try {
    if (run.fenced)
      closePages({begin, Mapping::fence});
    open(run);
  } catch (const ForthError&) {
    giveBack(run);
    throw;
  }
  return run;
}

void PagePool::giveBack(const Run& run) {
  (run.fenced ? releaseAndClosePages : releasePages)({run.begin, run.size});
  fenced_ -= run.fenced ? 1 : 0;
  addFree(run.begin - fenceOf(run), run.size + fenceOf(run));
  const auto reservation = std::prev(reservations_.upper_bound(run.begin));
  if (const auto all = free_.find(reservation->first);
      all != free_.end() && all->second == reservation->second.size()) {
    reserved_ -= all->second;
    removeFree(reservation->first);
    reservations_.erase(reservation);
  }
}

void PagePool::save(ImageWriter& image) const {
  image.value(fenced_);
  image.value(reservations_.size());
  for (const auto& [begin, memory] : reservations_) {
    image.value(begin);
    image.value(memory.size());
    image.value(begin);
  }
  image.value(free_.size());
  for (const auto& [begin, size] : free_) {
    image.value(begin);
    image.value(size);
  }
}

void PagePool::restore(ImageReader& image) {
  image.read(fenced_);
  for (auto count = image.value<std::size_t>(); count > 0; --count) {
    const auto hint = image.value<std::uintptr_t>();
    Mapping memory = Mapping::reserve(image.value<std::size_t>(), hint);
    char* const begin = memory.begin();
    image.expect(begin);
    reserved_ += memory.size();
    reservations_.emplace(begin, std::move(memory));
  }
  for (auto count = image.value<std::size_t>(); count > 0; --count) {
    char* const begin = image.value<char*>();
    addFree(begin, image.value<std::size_t>());
  }
}

} // namespace boreal
