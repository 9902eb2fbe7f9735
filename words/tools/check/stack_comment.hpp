// What a person's stack comment promises. Habits differ, so it is read as a range of meanings.
#pragma once

#include "kernel/base/effect.hpp"

#include <optional>
#include <vector>

namespace boreal {

class StackComment {
public:
  /// Takes the comments after a name, or a list of locals that has a "--".
  explicit StackComment(std::string_view text);

  /// It gives the data stack's effect, and that is the same for all arguments.
  [[nodiscard]] bool isFixed() const { return !readings_.empty() && !varies_; }
  /// It says that the effect depends on the arguments, or might be saying so.
  [[nodiscard]] bool mayVary() const { return varies_ || hasChoice_; }
  [[nodiscard]] bool namesReturnStack() const { return returns_; }

  /// True if some reading has this net effect, and gives the code all that it takes.
  [[nodiscard]] bool allows(Change data, Change floats) const;
  /// The effect, if there is no doubt about it.
  [[nodiscard]] std::optional<Summary> certain() const;

private:
  /// The fewest and the most entries that some names stand for.
  struct Count {
    int least = 0;
    int most = 0;
  };
  struct Sides {
    Count in;
    Count out;

    [[nodiscard]] bool allows(Change change) const;
    [[nodiscard]] std::optional<Change> certain() const;
  };

  void readGroup(std::string_view group);
  void add(Count& count, std::string_view item, bool isInput, bool isFloat);

  /// One for each comment on the data stack. A defining word may have a second, for the words that it makes.
  std::vector<Sides> readings_;
  std::optional<Sides> floats_;
  bool varies_ = false;
  bool hasChoice_ = false;
  bool returns_ = false;
};

} // namespace boreal
