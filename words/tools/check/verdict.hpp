// What is wrong with the paths through a definition, or why that cannot be told.
#pragma once

#include "words/tools/check/knowledge.hpp"

namespace boreal::checker {

struct Finding {
  std::string message;
  Position position;
};

/// A definition that has been walked.
struct Subject {
  Xt word;
  const Code& code;
  const Paths& paths;
  const StackComment& comment;
  /// It is the code after a DOES>, whose comment may leave out the address that it gets.
  bool isAction;
  /// Its comment is as often about the code that it compiles.
  bool isImmediate;
};

/// Each function gives the first finding of its kind, since later ones mostly follow from it.
class Verdict : Subject {
public:
  Verdict(const Machine& machine, Knowledge& knowledge, const Subject& subject);

  [[nodiscard]] std::optional<Finding> returnStackFault() const;
  [[nodiscard]] std::optional<Finding> depthFault() const;
  /// For a definition without a fault: what kept some of it from being checked.
  [[nodiscard]] std::optional<Finding> obstacle() const;

private:
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::string nameAt(std::size_t index) const;
  [[nodiscard]] Position positionOf(std::size_t index) const;
  [[nodiscard]] Position positionOf(const Parting& parting) const;
  [[nodiscard]] bool uses(std::initializer_list<Op> ops) const;
  [[nodiscard]] bool adapts() const;
  [[nodiscard]] static bool followsUnknown(const Parting& gap);
  [[nodiscard]] bool isMeant(const Parting& runaway) const;
  [[nodiscard]] bool feedsUnknown(std::size_t index) const;
  [[nodiscard]] bool commentAllows(Behaviour behaviour) const;

  [[nodiscard]] std::optional<Finding> unevenReturns() const;
  [[nodiscard]] Finding describe(const Parting& parting) const;
  [[nodiscard]] Finding describe(const Misfit& misfit) const;
  [[nodiscard]] std::optional<Parting> unevenExits(bool known) const;
  [[nodiscard]] std::optional<Finding> countedLoopFault() const;
  [[nodiscard]] std::string placedName(std::size_t index) const;
  [[nodiscard]] std::optional<Finding> reachBeneath() const;
  [[nodiscard]] Finding disagreement(const Behaviour& visible) const;
  [[nodiscard]] std::string reasonFor(std::size_t index, Loss loss) const;

  const Machine& m_;
  Knowledge& knowledge_;
  const Walked& found_;
};

} // namespace boreal::checker
