#include "kernel/host/time_limit.hpp"

#include <condition_variable>
#include <ctime>
#include <mutex>
#include <thread>

namespace boreal {

struct TimeLimit::Watch {
  explicit Watch(Runner& runner) : runner(runner) {}

  Runner& runner;
  bool passed = false;
  std::jthread thread;
};

TimeLimit::TimeLimit(Runner& runner, std::chrono::seconds working, std::chrono::seconds inAll)
    : watch_(std::make_unique<Watch>(runner)) {
  watch_->thread = std::jthread([&watch = *watch_, working, inAll](const std::stop_token& stop) {
    constexpr std::chrono::milliseconds tick(100);
    const std::clock_t start = std::clock();
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any never;
    for (int ticks = 0; !never.wait_for(lock, stop, tick, [&] { return stop.stop_requested(); }); ++ticks)
      if (std::clock() - start > working.count() * CLOCKS_PER_SEC || ticks * tick > inAll) {
        watch.passed = true;
        watch.runner.interrupt();
      }
  });
}

TimeLimit::~TimeLimit() {
  watch_->thread.request_stop();
  watch_->thread.join();
  if (watch_->passed)
    watch_->runner.takeInterrupt();
}

} // namespace boreal
