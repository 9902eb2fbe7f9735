#include "kernel/engine/signals.hpp"

#include "kernel/task/task.hpp"

#include <sys/auxv.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

#include <csignal>
#include <pthread.h>

namespace boreal::signals {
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

void onFault(int number, siginfo_t* info, void* context) {
  // A signal that was sent, or a fault outside Forth, is not the program's mistake.
  if (Task::running() == nullptr || info->si_code <= 0) {
    std::signal(number, SIG_DFL);
    std::raise(number);
    return;
  }
  const bool hasAddress = info->si_code != SI_KERNEL && (number == SIGSEGV || number == SIGBUS);
  Task::running()->abandon(trapAt(context, Trap::Cause::Fault, hasAddress ? toCell(info->si_addr) : -1));
}

void onInterrupt(int /*number*/, siginfo_t* /*info*/, void* context) { interrupt(context); }

/// The handlers leave by longjmp, which restores no mask, so they must block nothing.
void handle(int number, void (*handler)(int, siginfo_t*, void*)) {
  struct sigaction action {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(number, &action, nullptr);
}

const char* findStackFloor() {
  constexpr std::size_t reserve = 96 * kibi;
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

void install() {
  for (const int number : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGTRAP})
    handle(number, onFault);
}

void catchInterrupts() { handle(SIGINT, onInterrupt); }

void interrupt(void* context) {
  if (Task::running() != nullptr && Task::running()->interruptible())
    Task::running()->abandon(trapAt(context, Trap::Cause::Throw, static_cast<Cell>(Throw::Interrupt)));
  pendingInterrupt = true;
}

const char* processorStackFloor() {
  static thread_local const char* const floor = findStackFloor();
  return floor;
}

} // namespace boreal::signals
