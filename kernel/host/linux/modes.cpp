#include "kernel/host/modes.hpp"

#include "kernel/host/calls.hpp"

#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <string_view>

namespace boreal::modes {
namespace {

struct ModeState {
  termios found{};
  std::atomic<bool> borrowed = false;
  std::atomic<bool> markingPastes = false;
  std::atomic<bool> resumed = false;
};
constinit ModeState terminal;

void setModes(const termios& wanted) {
  while (tcsetattr(STDIN_FILENO, TCSANOW, &wanted) != 0 && errno == EINTR) {
  }
}

} // namespace

void borrow() {
  if (terminal.borrowed)
    return;
  // In the background this waits for the foreground, so that the shell's own modes are never recorded.
  tcdrain(STDIN_FILENO);
  terminal.borrowed = tcgetattr(STDIN_FILENO, &terminal.found) == 0;
}

bool borrowed() { return terminal.borrowed; }

void restore() {
  if (!terminal.borrowed)
    return;
  setModes(terminal.found);
  markPastes(false);
  terminal.borrowed = false;
}

void lend(void (*stop)(int), int signal) {
  const bool wasBorrowed = terminal.borrowed;
  const bool wasMarking = terminal.markingPastes;
  termios inUse{};
  tcgetattr(STDIN_FILENO, &inUse);
  restore();
  stop(signal);
  if (wasBorrowed) {
    borrow();
    setModes(inUse);
    markPastes(wasMarking);
    terminal.resumed = true;
  }
}

bool takeResumed() { return terminal.resumed.exchange(false); }

void readKeys() {
  borrow();
  termios keys = terminal.found;
  keys.c_lflag &= ~(ICANON | ECHO | ECHONL | IEXTEN);
  keys.c_iflag &= ~(ICRNL | INLCR | IGNCR);
  keys.c_cc[VMIN] = 1;
  keys.c_cc[VTIME] = 0;
  if (terminal.borrowed)
    setModes(keys);
}

void markPastes(bool wanted) {
  const std::string_view request = wanted ? "\x1b[?2004h" : "\x1b[?2004l";
  if (terminal.markingPastes.exchange(wanted) != wanted &&
      systemCalls.write(STDOUT_FILENO, request.data(), request.size()) < 0)
    terminal.markingPastes = !wanted;
}

Settings settings() {
  const auto key = [](int index) {
    return terminal.found.c_cc[index] == _POSIX_VDISABLE ? -1 : int{terminal.found.c_cc[index]};
  };
  return {(terminal.found.c_lflag & ECHO) != 0, key(VERASE), key(VWERASE), key(VKILL), key(VEOF)};
}

Window windowOf(int descriptor) {
  winsize size{};
  return ioctl(descriptor, TIOCGWINSZ, &size) == 0 ? Window{size.ws_row, size.ws_col} : Window{};
}

} // namespace boreal::modes
