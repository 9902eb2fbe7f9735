#include "kernel/memory/heap.hpp"

#include "kernel/base/error.hpp"

#include <bit>

namespace boreal {
namespace {

constexpr std::size_t slabSize = mebi;
/// Before and behind a slab's blocks: real programs read a cell beside a block, as malloc lets them.
constexpr std::size_t margin = 64;
constexpr int reciprocalShift = 40;

} // namespace

constinit const decltype(Heap::keptClasses) Heap::keptClasses = [] {
  static_assert(classOf(largestKept).index + 1 == std::tuple_size_v<decltype(kept_)>);
  std::array<std::uint8_t, largestKept / 16 + 1> classes{};
  for (std::size_t step = 0; step < classes.size(); ++step)
    classes[step] = static_cast<std::uint8_t>(classOf(16 * step).index);
  return classes;
}();

inline void Heap::Slab::setSize(std::size_t index, UCell bytes) {
  live[index] = static_cast<Mark>(std::min<UCell>(blockSize - bytes, muchSpare) + 1);
  if (live[index] == Mark::MuchSpare)
    sizes[index] = bytes;
}

UCell Heap::Slab::sizeOf(std::size_t index) const {
  if (live[index] == Mark::Free)
    return 0;
  return live[index] == Mark::MuchSpare ? sizes[index] : blockSize + 1 - static_cast<UCell>(live[index]);
}

PagePool::Run Heap::takeRun(std::size_t bytes) {
  const auto spare = std::ranges::find_if(
      spares_, [bytes](const PagePool::Run& run) { return run.size >= bytes && run.size / 2 < bytes; });
  if (spare == spares_.end())
    return pool_.take(bytes);
  const PagePool::Run run = *spare;
  spareBytes_ -= run.size;
  spares_.erase(spare);
  return run;
}

void Heap::dropOldestSpare() {
  const PagePool::Run run = spares_.front();
  spareBytes_ -= run.size;
  spares_.erase(spares_.begin());
  pool_.giveBack(run);
}

Heap::Slab& Heap::addSlab(const Shape& shape) {
  Slab slab{shape, std::make_unique<Mark[]>(shape.count), {}, {}};
  slab.sizes.resize(shape.blockSize < muchSpare ? 0 : shape.count);
  slab.freed.reserve(shape.count);
  return slabs_.emplace(toCell(shape.run.begin + shape.run.size), std::move(slab)).first->second;
}

void Heap::retire(Slab& slab) {
  const PagePool::Run run = slab.run;
  unlist(slab);
  if (shadow_ != nullptr)
    shadow_->forget(toCell(run.begin), toCell(run.begin + run.size));
  for (std::size_t offset = 0; offset < std::min(run.size + recentStep, recent_.size() * recentStep);
       offset += recentStep)
    recentAt(toCell(run.begin) + static_cast<Cell>(offset)) = nullptr;
  slabs_.erase(toCell(run.begin + run.size));
  spares_.insert(run.size > mostSpareBytes ? spares_.begin() : spares_.end(), run);
  spareBytes_ += run.size;
  while (spares_.size() > mostSpares || spareBytes_ > mostSpareBytes)
    dropOldestSpare();
}

void Heap::list(Slab& slab) {
  std::vector<Slab*>& slabs = withRoom_[slab.sizeClass];
  slabs.push_back(&slab);
  slab.place = static_cast<std::uint32_t>(slabs.size() - 1);
}

void Heap::unlist(Slab& slab) {
  if (slab.place == notListed)
    return;
  std::vector<Slab*>& slabs = withRoom_[slab.sizeClass];
  slabs.back()->place = slab.place;
  slabs[std::exchange(slab.place, notListed)] = slabs.back();
  slabs.pop_back();
}

inline Cell Heap::takeBlock(Slab& slab, UCell bytes) {
  std::size_t index = 0;
  if (slab.freed.empty()) {
    index = slab.used++;
  } else {
    index = slab.freed.back();
    slab.freed.pop_back();
  }
  slab.setSize(index, bytes);
  if (!slab.hasRoom()) [[unlikely]]
    unlist(slab);
  return toCell(slab.first + index * slab.blockSize);
}

Cell Heap::allocateSlot(UCell bytes) noexcept {
  static_assert(classOf(largestShared).index < classCount);
  const std::vector<Slab*>& slabs = withRoom_[bytes > largestShared ? classCount : classOf(bytes).index];
  return slabs.empty() ? allocateSlowly(bytes) : takeBlock(*slabs.back(), bytes);
}

[[gnu::noinline]] Cell Heap::allocateSlowly(UCell bytes) noexcept {
  if (bytes > PagePool::largest)
    return 0;
  for (;; dropOldestSpare()) {
    try {
      Shape shape{takeRun(bytes > largestShared ? bytes : slabSize)};
      if (bytes > largestShared) {
        shape = {shape.run, shape.run.begin, shape.run.size, 0, classCount, 1};
        return takeBlock(addSlab(shape), bytes);
      }
      const SizeClass size = classOf(bytes);
      Slab& slab = addSlab({shape.run, shape.run.begin + margin, size.size,
                            (std::uint64_t{1} << reciprocalShift) / size.size + 1,
                            static_cast<std::uint32_t>(size.index),
                            static_cast<std::uint32_t>((slabSize - 2 * margin) / size.size)});
      list(slab);
      return takeBlock(slab, bytes);
    } catch (...) {
      if (spares_.empty())
        return 0;
    }
  }
}

inline Heap::Slab* Heap::slabAt(Cell address) const {
  Slab*& recent = recentAt(address);
  if (recent != nullptr && recent->holds(address))
    return recent;
  const auto found = slabs_.upper_bound(address);
  if (found == slabs_.end() || !found->second.holds(address))
    return nullptr;
  return recent = const_cast<Slab*>(&found->second);
}

inline std::ptrdiff_t Heap::indexIn(const Slab* slab, Cell address) {
  if (slab == nullptr)
    return -1;
  const auto offset = static_cast<UCell>(address - toCell(slab->first));
  const UCell index = offset * slab->reciprocal >> reciprocalShift;
  return index < slab->used && index * slab->blockSize == offset && slab->live[index] != Mark::Free
             ? static_cast<std::ptrdiff_t>(index)
             : -1;
}

/// The only slab of a class that has room stays, or one block could make and drop a slab each time.
[[gnu::noinline]] void Heap::relist(Slab& slab) noexcept {
  try {
    const std::size_t others = withRoom_[slab.sizeClass].size() - (slab.place == notListed ? 0 : 1);
    if (slab.freed.size() == slab.used && (others != 0 || slab.sizeClass == classCount))
      retire(slab);
    else if (slab.place == notListed)
      list(slab);
  } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): the room is merely not used again.
  }
}

