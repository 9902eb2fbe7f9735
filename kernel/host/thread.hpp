// Threads, and their processor stacks.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

enum class ThreadHandle : std::uintptr_t {};

/// Throws if the system refuses.
ThreadHandle startThread(std::size_t stackBytes, void* (*function)(void*), void* argument);
void joinThread(ThreadHandle thread);
/// Lets the system run another thread.
void yieldThread();
/// How many this program may use.
int processorCount();

/// What the kernel may need of a processor's stack, between two entries into Forth.
inline constexpr std::size_t processorStackReserve = 96 * kibi;

/// The address below which this thread's stack has too little room left for another word.
const char* processorStackFloor();
/// True if the caller is on the thread's own stack, and at least so far above its floor.
bool hasStackRoom(std::size_t bytes);
/// From now on the floor is that of the stack with this lowest address, or with null the thread's own.
/// Returns the address that was given before.
const char* lendStack(const char* lowest);

/// Where a signal has stopped a thread. What this processor does not tell is 0, or for pc -1.
struct StoppedAt {
  Cell pc = -1;
  /// The registers that kernel/engine/registers.hpp names.
  Cell ip = 0;
  Cell rp = 0;
  /// The processor's own stack pointer.
  Cell sp = 0;
  /// Where a leaf function has its return address.
  const Cell* stackTop = nullptr;
};
/// The context is the handler's third argument.
StoppedAt stoppedAt(void* context);

} // namespace boreal
