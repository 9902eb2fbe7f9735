// The inference's walk, with what is known of each cell. Paths that meet at different depths go on side by
// side, since a flag may yet bring them together.
#pragma once

#include "kernel/analysis/walk.hpp"
#include "words/tools/check/partings.hpp"

#include <map>
#include <set>

namespace boreal::checker {

class Knowledge;

/// What a caller knows of a word's inputs, by their depth.
using Arguments = std::map<int, Item>;

/// An xt that does not fit the word that it is given to.
struct Misfit {
  std::size_t at = 0;
  Xt callee = nullptr;
  Item xt;
  /// Nothing if it is the callee's help that the xt goes against.
  std::optional<Unevenness> uneven;
};

/// Why the effect of an instruction is unknown.
enum class Loss : std::uint8_t { Unknown, UnknownXt, GivenXt, XtsEffect, Doubted, Untidy, Uneven, Depth };

/// What a walk has found.
struct Walked {
  /// The paths that return.
  std::vector<Path> exits;
  /// Where the depths began to grow or shrink without bound. Nothing was counted from there on.
  std::optional<Parting> runaway;
  std::optional<Misfit> misfit;
  std::map<std::size_t, Loss> losses;
  /// For a number of inputs, the instruction that first needs so many.
  std::map<int, std::size_t> takers;
  /// The first instruction that reaches beneath the return stack's entry.
  std::size_t beneathReturns = nowhere;
  Inputs runs = 0;
  bool parses = false;
  bool usesFloats = false;
  /// There were too many paths to follow.
  bool exhausted = false;

  [[nodiscard]] bool lostBy(Loss loss) const {
    return std::ranges::any_of(losses, [loss](const auto& entry) { return entry.second == loss; });
  }
};

class Paths : Walk<Paths, Path> {
public:
  Paths(Knowledge& knowledge, const Code& code, const Arguments& arguments);

  [[nodiscard]] const Walked& found() const { return found_; }
  [[nodiscard]] const Trails& trails() const { return trails_; }
  [[nodiscard]] bool isTidy() const { return tidy_; }
  /// What the paths that could be followed to an exit do, each by itself and in the order of the exits.
  [[nodiscard]] Behaviour visible() const;
  [[nodiscard]] Behaviour behaviour() const;

private:
  friend Walk;

  /// The paths that have come to one place.
  struct Place {
    std::vector<Path> paths;
    std::size_t depths = 0;
  };

  // paths.cpp
  void visit(std::size_t i, Path& path);
  bool fallInto(std::size_t i, Path& path) { return arrive(i == 0 ? 0 : i - 1, i, false, path); }
  void jump(std::size_t i, Path& path);
  void leave(std::size_t i, Path& path) { arrive(i, code_.size(), false, path); }
  /// For one of several paths that come out of an instruction.
  void goOn(std::size_t i, Path& path) { arrive(i, i + 1, false, path); }
  /// The path waits there for its turn, so this returns false.
  bool arrive(std::size_t from, std::size_t at, bool jumped, Path& path);
  void keepWithinBounds(std::size_t at, Path& path);
  void resume(std::size_t at, std::size_t index);
  void lose(std::size_t i, Path& path, Loss loss = Loss::Unknown);
  void take(std::size_t i, Path& path, int cells);
  [[nodiscard]] static std::int32_t nameAt(std::size_t i, int depth);
  /// The causes for which depths are counted afresh.
  enum Cause : std::uint8_t { Unknown, WentOn, Jumped, Crowded, Causes };
  static std::size_t epochOf(std::size_t i, Cause cause) { return (i + 1) * Causes + cause; }

  // primitives.cpp
  bool run(std::size_t i, Path& path);
  bool test(std::size_t i, Path& path);
  bool branchOnUnknown(std::size_t i, Path& path, const Effect& effect);
  bool splitAt(std::size_t i, Path& path, int depth);
  bool mayPass(std::size_t i, Path& path);
  Ways decide(std::size_t i, Path& path);
  void compute(std::size_t i, Path& path, const Effect& effect);

  // calls.cpp
  bool call(std::size_t i, Path& path, Xt word);
  bool execute(std::size_t i, Path& path);

  const Behaviour& specialised(std::size_t i, Path& path, Xt word);
  std::optional<Behaviour> byDeclaration(std::size_t i, Path& path, Xt word);
  bool enter(std::size_t i, Path& path, const Behaviour& callee);
  void pass(std::size_t i, Path& path, const Behaviour& callee, const Outcome& outcome);

  Knowledge& knowledge_;
  Walked found_;
  Trails trails_;
  std::map<std::size_t, Place> reached_;
  /// The earliest place comes first, so that all paths have met there before any goes on.
  std::set<std::pair<std::size_t, std::size_t>> pending_;
  /// The first meeting whose depths no flag tells apart.
  std::optional<Parting> firstGap_;
  std::size_t work_ = 0;
};

} // namespace boreal::checker
