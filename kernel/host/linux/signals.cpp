#include "kernel/host/signals.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/modes.hpp"

#include <pthread.h>
#include <sched.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <mutex>
#include <utility>

namespace boreal::signals {
namespace {

using Handler = void (*)(int, siginfo_t*, void*);

constexpr std::array faults = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGTRAP};
/// One thread stops another's code with a signal that is ours even inside a host, marked as in nudge().
constexpr int nudgeSignal = SIGFPE;
/// How long the end of a run may stand still.
constexpr unsigned patienceSeconds = 3;

struct State {
  Traps traps{};
  std::array<struct sigaction, faults.size()> earlier{};
  std::atomic<bool> owned = false;
  std::atomic<Runner*> served = nullptr;
  std::atomic<Origin> origin = Origin::None;
  std::atomic<int> ending = 0;
  std::atomic<bool> askedToLeave = false;
  std::atomic<bool> windowEvent = false;
};
constinit State state;
/// The system's number for this thread, once it has been asked for.
constinit thread_local int ownThread = 0;

class KeptErrno {
public:
  KeptErrno() = default;
  KeptErrno(const KeptErrno&) = delete;
  KeptErrno& operator=(const KeptErrno&) = delete;
  ~KeptErrno() { errno = value_; }

private:
  int value_ = errno;
};

/// Some handlers leave by longjmp, which restores no mask, so none blocks anything. Returns the old action.
struct sigaction handle(int number, Handler handler, int flags) {
  struct sigaction action {};
  struct sigaction old {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_NODEFER | flags;
  sigaction(number, &action, &old);
  return old;
}

/// Lets a signal do what it does without a handler.
void actByDefault(int number) {
  struct sigaction byDefault {};
  struct sigaction ours {};
  sigaction(number, &byDefault, &ours);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, number);
  pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  std::raise(number);
  sigaction(number, &ours, nullptr);
}

/// The first process of a container cannot die of its own signal.
[[noreturn]] void dieOf(int number) {
  modes::restore();
  actByDefault(number);
  _exit(128 + number);
}

void nudge(int thread) {
  const KeptErrno kept;
  siginfo_t info{};
  info.si_signo = nudgeSignal;
  info.si_code = SI_QUEUE;
  info.si_value.sival_ptr = &state;
  syscall(SYS_rt_tgsigqueueinfo, getpid(), thread, nudgeSignal, &info);
}

/// A handler that was put over ours, and that a later machine has put ours over, passes the signal back.
bool cameBack(const siginfo_t* info, const void* frame) {
  [[gnu::tls_model("initial-exec")]] static thread_local std::pair<const void*, const void*> passed;
  const auto [lastInfo, lastFrame] = std::exchange(passed, {info, frame});
  return lastInfo == info && frame < lastFrame;
}

void passOn(int number, siginfo_t* info, void* context) {
  struct sigaction& slot = state.earlier[std::ranges::find(faults, number) - faults.begin()];
  const struct sigaction earlier = slot;
  const bool sent = info->si_code <= 0;
  if (earlier.sa_handler == SIG_IGN && sent)
    return;
  if (earlier.sa_handler == SIG_DFL || earlier.sa_handler == SIG_IGN ||
      cameBack(info, __builtin_frame_address(0)))
    dieOf(number);
  if ((earlier.sa_flags & SA_RESETHAND) != 0)
    slot = {};
  sigset_t blocked = earlier.sa_mask;
  if ((earlier.sa_flags & SA_NODEFER) == 0)
    sigaddset(&blocked, number);
  pthread_sigmask(SIG_BLOCK, &blocked, nullptr);
  if ((earlier.sa_flags & SA_SIGINFO) != 0)
    earlier.sa_sigaction(number, info, context);
  else
    earlier.sa_handler(number);
}

/// ThreadSanitizer blocks all signals round a handler, and a longjmp out of that would leave them so.
void undoSanitizersMask([[maybe_unused]] void* context) {
#ifdef __has_feature
#if __has_feature(thread_sanitizer)
  pthread_sigmask(SIG_SETMASK, &static_cast<ucontext_t*>(context)->uc_sigmask, nullptr);
#endif
#endif
}

/// On x86-64 a handler starts with the usual rounding and without flush-to-zero. Only a return from it would
/// bring back what the thread had, and a trap leaves by longjmp.
void restoreFloatModes([[maybe_unused]] void* context) {
#ifdef __x86_64__
  if (const auto* const had = static_cast<ucontext_t*>(context)->uc_mcontext.fpregs)
    asm volatile("ldmxcsr %0; fldcw %1" : : "m"(had->mxcsr), "m"(had->cwd));
#endif
}

void onFault(int number, siginfo_t* info, void* context) {
  undoSanitizersMask(context);
  restoreFloatModes(context);
  if (info->si_code == SI_QUEUE && info->si_value.sival_ptr == &state) {
    if (interruptIsPending())
      state.traps.interrupt(context);
    return;
  }
  // A signal that was sent is not the program's mistake.
  if (info->si_code > 0) {
    const bool hasAddress = info->si_code != SI_KERNEL && (number == SIGSEGV || number == SIGBUS);
    if (state.traps.fault(hasAddress ? toCell(info->si_addr) : -1, context))
      return;
  }
  passOn(number, info, context);
}

void interruptServed(int number, void* context) {
  Runner* runner = state.served;
  if (runner == nullptr)
    dieOf(number);
  if (runner == Runner::current())
    interrupt(context);
  else
    runner->interrupt();
}

void onInterrupt(int number, siginfo_t* info, void* context) {
  state.origin = info->si_code == SI_KERNEL ? Origin::Terminal : Origin::Process;
  if (ending() == 0)
    interruptServed(number, context);
}

/// A second signal changes nothing: timeout(1) and a terminal that hangs up both send theirs twice.
void onEnd(int number, siginfo_t* /*info*/, void* context) {
  if (ending() != 0)
    return;
  endBy(number);
  state.askedToLeave = true;
  interruptServed(number, context);
}

bool outputIsBroken() {
  const KeptErrno kept;
  std::array<pollfd, 2> outputs{{{STDOUT_FILENO, 0, 0}, {STDERR_FILENO, 0, 0}}};
  poll(outputs.data(), outputs.size(), 0);
  return ((outputs[0].revents | outputs[1].revents) & (POLLERR | POLLHUP)) != 0;
}

/// A filter whose reader has gone ends quietly. Any other pipe is the program's own, and gives it an ior.
void onBrokenPipe(int number, siginfo_t* info, void* context) {
  if (info->si_pid != getpid() || outputIsBroken())
    onEnd(number, info, context);
}

void onFatal(int number, siginfo_t* /*info*/, void* /*context*/) { dieOf(number); }

void onSuspend(int number, siginfo_t* /*info*/, void* /*context*/) {
  const KeptErrno kept;
  modes::lend(actByDefault, number);
  state.windowEvent = true;
}

/// A handler, unlike SIG_IGN, is not inherited by commands.
void onNothing(int /*number*/, siginfo_t* /*info*/, void* /*context*/) {}

struct Rule {
  int number;
  Handler handler;
  int flags = 0;
};

/// Without SA_RESTART a signal also ends a call that is blocked.
constexpr Rule rules[] = {
    {SIGINT, onInterrupt},
    {SIGTERM, onEnd},
    {SIGHUP, onEnd},
    {SIGALRM, onEnd},
    {SIGVTALRM, onEnd},
    {SIGUSR1, onEnd},
    {SIGUSR2, onEnd},
    {SIGXCPU, onEnd},
    {SIGPIPE, onBrokenPipe},
    {SIGQUIT, onFatal},
    {SIGABRT, onFatal},
    {SIGSYS, onFatal},
    {SIGTSTP, onSuspend, SA_RESTART},
    {SIGXFSZ, onNothing, SA_RESTART},
};

/// The terminal must get its modes back even if the processor's stack has run out.
void provideSpareStack() {
  static std::array<char, 64 * kibi> spare;
  const stack_t ours{.ss_sp = spare.data(), .ss_flags = 0, .ss_size = spare.size()};
  if (stack_t old{}; sigaltstack(&ours, &old) == 0 && (old.ss_flags & SS_DISABLE) == 0)
    sigaltstack(&old, nullptr);
}

/// The child of a fork has one thread, with a new number.
void adoptThread() {
  ownThread = 0;
  Runner* const runner = std::exchange(Runner::current(), nullptr);
  if (runner == nullptr)
    return;
  runner->enter();
  if (state.served != nullptr)
    state.served = runner;
}

} // namespace

