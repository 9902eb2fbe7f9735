// The checked longjmp of _FORTIFY_SOURCE takes a task's stack for a mistake.
#undef _FORTIFY_SOURCE
#include "kernel/host/probe.hpp"

#include <atomic>
#include <csetjmp>
#include <utility>

namespace boreal {
namespace {

/// No system has smaller pages.
constexpr UCell pageSize = 4096;

thread_local sigjmp_buf* landing = nullptr;

/// Another thread may be writing the byte, so it is not read and then written back.
__attribute__((noinline, no_sanitize("address", "thread", "undefined"))) void touch(UCell first, UCell last,
                                                                                    bool writing) {
  for (UCell at = first; at <= last && at >= first; at = (at | (pageSize - 1)) + 1) {
    volatile char* const byte = toPointer<char>(static_cast<Cell>(at));
    for (char seen = *byte; writing && !__atomic_compare_exchange_n(byte, &seen, seen, false,
                                                                    __ATOMIC_RELAXED, __ATOMIC_RELAXED);) {
    }
  }
}

} // namespace

bool canTouch(Cell address, UCell length, bool writing) {
  const auto first = static_cast<UCell>(address);
  if (first < pageSize || static_cast<Cell>(length) <= 0 || first + length < first)
    return false;
  sigjmp_buf here;
  if (sigsetjmp(here, 0) != 0)
    return false;
  landing = &here;
  std::atomic_signal_fence(std::memory_order_seq_cst);
  touch(first, first + length - 1, writing);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  landing = nullptr;
  return true;
}

void endProbe() {
  if (sigjmp_buf* const place = std::exchange(landing, nullptr))
    siglongjmp(*place, 1);
}

} // namespace boreal
