#include "kernel/host/watcher.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"

#include <sys/epoll.h>
#include <sys/eventfd.h>

#include <array>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

int required(int descriptor) {
  if ((descriptor = aboveStandard(descriptor)) < 0)
    fail(static_cast<Throw>(iorOf(errno)), "cannot wait for other tasks: {}", std::strerror(errno));
  return descriptor;
}

} // namespace

Watcher::~Watcher() {
  for (const int descriptor : {set_, bell_})
    if (descriptor >= 0)
      systemCalls.close(descriptor);
}

void Watcher::reserve() {
  set_ = aboveStandard(epoll_create1(EPOLL_CLOEXEC));
  bell_ = aboveStandard(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK));
}

void Watcher::afterFork() {
  for (int* const descriptor : {&set_, &bell_})
    if (*descriptor >= 0)
      systemCalls.close(std::exchange(*descriptor, -1));
  waiting_ = false;
  for (std::size_t descriptor = 0; descriptor < wanted_.size(); ++descriptor)
    if (std::exchange(wanted_[descriptor], 0) != 0)
      ready_.push_back(static_cast<int>(descriptor));
}

void Watcher::watch(int descriptor, short events) {
  if (set_ < 0)
    set_ = required(epoll_create1(EPOLL_CLOEXEC));
  const auto index = static_cast<std::size_t>(descriptor);
  wanted_.resize(std::max(wanted_.size(), index + 1));
  wanted_[index] = static_cast<short>(wanted_[index] | events);
  epoll_event event{static_cast<std::uint32_t>(wanted_[index]) | EPOLLONESHOT, {.fd = descriptor}};
  // What cannot be watched, such as an ordinary file, never keeps anyone waiting.
  if (epoll_ctl(set_, EPOLL_CTL_MOD, descriptor, &event) != 0 &&
      epoll_ctl(set_, EPOLL_CTL_ADD, descriptor, &event) != 0)
    closing(descriptor);
}

void Watcher::closing(int descriptor) {
  const auto index = static_cast<std::size_t>(descriptor);
  if (index >= wanted_.size() || std::exchange(wanted_[index], 0) == 0)
    return;
  epoll_ctl(set_, EPOLL_CTL_DEL, descriptor, nullptr);
  ready_.push_back(descriptor);
  ring();
}

bool Watcher::look() {
  std::array<epoll_event, 64> events; // NOLINT(*-member-init): only the part that is filled in is used.
  for (int count = set_ < 0 ? 0 : events.size(); count == std::ssize(events);) {
    count = epoll_wait(set_, events.data(), events.size(), 0);
    for (int i = 0; i < count; ++i) {
      const int descriptor = events[static_cast<std::size_t>(i)].data.fd;
      wanted_[static_cast<std::size_t>(descriptor)] = 0;
      ready_.push_back(descriptor);
    }
  }
  return !ready_.empty();
}

void Watcher::prepareToWait() {
  if (bell_ < 0)
    bell_ = required(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK));
  waiting_ = true;
}

void Watcher::wait(Deadline deadline) const {
  std::array<pollfd, 2> descriptors{{{bell_, POLLIN, 0}, {set_, POLLIN, 0}}};
  pollDescriptors(descriptors, deadline);
  if (eventfd_t rings = 0; descriptors.front().revents != 0)
    eventfd_read(bell_, &rings);
}

void Watcher::ring() {
  if (std::exchange(waiting_, false))
    eventfd_write(bell_, 1);
}

} // namespace boreal
