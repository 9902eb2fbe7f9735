// The visible state of the machine at one moment. A step of EXPLAIN is the difference of two.
#pragma once

#include "words/tools/drawing/labels.hpp"

#include <optional>

namespace boreal {

struct InputView {
  /// "ring", or for text that is parsed where it lies, "string" or "block".
  std::string_view kind;
  /// The line, or of a very long one the part round IP.
  std::string text;
  /// Where the text starts in the ring.
  std::size_t address = 0;
  /// 0 if there is no ring.
  std::size_t ringSize = 0;
  /// All of a ring that is small enough to be drawn whole.
  std::string ring;
  /// In the text: where the step began to read, and where parsing goes on.
  std::size_t first = 0;
  std::size_t next = 0;
  /// Only blanks are left.
  bool atEnd = false;
  Cell source = 0;
  std::uint32_t line = 0;
  /// The same two places, in the whole line.
  std::size_t tokenOffset = 0;
  std::size_t offset = 0;
  /// "file:line", unless the user is typing.
  std::string where;

  [[nodiscard]] std::size_t addressOf(std::size_t index) const {
    return ringSize == 0 ? address + index : (address + index) % ringSize;
  }
  [[nodiscard]] bool sameLine(const InputView& other) const {
    return source == other.source && line == other.line;
  }
};

/// The top of a stack, as text, the top item last.
struct StackView {
  std::size_t depth = 0;
  std::vector<std::string> top;

  /// How many items lie beneath those in view.
  [[nodiscard]] std::size_t hidden() const { return depth - top.size(); }
  /// How many items, from the bottom, are the same in both. Those out of view are taken to be.
  [[nodiscard]] std::size_t shared(const StackView& other) const;
  /// The items in view from this height on.
  [[nodiscard]] std::vector<std::string> from(std::size_t height) const;
  bool operator==(const StackView&) const = default;
};

struct Snapshot {
  InputView input;
  std::string parser;
  /// How many definitions are open, and the serial number and name of the innermost.
  std::size_t open = 0;
  UCell definition = 0;
  std::string name;
  std::vector<Slot> slots;
  std::vector<std::string> locals;
  StackView relocations;
  StackView frames;
  StackView data;
  StackView floats;
  Cell memp = 0;
  Cell here = 0;
  UCell nextSerial = 0;
  /// The nesting level while text is skipped.
  std::optional<Cell> skipping;
};

/// Since is the view from before the step: what has been parsed from its token on counts as read.
Snapshot takeSnapshot(Machine& machine, const InputView* since = nullptr);
StackView viewRelocations(const Machine& machine);

/// The slots of the same definition that are new or hold something else.
bool slotChanged(const Snapshot& before, const Snapshot& after, std::size_t index);

} // namespace boreal
