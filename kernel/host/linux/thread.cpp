#include "kernel/host/thread.hpp"

#include "kernel/base/error.hpp"

#include <pthread.h>
#include <sched.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

#include <bit>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

struct ThreadStack {
  Cell lowest = 0;
  Cell end = 0;
};

[[gnu::tls_model("initial-exec")]] constinit thread_local const char* lentStack = nullptr;

ThreadStack findThreadStack() {
  // The C library would read /proc to answer for the main thread, whose stack ends at the program's name.
  if (rlimit limit{}; gettid() == getpid() && getrlimit(RLIMIT_STACK, &limit) == 0) {
    const auto end = static_cast<Cell>(getauxval(AT_EXECFN));
    return {end - static_cast<Cell>(std::min<rlim_t>(limit.rlim_cur, 64 * mebi)), end};
  }
  pthread_attr_t attributes;
  void* lowest = nullptr;
  std::size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
  }
  return {toCell(lowest), toCell(lowest) + static_cast<Cell>(size)};
}

ThreadStack threadStack() {
  [[gnu::tls_model("initial-exec")]] static thread_local const ThreadStack stack = findThreadStack();
  return stack;
}

} // namespace

ThreadHandle startThread(std::size_t stackBytes, void* (*function)(void*), void* argument) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stackBytes);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, function, argument);
  pthread_attr_destroy(&attributes);
  if (error != 0)
    fail(static_cast<Throw>(iorOf(error)), "cannot start a thread: {}", std::strerror(error));
  return std::bit_cast<ThreadHandle>(thread);
}

void joinThread(ThreadHandle thread) { pthread_join(std::bit_cast<pthread_t>(thread), nullptr); }

void yieldThread() { sched_yield(); }

int processorCount() {
  cpu_set_t usable;
  return sched_getaffinity(0, sizeof usable, &usable) == 0 ? CPU_COUNT(&usable) : 1;
}

const char* processorStackFloor() {
  const Cell lowest = lentStack != nullptr ? toCell(lentStack) : threadStack().lowest;
  return toPointer<const char>(lowest + Cell{processorStackReserve});
}

bool hasStackRoom(std::size_t bytes) {
  const Cell frame = toCell(__builtin_frame_address(0));
  const ThreadStack stack = threadStack();
  return frame < stack.end && frame - stack.lowest >= static_cast<Cell>(processorStackReserve + bytes);
}

const char* lendStack(const char* lowest) { return std::exchange(lentStack, lowest); }

StoppedAt stoppedAt(void* context) {
  [[maybe_unused]] const mcontext_t& all = static_cast<ucontext_t*>(context)->uc_mcontext;
#if defined(__x86_64__)
  return {all.gregs[REG_RIP], all.gregs[REG_R14], all.gregs[REG_R15], all.gregs[REG_RSP],
          toPointer<const Cell>(all.gregs[REG_RSP])};
#elif defined(__aarch64__)
  return {static_cast<Cell>(all.pc), static_cast<Cell>(all.regs[26]), static_cast<Cell>(all.regs[27]),
          static_cast<Cell>(all.sp)};
#else
  return {};
#endif
}

} // namespace boreal
