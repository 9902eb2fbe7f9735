// Keeping the calls on a descriptor from blocking the thread.
#pragma once

struct stat;

namespace boreal {

/// True for a descriptor that accepts lseek(2) and still may keep a reader waiting, as those of eventfd(2),
/// timerfd_create(2), signalfd(2) and inotify(7) do, and some devices.
bool carriesEvents(int descriptor, const struct stat& status);

/// Returns whether it blocked before. It leaves errno as it is.
bool setBlocking(int descriptor, bool wanted);

/// While this lives, no call on the descriptor blocks. Other processes that share it see that too.
class WithoutBlocking {
public:
  explicit WithoutBlocking(int descriptor)
      : descriptor_(descriptor), blocked_(setBlocking(descriptor, false)) {}
  WithoutBlocking(const WithoutBlocking&) = delete;
  WithoutBlocking& operator=(const WithoutBlocking&) = delete;
  ~WithoutBlocking() {
    if (blocked_)
      setBlocking(descriptor_, true);
  }

private:
  int descriptor_;
  bool blocked_;
};

/// A new descriptor that writes to the same terminal and never blocks, or -1. No other process shares it.
int reopenTerminal(int descriptor);

/// As accept(2), but it never blocks.
int acceptAtOnce(int server);

} // namespace boreal
