// A machine as the system sees it: something that runs in a thread, can be interrupted, and waits.
#pragma once

#include <atomic>

namespace boreal {

class WaitHook;

class Runner {
public:
  /// The one that runs in this thread, or null.
  static Runner*& current() {
    [[gnu::tls_model("initial-exec")]] static thread_local Runner* runner = nullptr;
    return runner;
  }

  /// Makes this the current one of the calling thread, and returns the one that was.
  Runner* enter() { return current() == this ? this : enterThread(); }
  /// After this no signal that was meant for the runner can reach the thread, and end a call of the host's.
  void leave(Runner* outer) {
    if (outer == this)
      return;
    thread_.store(0);
    if (nudging_.load() != 0 || nudged_.load()) [[unlikely]]
      awaitNudges();
    current() = nullptr;
    if (outer != nullptr)
      outer->enterThread();
  }
  [[nodiscard]] bool isEntered() const { return thread_.load() != 0; }

  /// Does what Ctrl-C does: the running word, or else the next one, throws -28. Safe in any thread, and in
  /// a signal handler.
  void interrupt() {
    postInterrupt();
    nudge();
  }
  /// As interrupt(), but code that is running or waiting is not stopped for it.
  void postInterrupt() { pending_.store(true); }
  [[nodiscard]] bool interruptIsPending() const { return pending_.load(std::memory_order_relaxed); }
  bool takeInterrupt() { return interruptIsPending() && pending_.exchange(false); }

  /// Ends its wait early, or else its next one.
  void rouse() {
    roused_.store(true);
    nudge();
  }
  bool takeRoused() { return roused_.load() && roused_.exchange(false); }

  /// If set, it does all the waiting, and no read or write blocks the thread.
  WaitHook* waitHook = nullptr;

private:
  Runner* enterThread();
  /// Makes its thread look at the flags.
  void nudge();
  void awaitNudges();

  std::atomic<bool> pending_ = false;
  std::atomic<bool> roused_ = false;
  /// Whether a nudge may still be on its way, and how many threads are about to send one.
  std::atomic<bool> nudged_ = false;
  std::atomic<int> nudging_ = 0;
  /// The system's number for the thread in which it runs, or 0.
  std::atomic<int> thread_ = 0;
};

inline bool interruptIsPending() {
  return Runner::current() != nullptr && Runner::current()->interruptIsPending();
}
inline bool takeInterrupt() { return Runner::current() != nullptr && Runner::current()->takeInterrupt(); }

/// Throws -28 for an interrupt that was taken, or an ExitRequest if it stood for a signal that ends the run.
[[noreturn]] void throwInterrupt();

inline void pollInterrupt() {
  if (takeInterrupt())
    throwInterrupt();
}

} // namespace boreal
