// A processor stack that a thread can leave, and come back to.
#pragma once

#include "kernel/host/mapping.hpp"

#include <memory>
#include <optional>

namespace boreal {

/// At first it stands for whatever stack the thread is on.
class Fiber {
public:
  Fiber();
  Fiber(const Fiber&) = delete;
  Fiber& operator=(const Fiber&) = delete;
  ~Fiber();

  /// Gives it a stack of its own, on which the first switch to it calls the function. That must not return.
  void prepare(std::size_t bytes, void (*function)(void*), void* argument);
  [[nodiscard]] const char* lowestAddress() const { return stack_->begin(); }

  /// Returns when some fiber switches back to this one.
  void switchTo(Fiber& other);
  [[noreturn]] void leaveFor(Fiber& other);

private:
  struct Portable;
  /// The C++ library's record of the exceptions that a thread is handling, which belong to their stack.
  struct Exceptions {
    void* caught = nullptr;
    unsigned uncaught = 0;
  };

  static void begin(Fiber* self);
  void jump(Fiber& other, void** fakeStack);
  void arrive(void* fakeStack);

  void* stackPointer_ = nullptr;
  Exceptions exceptions_;
  std::optional<Mapping> stack_;
  void (*function_)(void*) = nullptr;
  void* argument_ = nullptr;
  /// For processors on which the C library does the switch, and for the address sanitizer.
  std::unique_ptr<Portable> portable_;
};

} // namespace boreal
