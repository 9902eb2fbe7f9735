#include "words/tools/memcheck/memcheck.hpp"

#include "words/tools/memcheck/records.hpp"

namespace boreal {
namespace memcheck {
namespace {

/// Between the data of two words. It keeps any alignment up to its own width.
constexpr Cell dataGap = 64;

class MemoryInspector : public MachinePart, public Inspector {
public:
  explicit MemoryInspector(Machine& machine) : records(machine), m_(machine) {
    m_.memory.heap.inspector = this;
  }
  MemoryInspector(const MemoryInspector&) = delete;
  MemoryInspector& operator=(const MemoryInspector&) = delete;
  ~MemoryInspector() override { m_.memory.heap.inspector = nullptr; }

  Cell allocate(UCell bytes) noexcept override {
    return orZero([&] { return records.blocks.allocate(bytes); });
  }
  bool free(Cell address) noexcept override {
    return 0 != orZero([&] {
             Block* const block = liveBlock(address, Throw::Free);
             if (block != nullptr)
               records.blocks.free(*block);
             return block;
           });
  }
  Cell resize(Cell address, UCell bytes) noexcept override {
    return orZero([&] {
      Block* const block = liveBlock(address, Throw::Resize);
      return block == nullptr ? nullptr : records.blocks.resize(*block, bytes);
    });
  }
  [[nodiscard]] UCell heapUsed() const override { return records.blocks.used(); }

  [[nodiscard]] Extent objectAt(Cell address, const Extent& region) const override {
    if (m_.memory.heap.regionAt(address).contains(address)) {
      const Block* const block = records.blocks.around(address);
      return block == nullptr || block->isFreed != 0 ? Extent{} : Extent{block->begin(), block->end()};
    }
    if (m_.memory.data.region().contains(address)) {
      const auto gap = records.gapFrom(address);
      return {gap == records.gaps.begin() ? region.begin : std::prev(gap)->end,
              gap == records.gaps.end() ? region.end : gap->begin};
    }
    // The shadow knows of every local that is lent.
    return records.isAmongLocals(address) ? Extent{} : region;
  }
  void explain(Cell address, Cell length, Access access) const override {
    explainAccess(records, address, length, access);
  }

  void endData() override {
    DataSpace& data = m_.memory.data;
    const Extent gap{data.here(), ((data.here() + cellSize - 1) & -cellSize) + dataGap};
    if (m_.dictionary.firstUserSerial == 0 || !data.tryAllot(gap.end - gap.begin))
      return;
    records.gaps.push_back(gap);
    m_.memory.shadow->forget(gap.begin, gap.end);
  }
  void dataReleased() override {
    DataSpace& data = m_.memory.data;
    std::vector<Extent>& gaps = records.gaps;
    gaps.erase(records.gapFrom(data.here()), gaps.end());
    // A word that has been forgotten takes the gap before it along.
    if (!gaps.empty() && gaps.back().end == data.here() && m_.dictionary.words().back()->body < data.here()) {
      data.allot(-dataGap);
      gaps.pop_back();
    }
  }
  void leaving() override {
    const Stacks& stacks = m_.stacks();
    std::vector<Cell>& cells = records.lastCells;
    cells.insert(cells.end(), stacks.sp, stacks.dataBase());
    cells.insert(cells.end(), stacks.rp, stacks.returnBase());
    cells.insert(cells.end(), stacks.lp, stacks.localsBase());
  }

  Records records;

private:
  /// The records need memory too.
  static Cell orZero(const auto& action) noexcept {
    try {
      const Block* const block = action();
      return block == nullptr ? 0 : block->begin();
    } catch (...) {
      return 0;
    }
  }

  /// If there is none, a THROW of the ior will say why.
  Block* liveBlock(Cell address, Throw ior) {
    Block* const block = records.blocks.around(address);
    if (block != nullptr && block->begin() == address && block->isFreed == 0)
      return block;
    m_.engine.lastError() = explainRefusal(records, address, ior);
    return nullptr;
  }

  Machine& m_;
};

} // namespace
} // namespace memcheck

constinit const Subject memoryChecking{{}, false, [](Machine& m) {
                                         if (m.options.guards == Guards::Checked)
                                           m.part<memcheck::MemoryInspector>();
                                       }};

bool reportLeaks(Machine& machine) {
  return machine.memory.inspector() != nullptr &&
         memcheck::reportLeaks(machine.part<memcheck::MemoryInspector>().records);
}

} // namespace boreal
