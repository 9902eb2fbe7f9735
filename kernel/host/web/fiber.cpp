// WebAssembly keeps its calls out of reach. So JavaScript has Asyncify unwind one stack and rewind the other,
// and only the variables that have an address lie in a fiber's own memory.

#include "kernel/host/fiber.hpp"

#include "kernel/host/thread.hpp"
#include "kernel/host/web/imports.hpp"

#include <cstdlib>

namespace boreal {

/// The calls themselves lie on the stack of JavaScript, whose overflow would end the module. That is not full
/// yet when the variables have taken this much.
constexpr std::size_t usableStack = 64 * kibi;

struct Fiber::Portable {};

Fiber::Fiber() = default;
Fiber::~Fiber() = default;

void Fiber::prepare(std::size_t /*bytes*/, void (*function)(void*), void* argument) {
  stack_.emplace(usableStack + processorStackReserve);
  borealPrepareStack(stack_->end(), function, argument);
}

void Fiber::switchTo(Fiber& other) { borealSwitchStack(other.stack_ ? other.stack_->end() : nullptr); }

void Fiber::leaveFor(Fiber& other) {
  switchTo(other);
  std::abort();
}

const char* processorStackFloor() {
  static const void* const firstFrame = __builtin_frame_address(0);
  return toPointer<const char>(toCell(firstFrame) - Cell{usableStack});
}

} // namespace boreal
