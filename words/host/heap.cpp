// The Memory-Allocation word set.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

Cell iorUnless(bool success, Throw code) { return success ? 0 : static_cast<Cell>(code); }

void resize(Machine& m) {
  Heap& heap = m.memory.heap;
  const auto wanted = static_cast<UCell>(m.pop());
  const Cell old = m.pop();
  const Cell block = old == 0 ? heap.allocate(wanted) : heap.resize(old, wanted);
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
