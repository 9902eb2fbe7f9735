#include "kernel/compiler/control_stack.hpp"

namespace boreal {

/// One more frame than the limit, for the definition itself.
ControlStack::ControlStack(Memory& memory)
    : forth_(memory), memory_((deepest + 1) * sizeof(Frame)), frames_(vectorIn<Frame>(memory_)) {
  memory.expose(memory_, Access::Write);
}

void ControlStack::push(const Frame& frame) {
  if (frames_.size() > deepest)
    fail(Throw::ControlStackOverflow, "control stack overflow: the limit is {} open structures", deepest);
  frames_.push_back(frame);
}

void ControlStack::roll(std::size_t depth) {
  const auto frame = frames_.end() - 1 - static_cast<std::ptrdiff_t>(depth);
  std::rotate(frame, frame + 1, frames_.end());
}

FrameKind ControlStack::kindOf(const Frame& frame) const {
  if (frame.kind == 0)
    return {"definition", "unclosed definition: the semicolon is missing"};
  try {
    const auto cell = [&](Cell index) { return forth_.fetch(frame.kind + index * Cell{sizeof(Cell)}); };
    return {forth_.text(cell(0), cell(1)), forth_.text(cell(2), cell(3))};
  } catch (const ForthError&) {
    return {"structure", "unclosed structure"};
  }
}

} // namespace boreal
