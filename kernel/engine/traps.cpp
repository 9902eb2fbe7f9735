#include "kernel/engine/traps.hpp"

#include "kernel/host/probe.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/task/task.hpp"

#include <sys/auxv.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

#include <pthread.h>

namespace boreal {
namespace {

/// The engines keep ip and rp in the registers that kernel/engine/registers.hpp names.
Trap trapAt(void* context, Trap::Cause cause, Cell value) {
  Trap trap{.cause = cause, .value = value, .pc = -1};
  [[maybe_unused]] const mcontext_t& registers = static_cast<ucontext_t*>(context)->uc_mcontext;
#if defined(__x86_64__)
  trap.pc = registers.gregs[REG_RIP];
  trap.ip = registers.gregs[REG_R14];
  trap.rp = registers.gregs[REG_R15];
  if (Task::running()->interruptible())
    trap.caller = *toPointer<const Cell>(registers.gregs[REG_RSP]);
#elif defined(__aarch64__)
  trap.pc = static_cast<Cell>(registers.pc);
  trap.ip = static_cast<Cell>(registers.regs[26]);
  trap.rp = static_cast<Cell>(registers.regs[27]);
#endif
  return trap;
}

/// A fault outside Forth is not the program's mistake.
bool trapFault(Cell address, void* context) {
  endProbe();
  Task* const task = Task::running();
  if (task != nullptr && !task->stacks.openAt(address))
    task->abandon(trapAt(context, Trap::Cause::Fault, address));
  return task != nullptr;
}

/// C++ code is not abandoned: it comes upon the interrupt when it waits, or goes back to Forth.
void trapInterrupt(void* context) {
  Task* const task = Task::running();
  if (task != nullptr && task->foreign.callee != nullptr)
    task->foreign.eventful = true;
  if (task != nullptr && task->interruptible() && takeInterrupt())
    task->abandon(trapAt(context, Trap::Cause::Throw, static_cast<Cell>(Throw::Interrupt)));
}

const char* findStackFloor() {
  constexpr std::size_t reserve = processorStackReserve;
  // The C library would read /proc to answer for the main thread, whose stack ends at the program's name.
  if (rlimit limit{}; gettid() == getpid() && getrlimit(RLIMIT_STACK, &limit) == 0)
    return toPointer<const char>(static_cast<Cell>(getauxval(AT_EXECFN))) -
           std::min<rlim_t>(limit.rlim_cur, 64 * mebi) + reserve;
  pthread_attr_t attributes;
  void* lowest = nullptr;
  std::size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
  }
  return toPointer<const char>(toCell(lowest) + Cell{reserve});
}

} // namespace

Trap registersOf(void* context) { return trapAt(context, Trap::Cause::Throw, 0); }

void installTraps() { signals::takeFaults({trapFault, trapInterrupt}); }

const char* processorStackFloor() {
  static thread_local const char* const floor = findStackFloor();
  return floor;
}

} // namespace boreal
