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
inline constexpr int placeCount = 64;

/// For the data stack and the float stack.
using Counts = std::array<int, 2>;

struct LoopSpan {
  /// The index of the last jump back, or 0 if the label is not the head of a loop.
  std::uint32_t end = 0;
  /// How many of the items at its head it may use.
  Counts reach{};
  Places returnsUsed = 0;
  Places returnsChanged = 0;
  Places localsUsed = 0;
  Places localsChanged = 0;
  Places floatLocals = 0;
  bool calls = false;
  bool executes = false;
  /// Each turn starts with as many data and floats as the first, so items that exist then always do.
  bool steady = true;
};

struct Point : ResumePoints {
  /// Heights above the entry. Those of the data and floats are a guess after an unknown call.
  Counts heights{};
  std::int32_t returns = 0;
  std::int32_t locals = 0;
  /// The TRYs that are open.
  std::int32_t tries = 0;
  /// How many items every path from here uses, so that loading them early cannot fault wrongly.
  Counts needed{};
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
  PerLabel<LoopSpan> loops;
  Convention convention;
  bool hasHandler = false;
  /// Every way out of it ends its TRYs, so no catch frame outlives its frame on the processor's stack.
  bool endsItsTries = true;
  /// Its locals have addresses, are needed by a handler, or are too many to follow.
  bool localsInMemory = false;
  /// It takes the address of the data stack, so any access to memory may be one to an item.
  bool exposesStack = false;
  /// It has an instruction for which there can be no machine code.
  bool needsInterpreter = false;
  bool calls = false;
  /// It is sure to return to its caller, and to leave the return stack as it was.
  bool tidy = false;
  /// Why nothing of it can be translated, if that is so.
  std::string refusal;
};

} // namespace boreal::native
