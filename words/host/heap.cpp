// The Memory-Allocation word set.

#include "kernel/machine/machine.hpp"
#include "kernel/task/shortcut.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

Cell iorUnless(bool success, Throw code) { return success ? 0 : static_cast<Cell>(code); }

bool allocate(Task& task, Cell* top) {
  top[0] = task.tasks.memory.heap.allocate(static_cast<UCell>(top[0]));
  top[-1] = iorUnless(top[0] != 0, Throw::Allocate);
  return true;
}

bool release(Task& task, Cell* top) {
  top[0] = iorUnless(top[0] == 0 || task.tasks.memory.heap.free(top[0]), Throw::Free);
  return true;
}

bool resize(Task& task, Cell* top) {
  Heap& heap = task.tasks.memory.heap;
  const auto wanted = static_cast<UCell>(top[0]);
  const Cell block = top[1] == 0 ? heap.allocate(wanted) : heap.resize(top[1], wanted);
  top[1] = block != 0 ? block : top[1];
  top[0] = iorUnless(block != 0, Throw::Resize);
  return true;
}

/// A word whose shortcut is all there is to it.
template <int inputs, int outputs, bool (*body)(Task&, Cell*)>
constexpr HostWord inPlace(std::string_view name, std::string_view stack, std::string_view help) {
  const auto run = [](Machine& m) {
    if (m.stacks().depth() < inputs)
      fail(Throw::StackUnderflow);
    Cell* const top = m.stacks().sp;
    for (int i = inputs; i < outputs; ++i)
      m.push(0);
    body(m.tasks.current(), top);
  };
  return HostWord(name, stack, "memory", help, run).with(shortcut<inputs, body>);
}

constexpr HostWord heapTable[] = {
    inPlace<1, 2, allocate>("ALLOCATE", "( u -- a-addr ior )", "Get a block of u bytes from the heap."),
    inPlace<1, 1, release>("FREE", "( a-addr -- ior )",
                           "Give a block back to the heap. Freeing 0 does nothing."),
    inPlace<2, 2, resize>("RESIZE", "( a-addr1 u -- a-addr2 ior )",
                          "Change a block's size, moving it if need be. 0 stands for an empty block."),
    {"HEAP-USED", "( -- u )", "boreal", "The bytes in all blocks of the heap that have not been freed.",
     [](Machine& m) { m.push(static_cast<Cell>(m.memory.heap.used())); }},
};

} // namespace

constinit const Subject heapWords{heapTable};

} // namespace boreal
