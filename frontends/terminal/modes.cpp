#include "frontends/terminal/modes.hpp"

#include <termios.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <string_view>

namespace boreal {
namespace {

struct State {
  termios found{};
  std::atomic<bool> borrowed = false;
  std::atomic<bool> markingPastes = false;
  std::atomic<bool> resumed = false;
};
constinit State state;

void setModes(const termios& wanted) {
  while (tcsetattr(STDIN_FILENO, TCSANOW, &wanted) != 0 && errno == EINTR) {
  }
}

/// Lets a signal do what it does without a handler.
void actByDefault(int number) {
  struct sigaction byDefault {};
  struct sigaction ours {};
  sigaction(number, &byDefault, &ours);
  std::raise(number);
  sigaction(number, &ours, nullptr);
}

void onEnd(int number) {
  restoreTerminal();
  actByDefault(number);
}

void onSuspend(int number) {
  const int error = errno;
  const bool wasBorrowed = state.borrowed;
  const bool wasMarking = state.markingPastes;
  termios inUse{};
  tcgetattr(STDIN_FILENO, &inUse);
  restoreTerminal();
  actByDefault(number);
  if (wasBorrowed) {
    modes::borrow();
    setModes(inUse);
    modes::markPastes(wasMarking);
    state.resumed = true;
  }
  errno = error;
}

/// A signal that is ignored, or that another part handles, is left alone.
void guard(int number, void (*handler)(int)) {
  struct sigaction action {};
  if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != SIG_DFL)
    return;
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART | SA_NODEFER;
  sigaction(number, &action, nullptr);
}

} // namespace

void restoreTerminal() {
  if (!state.borrowed)
    return;
  modes::markPastes(false);
  setModes(state.found);
  state.borrowed = false;
}

namespace modes {

void borrow() {
  if (state.borrowed)
    return;
  // In the background this waits for the foreground, so that the shell's own modes are never recorded.
  tcdrain(STDIN_FILENO);
  if (tcgetattr(STDIN_FILENO, &state.found) != 0)
    return;
  for (const int number : {SIGHUP, SIGTERM, SIGQUIT, SIGPIPE, SIGABRT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU})
    guard(number, onEnd);
  guard(SIGTSTP, onSuspend);
  state.borrowed = true;
}

bool borrowed() { return state.borrowed; }

void readKeys() {
  borrow();
  termios keys = state.found;
  keys.c_lflag &= ~(ICANON | ECHO | ECHONL | IEXTEN);
  keys.c_iflag &= ~(ICRNL | INLCR | IGNCR);
  keys.c_cc[VMIN] = 1;
  keys.c_cc[VTIME] = 0;
  if (state.borrowed)
    setModes(keys);
}

void markPastes(bool wanted) {
  const std::string_view request = wanted ? "\x1b[?2004h" : "\x1b[?2004l";
  if (state.markingPastes.exchange(wanted) != wanted &&
      write(STDOUT_FILENO, request.data(), request.size()) < 0)
    state.markingPastes = false;
}

bool echoed() { return (state.found.c_lflag & ECHO) != 0; }

bool takeResumed() { return state.resumed.exchange(false); }

} // namespace modes
} // namespace boreal
