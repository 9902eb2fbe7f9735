// The heap behind ALLOCATE.
#pragma once

#include "kernel/memory/inspector.hpp"
#include "kernel/memory/page_pool.hpp"
#include "kernel/memory/shadow.hpp"

#include <array>
#include <bit>
#include <functional>
#include <memory>
#include <vector>

namespace boreal {

/// Keeps all its records outside the blocks that it hands out, and its blocks outside the kernel's
/// heap. So an overrun damages only the program's own data, FREE can tell a block from a number, and the
/// whole can be saved. An allocator with its lists inside the freed blocks could do none of that.
class Heap {
public:
  explicit Heap(Shadow* shadow = nullptr) : shadow_(shadow) {}
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;

  /// Returns 0 if there is no room.
  Cell allocate(UCell bytes) noexcept {
    if (bytes <= largestKept)
      if (Kept& kept = kept_[keptClasses[(bytes + 15) / 16]]; kept.count != 0) {
        latest_ = &kept;
        const auto [address, live] = kept.blocks[--kept.count];
        *live = static_cast<Mark>(kept.blockSize - bytes + 1);
        return address;
      }
    return inspector != nullptr ? inspector->allocate(bytes) : allocateSlot(bytes);
  }
  /// Returns false if the address is not a live block.
  bool free(Cell address) noexcept {
    const auto [taken, live] = latest_->blocks[latest_->count];
    if (address != taken || live == nullptr || *live == Mark::Free)
      return inspector != nullptr ? inspector->free(address) : freeSlot(address);
    ++latest_->count;
    *live = Mark::Free;
    return true;
  }
  /// Returns 0, and leaves the block as it is, if it is not live or there is no room.
  Cell resize(Cell address, UCell bytes) noexcept;
  /// The run of pages that holds the address, or an empty one.
  [[nodiscard]] Extent regionAt(Cell address) const;
  /// The bytes that were asked for, over all live blocks. It looks at each.
  [[nodiscard]] UCell used() const;

  // An inspector lays its blocks into slots, which are the heap's own blocks.

  Cell allocateSlot(UCell bytes) noexcept;
  bool freeSlot(Cell address) noexcept;
  /// Empty unless the address lies in a slot that has been handed out at some time.
  [[nodiscard]] Extent slotAt(Cell address) const;
  void eachLiveSlot(const std::function<void(Cell)>& visit) const;

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

  /// It must be there before the first block.
  Inspector* inspector = nullptr;

private:
  static constexpr std::uint32_t notListed = UINT32_MAX;

  /// Between these two it is one more than the bytes that a live block has to spare.
  enum class Mark : std::uint8_t { Free = 0, MuchSpare = UINT8_MAX };
  static constexpr auto muchSpare = static_cast<std::size_t>(Mark::MuchSpare) - 1;

  /// A run of pages that is cut into blocks of one size. A large block has a slab to itself.
  struct Shape {
    PagePool::Run run;
    char* first = nullptr;
    std::size_t blockSize = 0;
    /// Turns an offset into an index, with a shift.
    std::uint64_t reciprocal = 0;
    std::uint32_t sizeClass = 0;
    std::uint32_t count = 0;
    /// So many blocks have ever been handed out.
    std::uint32_t used = 0;
  };
  struct Slab : Shape {
    std::unique_ptr<Mark[]> live;
    /// The sizes that were asked for, where the blocks are so large that a mark may not tell.
    std::vector<UCell> sizes;
    /// The blocks that have been freed. Its capacity is the count of blocks, so that FREE cannot fail.
    std::vector<std::uint16_t> freed;
    /// Its place among the slabs of its class that have room.
    std::uint32_t place = notListed;

    void setSize(std::size_t index, UCell bytes);
    [[nodiscard]] UCell sizeOf(std::size_t index) const;
    [[nodiscard]] bool hasRoom() const { return !freed.empty() || used < count; }
    [[nodiscard]] bool holds(Cell address) const {
      return static_cast<UCell>(address) - static_cast<UCell>(toCell(run.begin)) < run.size;
    }
  };
  static constexpr std::size_t largestShared = 256 * kibi;
  static constexpr std::uint32_t classCount = 56;
  /// So many empty runs, of so many bytes in all, are kept: fresh pages are slow to get.
  static constexpr std::size_t mostSpares = 16;
  static constexpr std::size_t mostSpareBytes = 64 * mebi;

  struct SizeClass {
    std::size_t index;
    std::size_t size;
  };
  /// Steps of 16 bytes up to 128, then four steps to each doubling.
  static constexpr SizeClass classOf(std::size_t bytes) {
    const std::size_t last = std::max<std::size_t>(bytes, 1) - 1;
    if (last < 128)
      return {last / 16, (last | 15) + 1};
    const auto shift = static_cast<std::size_t>(std::bit_width(last)) - 3;
    return {4 * (shift - 4) + (last >> shift), ((last >> shift) + 1) << shift};
  }

  /// A few freed blocks of each small size stay at hand, and their slabs do not hear of it.
  static constexpr std::size_t largestKept = 1024;
  static constexpr std::size_t mostKept = 7;
  /// By the size in steps of 16 bytes.
  static const std::array<std::uint8_t, largestKept / 16 + 1> keptClasses;
  struct Block {
    Cell address = 0;
    Mark* live = nullptr;
  };
  /// Those beyond the count were handed out. Their slabs still exist: before a block goes back to its slab,
  /// all places here have been filled again.
  struct Kept {
    std::uint32_t count = 0;
    std::uint32_t blockSize = 0;
    std::array<Block, mostKept + 1> blocks;
  };

  Cell allocateSlowly(UCell bytes) noexcept;
  Cell takeBlock(Slab& slab, UCell bytes);
  PagePool::Run takeRun(std::size_t bytes);
  Slab& addSlab(const Shape& shape);
  void release(Slab& slab, std::size_t index) noexcept;
  void relist(Slab& slab) noexcept;
  void retire(Slab& slab);
  void dropOldestSpare();
  void list(Slab& slab);
  void unlist(Slab& slab);
  [[nodiscard]] Slab* slabAt(Cell address) const;
  [[nodiscard]] Slab*& recentAt(Cell address) const {
    return recent_[static_cast<UCell>(address) / recentStep % recent_.size()];
  }
  /// The index of a live block, or -1.
  static std::ptrdiff_t indexIn(const Slab* slab, Cell address);

  std::array<Kept, 20> kept_;
  /// Where the latest small block came from. Many are freed next, and need no search then.
  Kept* latest_ = kept_.data();
  Shadow* shadow_;
  PagePool pool_;
  /// By the address of their end.
  std::map<Cell, Slab> slabs_;
  /// Slabs that were found lately, by some bits of the address.
  mutable std::array<Slab*, 256> recent_{};
  static constexpr std::size_t recentStep = 256 * kibi;
  /// The last of each is the one to take from.
  std::array<std::vector<Slab*>, classCount + 1> withRoom_;
  /// The oldest first.
  std::vector<PagePool::Run> spares_;
  std::size_t spareBytes_ = 0;
};

} // namespace boreal
