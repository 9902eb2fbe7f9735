// The blocks that nothing points to. Any cell counts as a pointer if it holds an address in a block.

#include "words/tools/memcheck/records.hpp"

#include <cstring>

namespace boreal::memcheck {
namespace {

class Reachability {
public:
  /// A cell is read at every step'th address.
  Reachability(const Records& records, Cell step) : records_(records), m_(records.m), step_(step) {}

  void markAll() {
    records_.blocks.eachLive([](Block& block) { block.isReached = 0; });
    const DataSpace& data = m_.memory.data;
    scan(data.bootRegion().begin, data.bootRegion().end);
    scan(data.region().begin, data.here());
    scan(&m_.memory.settings(), &m_.memory.settings() + 1);
    for (const Task* task = &m_.tasks.first; task != nullptr; task = m_.tasks.after(*task)) {
      const Stacks& stacks = task->stacks;
      reach(toCell(task->user));
      scan(toCell(task->user), toCell(task->user) + m_.dictionary.userBytes);
      scan(stacks.sp, stacks.dataBase());
      scan(stacks.rp, stacks.returnBase());
      scan(stacks.lp, stacks.localsBase());
    }
    scan(m_.code.begin(), m_.code.memp());
    for (const Cell cell : records_.lastCells)
      reach(cell);
    for (const Xt word : m_.dictionary.words())
      if (word->nameLength != 0)
        reach(toCell(word));
    while (!pending_.empty()) {
      const Block& block = *pending_.back();
      pending_.pop_back();
      scan(block.begin(), block.end());
    }
  }

private:
  void scan(const void* begin, const void* end) { scan(toCell(begin), toCell(end)); }
  void scan(Cell begin, Cell end) {
    for (Cell at = begin, cell = 0; at + cellSize <= end; at += step_)
      if (std::memcpy(&cell, toPointer<char>(at), sizeof cell); cell != 0)
        reach(cell);
  }

  /// The xt of a closure stands for its block. No address uses a cell's top 16 bits, so the library's handles
  /// keep a number there.
  void reach(Cell cell) {
    const Cell address =
        m_.dictionary.isLive(cell) ? toPointer<const Word>(cell)->xt()->body : cell & ((Cell{1} << 48) - 1);
    Block* const block = records_.blocks.around(address);
    if (block != nullptr && block->isFreed == 0 && block->isReached == 0) {
      block->isReached = 1;
      pending_.push_back(block);
    }
  }

  const Records& records_;
  const Machine& m_;
  Cell step_;
  std::vector<const Block*> pending_;
};

struct Leak {
  Trail trail;
  UCell bytes = 0;
  UCell blocks = 0;
};

/// One for each place that allocated, most first.
std::vector<Leak> findLeaks(const Records& records, Cell step) {
  Reachability(records, step).markAll();
  std::map<std::tuple<std::uint16_t, std::uint32_t, std::uint16_t>, Leak> byPlace;
  records.blocks.eachLive([&](const Block& block) {
    if (block.isReached != 0)
      return;
    const Position position = records.places.positionOf(block.allocated());
    Leak& leak = byPlace.try_emplace({position.file, position.line, position.column}, Leak{block.allocated()})
                     .first->second;
    leak.bytes += block.size;
    ++leak.blocks;
  });
  std::vector<Leak> leaks;
  leaks.reserve(byPlace.size());
  for (const auto& [place, leak] : byPlace)
    leaks.push_back(leak);
  std::stable_sort(leaks.begin(), leaks.end(),
                   [](const Leak& a, const Leak& b) { return a.bytes > b.bytes; });
  return leaks;
}

} // namespace

bool reportLeaks(const Records& records) {
  bool anyLive = false;
  records.blocks.eachLive([&anyLive](const Block& /*block*/) { anyLive = true; });
  // Forth may keep an address anywhere, but the search at every byte is slow, and seldom needed.
  if (!anyLive || findLeaks(records, cellSize).empty())
    return false;
  const std::vector<Leak> leaks = findLeaks(records, 1);
  for (const Leak& leak : leaks)
    records.m.reporter.report(records.places.describe(leak.trail, format("memory leak: {} in {}, allocated",
                                                                         counted(leak.bytes, "byte"),
                                                                         counted(leak.blocks, "block"))));
  return !leaks.empty();
}

} // namespace boreal::memcheck
