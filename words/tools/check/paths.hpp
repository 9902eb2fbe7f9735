// The paths through one definition, as the inference walks them, and what is wrong with them.
#pragma once

#include "kernel/analysis/inference.hpp"
#include "words/tools/check/stack_comment.hpp"

#include <functional>

namespace boreal {

class Machine;

struct Finding {
  std::string message;
  Position position;
};

class Paths : Witness {
public:
  /// Walks the code. Callees says what each word that it calls does.
  Paths(const Machine& machine, Xt word, const Code& code, std::function<Summary(Xt)> callees);

  [[nodiscard]] const Summary& summary() const { return summary_; }

  // Each gives the first fault of its kind, since later ones mostly follow from it.

  [[nodiscard]] std::optional<Finding> returnStackFault(const StackComment& comment) const;
  /// Branches that leave different depths, or a loop that changes the depth.
  [[nodiscard]] std::optional<Finding> depthFault(const StackComment& comment) const;
  /// The effect of the paths that can be followed to an exit, if they agree.
  [[nodiscard]] std::optional<Summary> visibleEffect() const;
  /// True unless what can be seen speaks against this effect.
  [[nodiscard]] bool bearsOut(const Summary& claim) const;

private:
  struct Arrival {
    std::size_t from;
    std::size_t at;
    Heights heights;
  };
  /// Two paths that reach one label, or that both return.
  struct Meeting {
    Arrival first;
    Arrival second;

    [[nodiscard]] std::size_t place() const { return std::max({first.at, second.at, second.from}); }
    [[nodiscard]] bool isKnown() const { return first.heights.known && second.heights.known; }
    [[nodiscard]] bool isLevel() const {
      return first.heights.data == second.heights.data && first.heights.floats == second.heights.floats;
    }
  };

  Summary summaryOf(Xt word) override;
  void restart() override;
  void reached(std::size_t from, std::size_t at, const Heights& heights) override;

  [[nodiscard]] Position positionOf(std::size_t index) const;
  [[nodiscard]] Position positionOf(const Meeting& meeting) const;
  [[nodiscard]] bool isMissingDefault(std::size_t index) const;
  [[nodiscard]] bool isLoop(const Meeting& meeting) const;
  [[nodiscard]] bool isInCountedLoop(std::size_t index) const;
  [[nodiscard]] bool discardsReturn(std::size_t index) const;
  [[nodiscard]] const Instruction& lastAction(const Arrival& arrival) const;
  [[nodiscard]] bool mayNotMeet(const Meeting& meeting) const;
  [[nodiscard]] bool feedsUnknown(const Meeting& meeting) const;
  [[nodiscard]] bool isTested(std::size_t index) const;
  [[nodiscard]] bool isOneWord(const Meeting& meeting) const;
  [[nodiscard]] bool isMeant(const Meeting& meeting, const StackComment& comment) const;
  [[nodiscard]] bool countsOut(const Meeting& loop, const StackComment& comment) const;

  const Machine& m_;
  Code code_;
  PerLabel<std::uint32_t> places_;
  std::function<Summary(Xt)> callees_;
  Summary summary_;
  bool callsUntidy_ = false;
  /// It looks at STATE or at the depth, so its paths may well differ on purpose.
  bool adapts_ = false;
  std::vector<std::optional<Arrival>> arrivals_;
  std::vector<Arrival> exits_;
  std::vector<Meeting> meetings_;
};

} // namespace boreal
