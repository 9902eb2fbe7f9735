// CS: a frame for each open structure. Only the boot dictionary knows what the kinds mean.
#pragma once

#include "kernel/memory/fenced_vector.hpp"
#include "kernel/memory/memory.hpp"

namespace boreal {

/// boot/control/frames.fs names these fields, in this order. Forth can write to them.
struct Frame {
  static constexpr Cell nil = -1;

  /// The address of a FrameKind, or 0 for a definition.
  Cell kind = 0;
  Cell slot = nil;
  Cell clause = nil;
  /// The xt that the semicolon runs.
  Cell closer = 0;
  /// Free for the words of the structure.
  Cell state = 0;
  Position opener;
};

/// The start of what FRAME-KIND lays down in data space: two strings.
struct FrameKind {
  std::string_view name;
  /// What to say when the structure is left open.
  std::string_view complaint;
};

class ControlStack {
public:
  static constexpr std::size_t deepest = 65536;

  explicit ControlStack(Memory& memory);

  void push(const Frame& frame);
  void truncate(std::size_t size) { frames_.resize(std::min(size, frames_.size())); }
  /// Moves the frame at this depth to the top.
  void roll(std::size_t depth);

  [[nodiscard]] std::size_t size() const { return frames_.size(); }
  [[nodiscard]] const Frame* data() const { return frames_.data(); }
  /// The top frame is at depth 0.
  [[nodiscard]] const Frame& at(std::size_t depth) const { return frames_[frames_.size() - 1 - depth]; }
  [[nodiscard]] FrameKind kindOf(const Frame& frame) const;

private:
  const Memory& forth_;
  Mapping memory_;
  FencedVector<Frame> frames_;
};

} // namespace boreal
