// A signal that keeps coming while the process uses the processor.
#pragma once

#include "kernel/host/thread.hpp"

#include <chrono>
#include <cstdint>

namespace boreal {

class TickListener {
public:
  virtual ~TickListener() = default;
  /// Runs in the handler of SIGPROF, with the processor time that this thread has used since its last tick,
  /// and the handler's third argument. True asks for what Ctrl-C does.
  virtual bool tick(std::chrono::nanoseconds used, void* context) = 0;
};

/// In a tick: the registers of the nearest caller that lies between these addresses, or else of the first
/// for which the compiler has left no tables, as is so for native code.
StoppedAt nearestCaller(Cell first, Cell last);

class Ticker {
public:
  /// The system looks at processor time only every few milliseconds. So the fast pace adds, for the calling
  /// thread, a timer by the wall clock, which also ends system calls that wait.
  enum class Pace : std::uint8_t { Slow, Fast };

  /// Throws -21 if the process has a ticker already.
  Ticker(TickListener& listener, Pace pace);
  Ticker(const Ticker&) = delete;
  Ticker& operator=(const Ticker&) = delete;
  ~Ticker();

  /// From now on every ticker is slow, because code may run that does not take up a wait again.
  static void spareWaits();
};

} // namespace boreal
