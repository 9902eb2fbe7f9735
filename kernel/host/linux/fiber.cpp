#include "kernel/host/fiber.hpp"

#include <cxxabi.h>
#include <ucontext.h>

#include <cstdlib>
#include <cstring>

#if defined(__SANITIZE_ADDRESS__)
#define BOREAL_ASAN
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define BOREAL_ASAN
#endif
#endif

#ifdef BOREAL_ASAN
#include <sanitizer/common_interface_defs.h>
#endif

#ifdef __x86_64__
// swapcontext() makes a system call, and Boost.Context leaves by a jump, after which the processor
// mispredicts every return. This leaves by a return, and hands its third argument to a fiber that is new.
extern "C" void borealSwitchStacks(void** from, void* to, void* argument);
asm(R"(
  .pushsection .text
  .p2align 4
  .type borealSwitchStacks, @function
borealSwitchStacks:
  push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15
  mov %rsp, (%rdi)
  mov %rsi, %rsp
  pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp
  mov %rdx, %rdi
  ret
  .size borealSwitchStacks, . - borealSwitchStacks
  .popsection
)");
#endif

// LLVM's library has this function of the ABI too, but its header does not declare it.
#ifdef _LIBCPPABI_VERSION
namespace __cxxabiv1 {
extern "C" struct __cxa_eh_globals* __cxa_get_globals();
}
#endif

namespace boreal {
namespace {

/// The fibers of the thread's latest switch.
[[maybe_unused]] thread_local Fiber* leaving = nullptr;
[[maybe_unused]] thread_local Fiber* entering = nullptr;

void* exceptionsOfThread() {
  [[gnu::tls_model("initial-exec")]] static thread_local void* record = nullptr;
  if (record == nullptr)
    record = abi::__cxa_get_globals();
  return record;
}

} // namespace

struct Fiber::Portable {
  ucontext_t context{};
  const void* bottom = nullptr;
  std::size_t size = 0;
};

#if defined(BOREAL_ASAN) || !defined(__x86_64__)
Fiber::Fiber() : portable_(std::make_unique<Portable>()) {}
#else
Fiber::Fiber() = default;
#endif

Fiber::~Fiber() = default;

void Fiber::prepare(std::size_t bytes, void (*function)(void*), void* argument) {
  stack_ = Mapping::withLightFences(bytes);
  if (!stack_)
    stack_.emplace(bytes);
  function_ = function;
  argument_ = argument;
  if (portable_) {
    portable_->bottom = stack_->begin();
    portable_->size = stack_->size();
  }
#ifdef __x86_64__
  // Six registers, the address to go on at, and a null return address that ends every backtrace.
  Cell* const frame = reinterpret_cast<Cell*>(stack_->end()) - 8;
  frame[6] = toCell(&begin);
  stackPointer_ = frame;
#else
  getcontext(&portable_->context);
  portable_->context.uc_stack = {stack_->begin(), 0, stack_->size()};
  makecontext(
      &portable_->context, [] { begin(entering); }, 0);
#endif
}

void Fiber::begin(Fiber* self) {
  self->arrive(nullptr);
  self->function_(self->argument_);
}

inline void Fiber::jump(Fiber& other, [[maybe_unused]] void** fakeStack) {
  void* const exceptions = exceptionsOfThread();
  std::memcpy(static_cast<void*>(&exceptions_), exceptions, sizeof exceptions_);
  std::memcpy(exceptions, &other.exceptions_, sizeof exceptions_);
#ifdef BOREAL_ASAN
  leaving = this;
  __sanitizer_start_switch_fiber(fakeStack, other.portable_->bottom, other.portable_->size);
#endif
#ifdef __x86_64__
  borealSwitchStacks(&stackPointer_, other.stackPointer_, &other);
#else
  entering = &other;
  swapcontext(&portable_->context, &other.portable_->context);
#endif
}

inline void Fiber::arrive([[maybe_unused]] void* fakeStack) {
#ifdef BOREAL_ASAN
  __sanitizer_finish_switch_fiber(fakeStack, &leaving->portable_->bottom, &leaving->portable_->size);
#endif
}

void Fiber::switchTo(Fiber& other) {
  void* fakeStack = nullptr;
  jump(other, &fakeStack);
  arrive(fakeStack);
}

void Fiber::leaveFor(Fiber& other) {
  jump(other, nullptr);
  std::abort();
}

} // namespace boreal
