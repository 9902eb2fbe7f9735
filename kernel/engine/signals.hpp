// Faults and Ctrl-C. This is the only global state: a signal handler has no other way to find the machine.
#pragma once

#include <atomic>

namespace boreal {

namespace signals {

/// Turns faults in this thread's running engine into traps. Calling it again does no harm.
void install();
/// Makes SIGINT a THROW of -28. A read that is waiting fails with EINTR.
void catchInterrupts();
/// Does what SIGINT does, from a handler for any signal. The context is the handler's third argument.
void interrupt(void* context);

inline std::atomic<bool> pendingInterrupt = false;

inline bool interruptIsPending() { return pendingInterrupt.load(std::memory_order_relaxed); }
inline bool takeInterrupt() { return interruptIsPending() && pendingInterrupt.exchange(false); }

/// The address below which this thread's stack has too little room left for another word.
const char* processorStackFloor();

} // namespace signals
} // namespace boreal
