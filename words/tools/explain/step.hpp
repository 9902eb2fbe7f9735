// A step of EXPLAIN as data. The terminal and the page both draw from it.
#pragma once

#include "words/tools/explain/snapshot.hpp"

#include <variant>

namespace boreal {

/// What a token did.
struct MachineChange {
  const Snapshot& before;
  const Snapshot& after;
};

/// What the optimiser did: the instructions before and after, lined up where they are the same.
struct CodeComparison {
  static constexpr std::size_t widestLine = 32;

  struct Line {
    /// An instruction starts with spaces, and a label does not. Empty for a gap.
    std::string text;
    /// Its piece of the bracket round a superinstruction.
    std::string_view bracket = " ";
  };
  struct Row {
    Line before;
    Line after;
    bool differs = false;
  };

  std::vector<Row> rows;
};

/// A word on its way through the linker.
struct LinkView {
  enum class Stage : std::uint8_t { Copied, Relocated, Linked };
  struct Entry {
    /// The primitives of an instruction's cell, or what an operand stands for.
    std::string text;
    bool isOperand = false;
    /// The number of the cell that an address leads to.
    std::optional<Cell> target;
    bool isRelative = false;
  };

  Stage stage = Stage::Copied;
  bool isScratch = false;
  Cell base = 0;
  Cell memp = 0;
  std::vector<Entry> cells;
  /// The cell that was made absolute last.
  std::size_t focus = 0;
  StackView relocations;

  [[nodiscard]] Cell addressOf(Cell index) const { return base + index * Cell{sizeof(CodeCell)}; }
  [[nodiscard]] std::string_view baseName() const { return isScratch ? "scratch" : "MEMP"; }
};

/// It refers to the explainer's own views, so it lasts only while it is shown.
struct ExplainStep {
  enum class Place : std::uint8_t { Within, EndOfLine, End };

  std::string title;
  std::variant<MachineChange, CodeComparison, const LinkView*> view;
  /// Why the machine has changed, in styled text.
  std::vector<std::string> sentences;
  Place place = Place::Within;
};

ExplainStep optimisationStep(const Machine& machine, const Code& before, const Code& after);

/// Whoever is shown the steps.
class Audience {
public:
  virtual ~Audience() = default;

  /// The user has typed another line, or EXPLAIN.
  virtual void restart() = 0;
  /// No more steps are wanted until then.
  [[nodiscard]] virtual bool isQuiet() const = 0;
  virtual void show(const ExplainStep& step) = 0;
  /// The token after the last step has failed.
  virtual void restore() {}
};

} // namespace boreal
