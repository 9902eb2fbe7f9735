// Waiting for a descriptor or the clock. Every wait of the machine goes through waitFor().
#pragma once

#include "kernel/base/types.hpp"

#include <algorithm>
#include <span>

struct pollfd;

namespace boreal {

/// Nanoseconds on the clock that never jumps.
enum class Deadline : Cell { Now = 0, Never = INT64_MAX };

/// A time that is too far off gives Never.
Deadline deadlineIn(DoubleCell nanoseconds);
/// A negative time has no end.
inline Deadline deadlineInMilliseconds(Cell time) {
  return time < 0 ? Deadline::Never : time == 0 ? Deadline::Now : deadlineIn(DoubleCell{time} * 1'000'000);
}

/// For what the system does not announce: the times at which to ask again, less and less often.
class Backoff {
public:
  Deadline next() { return deadlineIn(pause_ = std::min(pause_ + pause_ / 2, longestPause)); }

private:
  static constexpr Cell longestPause = 20'000'000;
  Cell pause_ = 100'000;
};

enum class Woken : std::uint8_t {
  Ready,
  TimeUp,
  /// By an interrupt, which is still pending, by a signal, or for no reason. The caller looks, and may wait
  /// again.
  Early,
};

/// Lets something else run during a wait. See Runner::waitHook.
class WaitHook {
public:
  virtual ~WaitHook() = default;
  /// Stands in for waitFor(), unless the deadline is Now. It may throw.
  virtual Woken wait(int descriptor, short events, Deadline deadline) = 0;
  /// The descriptor is about to be closed, so whoever waits for it must be woken.
  virtual void closing(int descriptor) = 0;
};

/// The current runner's, or null.
WaitHook* waitHook();

/// The events are poll(2)'s. With a negative descriptor only the time counts.
Woken waitFor(int descriptor, short events, Deadline deadline);
inline bool isReady(int descriptor, short events) {
  return waitFor(descriptor, events, Deadline::Now) == Woken::Ready;
}
/// Throws on an interrupt.
void sleepUntil(Deadline deadline);

/// Blocks the thread, and misses no interrupt. This is what a hook comes down to when nothing can run.
Woken pollDescriptors(std::span<pollfd> descriptors, Deadline deadline);

} // namespace boreal
