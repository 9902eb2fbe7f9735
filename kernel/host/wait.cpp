#include "kernel/host/wait.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/signals.hpp"

#include <algorithm>
#include <ctime>
#include <limits>

namespace boreal {
namespace {

constexpr Cell billion = 1'000'000'000;

Cell now() {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * billion + time.tv_nsec;
}

Woken poll(std::span<pollfd> descriptors, Deadline deadline, const sigset_t* mask) {
  const Cell left = deadline == Deadline::Now ? 0 : std::max<Cell>(static_cast<Cell>(deadline) - now(), 0);
  const timespec limit{
      static_cast<time_t>(std::min<Cell>(left / billion, std::numeric_limits<time_t>::max())),
      static_cast<long>(left % billion)};
  const int count = systemCalls.ppoll(descriptors.data(), descriptors.size(),
                                      deadline == Deadline::Never ? nullptr : &limit, mask);
  return count > 0 ? Woken::Ready : count == 0 ? Woken::TimeUp : Woken::Early;
}

bool takeRoused() { return Runner::current() != nullptr && Runner::current()->takeRoused(); }

} // namespace

Deadline deadlineIn(DoubleCell nanoseconds) {
  const DoubleCell time = now() + std::clamp<DoubleCell>(nanoseconds, 0, INT64_MAX);
  return static_cast<Deadline>(std::min<DoubleCell>(time, INT64_MAX));
}

WaitHook* waitHook() { return Runner::current() == nullptr ? nullptr : Runner::current()->waitHook; }

Woken waitFor(int descriptor, short events, Deadline deadline) {
  if (WaitHook* hook = waitHook(); hook != nullptr && deadline != Deadline::Now)
    return hook->wait(descriptor, events, deadline);
  pollfd only{descriptor, events, 0};
  return pollDescriptors({&only, 1}, deadline);
}

void sleepUntil(Deadline deadline) {
  do
    pollInterrupt();
  while (waitFor(-1, 0, deadline) != Woken::TimeUp);
}

Woken pollDescriptors(std::span<pollfd> descriptors, Deadline deadline) {
  if (deadline == Deadline::Now)
    return poll(descriptors, deadline, nullptr);
  // Signals are held back between the test and the wait, or one that came there would go unseen.
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &usual);
  const bool early = interruptIsPending() || signals::takeWindowEvent() || takeRoused();
  const Woken woken = early ? Woken::Early : poll(descriptors, deadline, &usual);
  takeRoused();
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return woken;
}

} // namespace boreal
