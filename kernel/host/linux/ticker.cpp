#include "kernel/host/ticker.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/signals.hpp"

#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <ctime>
#include <utility>

namespace boreal {
namespace {

using std::chrono::nanoseconds;

/// About a millisecond, and unlikely to keep step with anything that a program does.
constexpr long fastPeriod = 997'300;
constexpr long slowMicroseconds = 4000;

struct TickerState {
  std::atomic<TickListener*> listener = nullptr;
  /// Counts the tickers, so that a thread can tell that its last tick was another's.
  std::atomic<unsigned> generation = 0;
  std::atomic<bool> waitsSpared = false;
  std::atomic<bool> isFast = false;
  timer_t fast{};
};
constinit TickerState ticking;

nanoseconds usedSinceLastTick() {
  [[gnu::tls_model("initial-exec")]] static thread_local std::pair<unsigned, nanoseconds> last;
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  const nanoseconds now = std::chrono::seconds(time.tv_sec) + nanoseconds(time.tv_nsec);
  const auto [generation, before] = std::exchange(last, {ticking.generation.load(), now});
  return generation == last.first ? now - before : nanoseconds(0);
}

/// The time that was used before a wait is not the time of whatever waits.
bool endedWait([[maybe_unused]] const ucontext_t& context) {
#if defined(__x86_64__)
  // The instruction for a system call leaves its return address in RCX.
  const auto& registers = context.uc_mcontext.gregs;
  return registers[REG_RAX] == -EINTR && registers[REG_RCX] == registers[REG_RIP];
#else
  return false;
#endif
}

void onTick(int /*number*/, siginfo_t* /*info*/, void* context) {
  const int reason = errno;
  const nanoseconds used = usedSinceLastTick();
  TickListener* const listener = ticking.listener;
  const bool interrupts =
      listener != nullptr && !endedWait(*static_cast<ucontext_t*>(context)) && listener->tick(used, context);
  errno = reason;
  if (!interrupts)
    return;
  // That may leave by longjmp, which restores no mask.
  pthread_sigmask(SIG_SETMASK, &static_cast<ucontext_t*>(context)->uc_sigmask, nullptr);
  signals::interrupt(context);
}

void startFastTimer() {
  sigevent event{};
  event.sigev_notify = SIGEV_THREAD_ID;
  event.sigev_signo = SIGPROF;
  event._sigev_un._tid = gettid();
  const itimerspec period{{0, fastPeriod}, {0, fastPeriod}};
  ticking.isFast = timer_create(CLOCK_MONOTONIC, &event, &ticking.fast) == 0;
  if (ticking.isFast)
    timer_settime(ticking.fast, 0, &period, nullptr);
}

void stopFastTimer() {
  if (ticking.isFast.exchange(false))
    timer_delete(ticking.fast);
}

void setSlowTimer(long microseconds) {
  const itimerval period{{0, microseconds}, {0, microseconds}};
  setitimer(ITIMER_PROF, &period, nullptr);
}

} // namespace

StoppedAt nearestCaller(Cell first, Cell last) {
  // DWARF's numbers for the registers of StoppedAt.
#if defined(__x86_64__)
  constexpr int ip = 14, rp = 15;
#else
  constexpr int ip = 26, rp = 27;
#endif
  struct Search {
    Cell first, last;
    int framesLeft = 64;
    bool pastSignal = false;
    StoppedAt at{};
  } search{first, last};
  const auto visit = [](_Unwind_Context* frame, void* state) {
    Search& search = *static_cast<Search*>(state);
    int interrupted = 0;
    const auto pc = static_cast<Cell>(_Unwind_GetIPInfo(frame, &interrupted));
    // Only the signal's frame is sure to hold every register.
    if ((search.pastSignal |= interrupted != 0))
      search.at = {pc, static_cast<Cell>(_Unwind_GetGR(frame, ip)),
                   static_cast<Cell>(_Unwind_GetGR(frame, rp))};
    const bool found = pc >= search.first && pc <= search.last;
    return found || --search.framesLeft == 0 ? _URC_END_OF_STACK : _URC_NO_REASON;
  };
  _Unwind_Backtrace(visit, &search);
  return search.at;
}

Ticker::Ticker(TickListener& listener, Pace pace) {
  if (TickListener* none = nullptr; !ticking.listener.compare_exchange_strong(none, &listener))
    fail(Throw::Unsupported, "cannot take samples: that is being done already in this process");
  ++ticking.generation;
  usedSinceLastTick();
  // The handler stays for good, since a tick may still be on its way when the timers are stopped.
  struct sigaction action {};
  action.sa_sigaction = onTick;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  sigaction(SIGPROF, &action, nullptr);
  setSlowTimer(slowMicroseconds);
  if (pace == Pace::Fast && !ticking.waitsSpared)
    startFastTimer();
}

Ticker::~Ticker() {
  stopFastTimer();
  setSlowTimer(0);
  ticking.listener = nullptr;
}

void Ticker::spareWaits() {
  ticking.waitsSpared = true;
  stopFastTimer();
}

} // namespace boreal