void aroundFork(void (*before)(), void (*inParent)(), void (*inChild)()) {
  pthread_atfork(before, inParent, inChild);
}

void takeFaults(Traps traps) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (state.traps.fault == nullptr) {
    state.traps = traps;
    aroundFork(nullptr, nullptr, adoptThread);
  }
  for (std::size_t i = 0; i < faults.size(); ++i)
    if (const struct sigaction old = handle(faults[i], onFault, SA_ONSTACK); old.sa_sigaction != onFault)
      state.earlier[i] = old;
}

void ownProcess() {
  state.owned = true;
  provideSpareStack();
  for (const Rule& rule : rules)
    if (const struct sigaction old = handle(rule.number, rule.handler, rule.flags); old.sa_handler != SIG_DFL)
      sigaction(rule.number, &old, nullptr);
  // If it were ignored, no command's status could be had.
  std::signal(SIGCHLD, SIG_DFL);
}

void serve(Runner& runner) {
  runner.enter();
  state.served = &runner;
}

void afterFork() { state.served = Runner::current() = nullptr; }

void interrupt(void* context) {
  if (Runner::current() == nullptr)
    return;
  Runner::current()->postInterrupt();
  restoreFloatModes(context);
  state.traps.interrupt(context);
}

Origin interruptOrigin() { return state.origin; }

