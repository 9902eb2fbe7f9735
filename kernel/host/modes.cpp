#include "kernel/host/modes.hpp"

#include "kernel/host/calls.hpp"

#include <termios.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <string_view>

namespace boreal::modes {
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

} // namespace

void borrow() {
  if (state.borrowed)
    return;
  // In the background this waits for the foreground, so that the shell's own modes are never recorded.
  tcdrain(STDIN_FILENO);
  state.borrowed = tcgetattr(STDIN_FILENO, &state.found) == 0;
}

bool borrowed() { return state.borrowed; }

void restore() {
  if (!state.borrowed)
    return;
  setModes(state.found);
  markPastes(false);
  state.borrowed = false;
}

void lend(void (*stop)(int), int signal) {
  const bool wasBorrowed = state.borrowed;
  const bool wasMarking = state.markingPastes;
  termios inUse{};
  tcgetattr(STDIN_FILENO, &inUse);
  restore();
  stop(signal);
  if (wasBorrowed) {
    borrow();
    setModes(inUse);
    markPastes(wasMarking);
    state.resumed = true;
  }
}

bool takeResumed() { return state.resumed.exchange(false); }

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
      systemCalls.write(STDOUT_FILENO, request.data(), request.size()) < 0)
    state.markingPastes = !wanted;
}

Settings settings() {
  const auto key = [](int index) {
    return state.found.c_cc[index] == _POSIX_VDISABLE ? -1 : int{state.found.c_cc[index]};
  };
  return {(state.found.c_lflag & ECHO) != 0, key(VERASE), key(VWERASE), key(VKILL), key(VEOF)};
}

} // namespace boreal::modes
