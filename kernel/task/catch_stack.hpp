// The open CATCHes and TRYs of a task.
#pragma once

#include "kernel/base/types.hpp"

#include <utility>
#include <vector>

namespace boreal {

/// What a THROW goes back to. It holds only copies of cells, so that native code can make one.
struct CatchFrame {
  CodeAddress handler;
  Cell* sp;
  Cell* rp;
  Float* fp;
  Cell* lp;
  Cell parser;
  Cell state;
  /// Task::definition as it was.
  UCell definition;
  /// NativeState::entry, if machine code can take the THROW for as long as that lasts, or else 0. The other
  /// two are then that code and the processor's stack pointer for it.
  UCell nativeEntry;
  Cell nativeHandler;
  void* nativeFrame;
};

/// To push, see that there is room, fill in the frame at next and then advance next. An interrupt may come
/// between any two of those steps.
class CatchStack {
public:
  CatchStack();

  [[nodiscard]] bool hasRoom(const Cell* rp) const { return next != limit && next[-1].rp >= rp; }
  /// Drops the frames whose words were left without (ENDTRY), and grows. Throws -53 at the limit.
  void makeRoom(const Cell* rp);
  [[nodiscard]] bool empty() const { return next == base; }
  /// Counts the frames that enter() has hidden too.
  [[nodiscard]] bool any() const { return next != frames_.data() + 1; }
  void pop() { next -= empty() ? 0 : 1; }

  /// Hides the frames that are there, and returns what leave() needs to bring them back.
  std::ptrdiff_t enter() { return std::exchange(base, next) - frames_.data(); }
  void leave(std::ptrdiff_t outer) { next = std::exchange(base, frames_.data() + outer); }

  CatchFrame* next;
  CatchFrame* base;
  CatchFrame* limit;

private:
  /// The first is never used, and lies above every return stack.
  std::vector<CatchFrame> frames_;
};

} // namespace boreal