inline void Heap::release(Slab& slab, std::size_t index) noexcept {
  slab.freed.push_back(static_cast<std::uint16_t>(index));
  const bool mayMove =
      slab.place == notListed || (slab.freed.size() == slab.used && withRoom_[slab.sizeClass].size() > 1);
  if (mayMove)
    relist(slab);
}

bool Heap::freeSlot(Cell address) noexcept {
  Slab* const slab = slabAt(address);
  const std::ptrdiff_t index = indexIn(slab, address);
  if (index < 0)
    return false;
  slab->live[index] = Mark::Free;
  if (Kept* const kept = slab->sizeClass < kept_.size() ? &kept_[slab->sizeClass] : nullptr;
      kept != nullptr && kept->count < mostKept && inspector == nullptr) {
    kept->blockSize = static_cast<std::uint32_t>(slab->blockSize);
    kept->blocks[kept->count++] = {address, &slab->live[index]};
  } else {
    release(*slab, static_cast<std::size_t>(index));
  }
  return true;
}

Cell Heap::resize(Cell address, UCell bytes) noexcept {
  if (inspector != nullptr)
    return inspector->resize(address, bytes);
  const Slab* const slab = slabAt(address);
  if (indexIn(slab, address) < 0)
    return 0;
  const auto withSize = [this, bytes](Cell block) {
    Slab* const own = slabAt(block);
    own->setSize(static_cast<std::size_t>(indexIn(own, block)), bytes);
    return block;
  };
  const std::size_t size = slab->blockSize;
  if (bytes <= size && (bytes >= size / 2 || size <= 64))
    return withSize(address);
  // Room to spare keeps a block that grows in small steps from being copied each time.
  Cell block = bytes > size && bytes < size + size / 2 ? allocate(size + size / 2) : 0;
  if (block == 0)
    block = allocate(bytes);
  if (block == 0)
    return bytes <= size ? withSize(address) : 0;
  std::memcpy(toPointer<char>(block), toPointer<char>(address), std::min<UCell>(size, bytes));
  free(address);
  return withSize(block);
}

Extent Heap::regionAt(Cell address) const {
  const Slab* const slab = slabAt(address);
  return slab == nullptr ? Extent{}
                         : Extent{toCell(slab->run.begin), toCell(slab->run.begin + slab->run.size)};
}

Extent Heap::slotAt(Cell address) const {
  const Slab* const slab = slabAt(address);
  if (slab == nullptr || address < toCell(slab->first))
    return {};
  const UCell index = static_cast<UCell>(address - toCell(slab->first)) * slab->reciprocal >> reciprocalShift;
  const char* const begin = slab->first + index * slab->blockSize;
  return index < slab->used ? Extent{toCell(begin), toCell(begin + slab->blockSize)} : Extent{};
}

void Heap::eachLiveSlot(const std::function<void(Cell)>& visit) const {
  for (const auto& [end, slab] : slabs_)
    for (std::size_t index = 0; index < slab.used; ++index)
      if (slab.live[index] != Mark::Free)
        visit(toCell(slab.first + index * slab.blockSize));
}

UCell Heap::used() const {
  if (inspector != nullptr)
    return inspector->heapUsed();
  UCell bytes = 0;
  for (const auto& [end, slab] : slabs_)
    for (std::size_t index = 0; index < slab.used; ++index)
      bytes += slab.sizeOf(index);
  return bytes;
}

void Heap::save(ImageWriter& image) const {
  pool_.save(image);
  image.array<PagePool::Run>(spares_);
  image.value(slabs_.size());
  for (const auto& [end, slab] : slabs_) {
    image.value<Shape>(slab);
    image.array<Mark>({slab.live.get(), slab.used});
    image.array<UCell>(slab.sizes);
    image.memory(slab.run.begin,
                 static_cast<std::size_t>(slab.first - slab.run.begin) + slab.used * slab.blockSize);
  }
}

void Heap::restore(ImageReader& image) {
  pool_.restore(image);
  for (const PagePool::Run& spare : image.array<PagePool::Run>())
    pool_.giveBack(spare);
  for (auto count = image.value<std::size_t>(); count > 0; --count) {
    Slab& slab = addSlab(image.value<Shape>());
    std::ranges::copy(image.array<Mark>(), slab.live.get());
    std::ranges::copy(image.array<UCell>(), slab.sizes.begin());
    for (std::uint32_t index = 0; index < slab.used; ++index)
      if (slab.live[index] == Mark::Free)
        slab.freed.push_back(static_cast<std::uint16_t>(index));
    if (slab.hasRoom())
      list(slab);
    PagePool::open(slab.run);
    image.memory(slab.run.begin, slab.run.size);
  }
}

} // namespace boreal