int ending() { return state.ending.load(std::memory_order_relaxed); }

void endBy(int number) {
  if (int none = 0; !state.ending.compare_exchange_strong(none, number))
    return;
  handle(
      SIGALRM, [](int, siginfo_t*, void*) { dieOf(ending()); }, 0);
  noteProgress();
}

void leaveIfAsked() {
  if (state.askedToLeave.load(std::memory_order_relaxed) && Runner::current() == state.served &&
      state.askedToLeave.exchange(false))
    throw ExitRequest{128 + ending()};
}

void acknowledge() {
  state.askedToLeave = false;
  takeInterrupt();
}

void noteProgress() {
  if (ending() != 0)
    alarm(patienceSeconds);
}

void exitProcess(int status) {
  // Only C functions that the program has called use stdio.
  std::fflush(nullptr);
  modes::restore();
  if (ending() != 0)
    dieOf(ending());
  _exit(status);
}

bool takeWindowEvent() { return state.windowEvent.exchange(false); }

WindowWatch::WindowWatch()
    : outer_(handle(
          SIGWINCH, [](int, siginfo_t*, void*) { state.windowEvent = true; }, SA_RESTART)) {}

WindowWatch::~WindowWatch() { sigaction(SIGWINCH, &outer_, nullptr); }

QuietWrite::QuietWrite() {
  if (state.owned)
    return;
  sigset_t usual;
  sigaddset(&held_, SIGPIPE);
  sigaddset(&held_, SIGXFSZ);
  pthread_sigmask(SIG_BLOCK, &held_, &usual);
  for (const int number : {SIGPIPE, SIGXFSZ})
    if (sigismember(&usual, number) != 0)
      sigdelset(&held_, number);
}

QuietWrite::~QuietWrite() {
  if (state.owned)
    return;
  const KeptErrno kept;
  const timespec now{};
  sigtimedwait(&held_, nullptr, &now);
  pthread_sigmask(SIG_UNBLOCK, &held_, nullptr);
}

int sendFlags(int descriptor) { return state.owned && descriptor <= STDERR_FILENO ? 0 : MSG_NOSIGNAL; }

} // namespace boreal::signals

namespace boreal {

Runner* Runner::enterThread() {
  if (signals::ownThread == 0)
    signals::ownThread = gettid();
  thread_.store(signals::ownThread);
  return std::exchange(current(), this);
}

void Runner::nudge() {
  ++nudging_;
  if (const int thread = thread_.load(); thread != 0) {
    nudged_.store(true);
    signals::nudge(thread);
  }
  --nudging_;
}

/// A signal that has been sent is handled on the way back from the next system call.
void Runner::awaitNudges() {
  // In the child of a fork, a thread that was about to send one never will.
  constexpr int mostTurns = 100'000;
  for (int turn = 0; nudging_.load() != 0 && turn < mostTurns; ++turn)
    sched_yield();
  nudged_.store(false);
  sigset_t waiting;
  sigpending(&waiting);
}

void throwInterrupt() {
  signals::leaveIfAsked();
  fail(Throw::Interrupt);
}

} // namespace boreal
