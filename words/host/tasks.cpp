// What the scheduler in words/library/ needs of the kernel. A task is known by its user area.

#include "kernel/diagnostics/backtrace.hpp"
#include "kernel/host/calls.hpp"
#include "words/host/crew.hpp"
#include "words/host/words.hpp"

#include <cerrno>

namespace boreal {
namespace {

constexpr std::size_t smallestStack = 2 * kibi;

Task& popTask(Machine& m) { return m.tasks.byUserArea(m.pop()); }

void startTask(Machine& m) {
  Crew::Plan plan;
  plan.user = reinterpret_cast<UserArea*>(m.memory.buffer(m.pop(), UserArea::bytes).data());
  plan.wait = m.popWord();
  plan.finish = m.popWord();
  plan.thread = m.pop() != 0;
  for (std::size_t* size : {&plan.sizes.locals, &plan.sizes.floats, &plan.sizes.returns, &plan.sizes.data})
    *size = std::clamp<UCell>(static_cast<UCell>(m.pop()) / sizeof(Cell), smallestStack,
                              Mapping::largest / sizeof(Cell) + 1);
  plan.name = m.popText();
  plan.body = m.popWord();
  const Cell count = m.pop();
  if (count < 0 || count > m.stacks().depth())
    fail(Throw::StackUnderflow);
  plan.items.resize(static_cast<std::size_t>(count));
  std::generate(plan.items.rbegin(), plan.items.rend(), [&m] { return m.pop(); });
  m.part<Crew>().start(plan);
}

void park(Machine& m) {
  const auto deadline = static_cast<Deadline>(m.pop());
  Watcher& watcher = m.part<Crew>().watcherOf(m.task());
  if (watcher.look() || deadline == Deadline::Now)
    return;
  m.part<Crew>().offerOutput();
  watcher.prepareToWait();
  {
    const OutsideKernel outside(m.tasks);
    watcher.wait(deadline);
  }
  watcher.endWait();
  watcher.look();
}

/// The innermost call in a word of the user's.
void placeOfTask(Machine& m) {
  const Task& task = popTask(m);
  std::vector<CodeAddress> trace;
  // Another thread is changing its return stack, unless it waits in the kernel.
  if (task.runner == m.task().runner || task.critical)
    m.engine.addReturnAddresses(task.stacks, task.stacks.rp, trace);
  const std::vector<Note> calls = backtraceOf(m.code, m.archive, m.dictionary, m.sourceFiles, trace);
  m.pushTransient(calls.empty() ? "" : m.sourceFiles.describe(calls.front().position));
}

void releaseRange(Machine& m) {
  const std::span<char> range = m.popBuffer();
  const auto page = static_cast<Cell>(Mapping::pageSize());
  const Cell first = (toCell(range.data()) + page - 1) & -page;
  const Cell end = toCell(range.data() + range.size()) & -page;
  if (first < end)
    releasePages({toPointer<char>(first), toPointer<char>(end)});
}

constinit std::atomic<int> signalPipe = -1;

void forwardSignal(int number) {
  const int kept = errno;
  const auto byte = static_cast<char>(number);
  systemCalls.write(signalPipe, &byte, 1);
  errno = kept;
}

constexpr HostWord taskTable[] = {
    {"START-TASK", "( i*x i xt c-addr u data return float locals thread? finish wait task -- )", "internal",
     "Give a user area stacks of so many bytes and a name, to run xt on the items.", startTask},
    {"END-TASK", "( task -- )", "internal", "Make a task do as QUIT does when it runs next.",
     [](Machine& m) { m.part<Crew>().ask(popTask(m), std::make_exception_ptr(QuitRequest{})); }},
    {"ENTER-CRITICAL", "( -- )", "internal",
     "Until LEAVE-CRITICAL or a THROW, keep Ctrl-C waiting, and other threads out of the kernel.",
     [](Machine& m) { m.task().critical = true; }},
    {"LEAVE-CRITICAL", "( -- )", "internal", "End what ENTER-CRITICAL began.",
     [](Machine& m) { m.task().critical = false; }},
    {"INTERRUPTED?", "( -- flag )", "internal", "True if Ctrl-C or END-TASK is waiting for this thread.",
     [](Machine& m) { m.pushFlag(interruptIsPending()); }},
    {"PARK", "( deadline -- )", "internal",
     "Let this thread wait for UNPARK, a watched descriptor, an interrupt or the clock.", park},
    {"UNPARK", "( task -- )", "internal", "End the PARK of a task's thread.",
     [](Machine& m) { m.part<Crew>().watcherOf(popTask(m)).ring(); }},
    {"NEXT-READY", "( -- n )", "internal", "A descriptor that PARK has found ready, or -1.",
     [](Machine& m) { m.push(m.part<Crew>().watcherOf(m.task()).takeReady()); }},
    {"YIELD-THREAD", "( -- )", "internal", "Let the system run another thread.",
     [](Machine& m) {
       const OutsideKernel outside(m.tasks);
       yieldThread();
     }},
    {"DEADLINE-IN", "( d -- deadline )", "internal", "The time that lies d nanoseconds ahead.",
     [](Machine& m) { m.push(static_cast<Cell>(deadlineIn(static_cast<DoubleCell>(m.popDouble())))); }},
    {"FIRST-TASK", "( -- task )", "internal", "The task that reads the user's input.",
     [](Machine& m) { m.push(toCell(m.tasks.first.user)); }, HostWord::Constant},
    {"TASK-AFTER", "( task1 -- task2|0 )", "internal", "The next of the tasks that live.",
     [](Machine& m) {
       const Task* next = m.tasks.after(popTask(m));
       m.push(next == nullptr ? 0 : toCell(next->user));
     }},
    {"TASK>STRING", "( task -- c-addr u )", "internal", "What messages call a task.",
     [](Machine& m) { m.pushTransient(popTask(m).name); }},
    {"TASK>PLACE", "( task -- c-addr u )", "internal", "Where in the source a task waits.", placeOfTask},
    {"USER-SIZES", "( -- used variables all )", "internal",
     "The bytes of a user area that are in use, that variables may take, and with PAD.",
     [](Machine& m) {
       m.push(m.dictionary.userBytes);
       m.pushSize(UserArea::variableBytes);
       m.pushSize(UserArea::bytes);
     }},
    {"RELEASE-PAGES", "( addr u -- )", "internal", "Let the system take back the whole pages of a range.",
     releaseRange},
    {"SIGNAL-FORWARDER", "( n -- addr )", "internal",
     "A handler for C's signal(), which writes the signal's number to descriptor n as a byte.",
     [](Machine& m) {
       signalPipe = static_cast<int>(m.pop());
       m.push(static_cast<Cell>(reinterpret_cast<std::uintptr_t>(&forwardSignal)));
     }},
    {"#PROCESSORS", "( -- u )", "internal", "How many processors this program may use.",
     [](Machine& m) { m.push(processorCount()); }},
};

} // namespace

constinit const Subject taskWords{taskTable, true};

} // namespace boreal
