// Waiting for any of many descriptors, or for another thread.
#pragma once

#include "kernel/host/wait.hpp"

#include <vector>

namespace boreal {

/// It takes its descriptors from the system when it first needs them, and throws if there are none.
class Watcher {
public:
  Watcher() = default;
  Watcher(const Watcher&) = delete;
  Watcher& operator=(const Watcher&) = delete;
  ~Watcher();

  /// Takes them now, if it can: by the first wait a busy server may have used up all others.
  void reserve();
  /// In the child of a fork: lets go of what it shares with the parent, and reports all that was watched.
  void afterFork();

  /// Reports the descriptor once, when it is ready for any of poll(2)'s events that have been asked for.
  void watch(int descriptor, short events);
  /// Reports it at once, if it is watched.
  void closing(int descriptor);

  /// Notes the descriptors that are ready now, and returns whether there is one to report.
  bool look();
  /// Must come before wait(), and while no other thread can ring.
  void prepareToWait();
  /// Until a descriptor is ready, the bell rings, an interrupt comes or the time is up. It changes nothing
  /// that another thread uses.
  void wait(Deadline deadline) const;
  void endWait() { waiting_ = false; }
  void ring();

  /// The next descriptor to report, or -1.
  int takeReady() {
    if (ready_.empty())
      return -1;
    const int descriptor = ready_.back();
    ready_.pop_back();
    return descriptor;
  }

private:
  int set_ = -1;
  int bell_ = -1;
  bool waiting_ = false;
  /// By descriptor.
  std::vector<short> wanted_;
  std::vector<int> ready_;
};

} // namespace boreal
