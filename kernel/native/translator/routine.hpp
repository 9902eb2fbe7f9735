// A colon definition as the translator wants it: decoded, with what it must know before it gets there.
#pragma once

#include "kernel/code/decode.hpp"
#include "kernel/dictionary/dictionary.hpp"

#include <optional>
#include <string>

namespace boreal::native {

/// How stack items pass in a call. Any convention is right for any word: it only says what is in registers.
struct Convention {
  int in = 1;
  int out = 1;
  /// If the change in depth is known, the callee leaves the stack pointer as it was.
  std::optional<int> net;

  bool operator==(const Convention&) const = default;
};

/// Bit n stands for the item n below the top of its stack.
using Places = std::uint64_t;

struct Loop {
  /// The index of the last jump back, or 0 if the label is not the head of a loop.
  std::uint32_t end = 0;
  int dataReach = 0;
  int floatReach = 0;
  Places returnsUsed = 0;
  Places returnsChanged = 0;
  Places localsUsed = 0;
  Places localsChanged = 0;
  Places floatLocals = 0;
  bool calls = false;
  /// Each turn starts with as many data and floats as the first, so items that exist then always do.
  bool steady = true;
};

struct Point : ResumePoints {
  /// Heights above the entry. Those of the data and floats are a guess after an unknown call.
  std::int32_t data = 0;
  std::int32_t floats = 0;
  std::int32_t returns = 0;
  std::int32_t locals = 0;
  /// How many data stack items every path from here uses, so that loading them early cannot fault wrongly.
  std::int32_t needed = 0;
  Places liveLocals = 0;
  /// For a label: paths come with different heights, and the first jump that goes there.
  bool uneven = false;
  std::uint32_t firstJump = UINT32_MAX;
};

struct Routine {
  Routine(Xt word, const CodeSpace& space, const Dictionary& dictionary);

  Xt word;
  Code code;
  std::vector<Point> points;
  PerLabel<std::uint32_t> places;
  PerLabel<Loop> loops;
  Convention convention;
  bool hasLocals = false;
  bool hasHandler = false;
  /// Its locals have addresses, or are too many to follow.
  bool localsInMemory = false;
  bool calls = false;
  /// Why it must stay threaded, if it must.
  std::string refusal;
};

} // namespace boreal::native
