// An end to code that works or waits for too long.
#pragma once

#include "kernel/host/runner.hpp"

#include <chrono>
#include <memory>

namespace boreal {

/// While it lives, it keeps doing what Ctrl-C does once either time has passed.
class TimeLimit {
public:
  TimeLimit(Runner& runner, std::chrono::seconds working, std::chrono::seconds inAll);
  TimeLimit(const TimeLimit&) = delete;
  TimeLimit& operator=(const TimeLimit&) = delete;
  ~TimeLimit();

private:
  struct Watch;
  std::unique_ptr<Watch> watch_;
};

} // namespace boreal
