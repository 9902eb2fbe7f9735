// What each signal does. A handler can find nothing but global state, so this is global.
#pragma once

#include "kernel/base/types.hpp"
#include "kernel/host/runner.hpp"

#include <csignal>

namespace boreal::signals {

/// How the engine abandons the code that runs in this thread. Each gets the handler's third argument, and
/// returns only if it declines.
struct Traps {
  /// The address is -1 if the fault has none. True if the cause is mended, and the code can go on.
  bool (*fault)(Cell address, void* context);
  /// The current runner's interrupt is pending.
  void (*interrupt)(void* context);
};

/// Takes the signals of faults, which is all that a machine inside another program does. What the engine
/// declines goes to the handler that was there before. Calling it again does no harm.
void takeFaults(Traps traps);

/// For the program itself: takes the other signals, but for those that were ignored.
void ownProcess();
/// From now on Ctrl-C and the signals that end the run go to this runner, which enters the calling thread.
void serve(Runner& runner);
/// In the child of a fork: forgets the parent's runner.
void afterFork();
/// Has the functions run at every fork of the process, as pthread_atfork(3) does.
void aroundFork(void (*before)(), void (*inParent)(), void (*inChild)());

/// Does to the current runner what Ctrl-C does, from a handler for any signal.
void interrupt(void* context);

enum class Origin : std::uint8_t { None, Terminal, Process };
/// Who sent the latest SIGINT. A terminal sends it to the children too.
Origin interruptOrigin();

// A signal that ends the run comes to the runner as an interrupt that no CATCH can take. The program then
// writes out what it has, and dies of the signal. If that gets stuck, a timer ends it.

/// The signal of which the process is going to die, or 0.
int ending();
/// Makes it this one, unless there is one already.
void endBy(int number);
/// Throws an ExitRequest, once, after a signal that ends the run.
void leaveIfAsked();
/// The program is on its way out, and need not be asked any more.
void acknowledge();
/// Winds the timer back, since output is still being taken.
void noteProgress();
/// Puts the terminal's modes back, and ends the process: by the ending signal, or else with this status.
[[noreturn]] void exitProcess(int status);

/// True once after a signal that calls for a new look at the terminal.
bool takeWindowEvent();

/// While this exists, a change of the window's size ends a wait.
class WindowWatch {
public:
  WindowWatch();
  WindowWatch(const WindowWatch&) = delete;
  WindowWatch& operator=(const WindowWatch&) = delete;
  ~WindowWatch();

private:
  struct sigaction outer_ {};
};

/// While this exists, a closed pipe or the limit on file sizes gives an error, and no host dies of it.
class QuietWrite {
public:
  QuietWrite();
  QuietWrite(const QuietWrite&) = delete;
  QuietWrite& operator=(const QuietWrite&) = delete;
  ~QuietWrite();

private:
  /// The signals that it holds back, since the host does not.
  sigset_t held_{};
};

/// The flag that does the same for send(2).
int sendFlags(int descriptor);

} // namespace boreal::signals
