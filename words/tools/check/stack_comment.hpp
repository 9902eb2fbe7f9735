// What a person's stack comment promises. Habits differ, so it is read as a range of meanings.
#pragma once

#include "words/tools/check/behaviour.hpp"

namespace boreal::checker {

/// What bears on the meaning of a comment, besides its text.
struct Setting {
  /// The word may take text from the input, so an input such as "name" need not be a cell.
  bool parses = true;
  /// The comment stands behind the list of locals, so it may leave out the inputs.
  bool followsLocals = false;
  /// The effect of the word's xt is declared, so "i*x" and "j*x" are only what that may reach.
  bool withoutRest = false;
};

/// The fewest and the most entries that some names stand for.
struct Count {
  int least = 0;
  int most = 0;

  [[nodiscard]] bool holds(int count) const { return least <= count && count <= most; }
  [[nodiscard]] bool isExact() const { return least == most; }
};

class StackComment {
public:
  /// Takes the comments after a name, and its list of locals. Either may be empty.
  StackComment(std::string_view comments, std::string_view locals, Setting setting);

  /// Those of the two that say something of the effect.
  [[nodiscard]] const std::string& text() const { return text_; }
  /// It gives counts for the stacks, or a choice of them.
  [[nodiscard]] bool isCountable() const { return !readings_.empty() && !varies_; }
  /// It says that the effect depends on the arguments in some other way, or might be saying so.
  [[nodiscard]] bool varies() const { return varies_; }
  [[nodiscard]] bool hasChoice() const { return hasChoice_; }
  [[nodiscard]] bool namesReturnStack() const { return returns_; }
  /// How many cells lie above the input that is called xt.
  [[nodiscard]] std::optional<int> xtDepth() const { return varies_ ? std::nullopt : xtDepth_; }

  /// The inputs, or in a comment such as ( i*x c-addr u xt -- j*x ) those above the rest of the stack.
  [[nodiscard]] std::optional<Count> namedInputs() const { return namedInputs_; }
  [[nodiscard]] bool takesRest() const { return takesRest_; }

  /// True if some reading gives the code all that it takes, and has each of its outcomes.
  [[nodiscard]] bool allows(const Behaviour& code) const;
  /// The effect, if there is no doubt about it.
  [[nodiscard]] std::optional<Behaviour> claim() const;
  /// Where the comment has a flag on top of an outcome and the code only some cell, takes the comment's word.
  void addFlags(Behaviour& code) const;

  /// One of the choices behind the dashes.
  struct Ending {
    Count count;
    Item top;
  };
  /// The effect on one stack.
  struct Reading {
    Count in;
    std::vector<Ending> endings;
    /// It is a less likely reading of the same text as another.
    bool isFallback = false;
  };

private:
  using Names = std::vector<std::string_view>;

  void readGroup(const Names& tokens);
  void readSides(const Names& in, const Names& out, bool ofFloats);
  void readLocals(std::string_view list);
  [[nodiscard]] Count countOf(const Names& names, bool isInput, bool ofFloats) const;
  [[nodiscard]] std::vector<Ending> endingsOf(const Names& names, bool ofFloats, bool atEveryBar) const;
  [[nodiscard]] bool allows(const Reading& reading, const Behaviour& code, bool floatsAsCells) const;
  [[nodiscard]] bool allowsFloats(const Behaviour& code) const;

  Setting setting_;
  std::string text_;
  /// Of the data stack. A defining word may have a second comment, for the words that it makes.
  std::vector<Reading> readings_;
  std::optional<Reading> floats_;
  std::optional<int> xtDepth_;
  std::optional<Count> namedInputs_;
  bool varies_ = false;
  bool hasChoice_ = false;
  bool takesRest_ = false;
  bool returns_ = false;
  /// The floats that a list of locals takes, where no comment counts them, and whether it leaves any.
  int listedFloats_ = 0;
  bool listsFloats_ = false;
};

} // namespace boreal::checker
