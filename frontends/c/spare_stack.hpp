// A processor stack for a host whose own will not do: a coroutine's, or that of a small thread.
#pragma once

#include "kernel/host/fiber.hpp"
#include "kernel/host/thread.hpp"

#include <functional>

namespace boreal {

/// It takes no memory until it is needed. The host's code that the work calls runs on it too.
class SpareStack {
public:
  /// The work must not throw. Work that it starts in turn stays on the same stack.
  template <class Work>
  void run(Work work) noexcept {
    if (inUse_)
      return work();
    inUse_ = true;
    if (hasStackRoom(leastRoom) || !prepare())
      work();
    else
      runThere(std::ref(work));
    inUse_ = false;
  }

private:
  static constexpr std::size_t leastRoom = 256 * kibi;

  /// False if the system refuses.
  bool prepare() noexcept;
  void runThere(const std::function<void()>& work) noexcept;

  struct Fibers {
    Fiber host;
    Fiber spare;
    const std::function<void()>* work = nullptr;
  };

  std::unique_ptr<Fibers> fibers_;
  bool inUse_ = false;
};

} // namespace boreal
