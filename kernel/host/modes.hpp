// The modes of the terminal on standard input. Signal handlers must put them back, so they are global.
#pragma once

namespace boreal::modes {

/// Remembers the modes, unless it has them already.
void borrow();
[[nodiscard]] bool borrowed();
/// Puts the modes back as they were found. Safe in a signal handler, and free if nothing was changed.
void restore();
/// Puts them back while the process is stopped by a signal.
void lend(void (*stop)(int), int signal);
/// True once after each return from that.
bool takeResumed();

/// Makes each key arrive at once and unseen. Ctrl-C and Ctrl-Z keep their meaning.
void readKeys();
/// Asks the terminal to bracket pasted text, or to stop that.
void markPastes(bool wanted);

/// What stty had set when the modes were borrowed. A key that is switched off is -1.
struct Settings {
  bool echoes;
  int erase;
  int eraseWord;
  int eraseLine;
  int endOfInput;
};
[[nodiscard]] Settings settings();

struct Window {
  int rows = 0;
  int columns = 0;
};
/// Zeros unless the descriptor is a terminal that knows its size.
[[nodiscard]] Window windowOf(int descriptor);

} // namespace boreal::modes
