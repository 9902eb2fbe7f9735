// The sampling profiler behind --profile and PROFILE.
#pragma once

#include "kernel/machine/kit.hpp"
#include "words/tools/profile/profile.hpp"

namespace boreal {

/// Takes samples of a machine from its making until stop().
class Profiling {
public:
  explicit Profiling(Machine& machine);
  Profiling(const Profiling&) = delete;
  Profiling& operator=(const Profiling&) = delete;
  ~Profiling() { stop(); }

  void stop();
  /// Writes the table to standard error.
  void report();
  [[nodiscard]] std::string foldedStacks();

private:
  Machine& m_;
  Profile profile_;
};

extern const Subject profileWords;

} // namespace boreal
