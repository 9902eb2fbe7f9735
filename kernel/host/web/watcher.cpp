// There is one thread, so no bell, and only standard input can keep a task waiting.

#include "kernel/host/watcher.hpp"

#include "kernel/host/calls.hpp"

#include <utility>

namespace boreal {

Watcher::~Watcher() = default;
void Watcher::reserve() {}
void Watcher::afterFork() {}
void Watcher::prepareToWait() {}
void Watcher::ring() {}

void Watcher::watch(int descriptor, short events) {
  if (descriptor == STDIN_FILENO)
    wanted_ = {events};
  else
    ready_.push_back(descriptor);
}

void Watcher::closing(int descriptor) {
  if (descriptor == STDIN_FILENO && !std::exchange(wanted_, {}).empty())
    ready_.push_back(descriptor);
}

bool Watcher::look() {
  if (!wanted_.empty() && isReady(STDIN_FILENO, POLLIN))
    closing(STDIN_FILENO);
  return !ready_.empty();
}

void Watcher::wait(Deadline deadline) const {
  pollfd input{wanted_.empty() ? -1 : STDIN_FILENO, POLLIN, 0};
  pollDescriptors({&input, 1}, deadline);
}

} // namespace boreal
