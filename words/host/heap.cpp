// The Memory-Allocation word set.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

#include <cstring>

namespace boreal {
namespace {

Cell iorUnless(bool success, Throw code) { return success ? 0 : static_cast<Cell>(code); }

void resize(Machine& m) {
  Heap& heap = m.memory.heap;
  const auto wanted = static_cast<UCell>(m.pop());
  const Cell old = m.pop();
  const std::size_t size = heap.sizeOf(old);
  Cell block = 0;
  if (size != 0 && wanted <= size && wanted >= size / 2) {
    block = old;
  } else if (old == 0 || size != 0) {
    // Room to spare keeps a block that grows in small steps from being copied each time.
    block = heap.allocate(wanted > size ? std::max(wanted, size + size / 2) : wanted);
    if (block != 0 && old != 0) {
      std::memcpy(toPointer<char>(block), toPointer<char>(old), std::min(size, wanted));
      heap.free(old);
    }
  }
  m.push(block != 0 ? block : old);
  m.push(iorUnless(block != 0, Throw::Resize));
}

constexpr HostWord words[] = {
    {"ALLOCATE", "( u -- a-addr ior )", "memory", "Get a block of u bytes from the heap.",
     [](Machine& m) {
       const Cell block = m.memory.heap.allocate(static_cast<UCell>(m.pop()));
       m.push(block);
       m.push(iorUnless(block != 0, Throw::Allocate));
     }},
    {"FREE", "( a-addr -- ior )", "memory", "Give a block back to the heap. Freeing 0 does nothing.",
     [](Machine& m) {
       const Cell block = m.pop();
       m.push(iorUnless(block == 0 || m.memory.heap.free(block), Throw::Free));
     }},
    {"RESIZE", "( a-addr1 u -- a-addr2 ior )", "memory",
     "Change a block's size, moving it if need be. 0 stands for an empty block.", resize},
};

} // namespace

Subject heapWords() { return {words}; }

} // namespace boreal
