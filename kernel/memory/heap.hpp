// The heap behind ALLOCATE.
#pragma once

#include "kernel/memory/page_pool.hpp"

#include <array>
#include <vector>

namespace boreal {

/// Keeps all its records outside the blocks that it hands out, and its blocks outside the kernel's
/// heap. So an overrun damages only the program's own data, FREE can tell a block from a number, and the
/// whole can be saved. An allocator with its lists inside the freed blocks could do none of that.
class Heap {
public:
  /// Returns 0 if there is no room.
  Cell allocate(UCell bytes) noexcept;
  /// Returns false if the address is not a live block.
  bool free(Cell address) noexcept;
  /// Returns 0, and leaves the block as it is, if it is not live or there is no room.
  Cell resize(Cell address, UCell bytes) noexcept;
  [[nodiscard]] bool contains(Cell address, UCell length) const;

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

private:
  static constexpr std::uint32_t notListed = UINT32_MAX;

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
    std::vector<std::uint8_t> live;
    /// The blocks that have been freed. Its capacity is the count of blocks, so that FREE cannot fail.
    std::vector<std::uint16_t> freed;
    /// Its place among the slabs of its class that have room.
    std::uint32_t place = notListed;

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

  Cell allocateSlowly(UCell bytes) noexcept;
  Cell takeBlock(Slab& slab);
  PagePool::Run takeRun(std::size_t bytes);
  Slab& addSlab(const Shape& shape);
  bool freeOlder(Cell address) noexcept;
  void release(Slab& slab, std::size_t index) noexcept;
  void relist(Slab& slab) noexcept;
  void retire(Slab& slab);
  void dropOldestSpare();
  void list(Slab& slab);
  void unlist(Slab& slab);
  [[nodiscard]] Slab* slabAt(Cell address) const;
  /// The index of a live block, or -1.
  static std::ptrdiff_t indexIn(const Slab* slab, Cell address);

  /// The block that was handed out last, while it lives. Many are freed next, and need no search then.
  struct Newest {
    Cell address = 0;
    Slab* slab = nullptr;
    std::size_t index = 0;
  } newest_;
  PagePool pool_;
  /// By the address of their end.
  std::map<Cell, Slab> slabs_;
  /// Slabs that were found lately, by some bits of the address.
  mutable std::array<Slab*, 256> recent_{};
  /// The last of each is the one to take from.
  std::array<std::vector<Slab*>, classCount + 1> withRoom_;
  /// The oldest first.
  std::vector<PagePool::Run> spares_;
  std::size_t spareBytes_ = 0;
};

} // namespace boreal
