// The modes of the terminal on standard input. Signal handlers must put them back, so they are global.
#pragma once

namespace boreal {

/// Puts the modes back as they were found. Safe in a signal handler, and free if nothing was changed.
void restoreTerminal();

namespace modes {

/// Remembers the modes. Until they are restored, Ctrl-Z and the signals that end the program restore them.
void borrow();
[[nodiscard]] bool borrowed();
/// Makes each key arrive at once and unseen. Ctrl-C and Ctrl-Z keep their meaning.
void readKeys();
/// Asks the terminal to bracket pasted text, or to stop that.
void markPastes(bool wanted);
/// False if the terminal did not echo when it was borrowed: an editor's window shows the input itself.
[[nodiscard]] bool echoed();
/// True once after each return from Ctrl-Z.
bool takeResumed();

} // namespace modes
} // namespace boreal
