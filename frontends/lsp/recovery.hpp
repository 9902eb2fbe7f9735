// Going on after an error in such a way that one mistake gives one message.
#pragma once

#include "kernel/machine/machine.hpp"

#include <set>

namespace boreal::lsp {

class Recovery {
public:
  explicit Recovery(Machine& machine) : m_(machine) {}

  /// False for the tokens that are left of a definition that has been given up.
  bool admits(std::string_view token);
  /// The error may be no more than the result of an earlier one.
  [[nodiscard]] bool explains(const ForthError& error) const;
  /// The open definition is not what its author meant, so the checker's opinion of it is worthless.
  [[nodiscard]] bool inDamagedDefinition() const { return damaged_; }
  /// Makes the machine ready for the next token.
  void recover(const ForthError& error);

private:
  void compileFailure();
  /// Replaces the open definition by one that fails when it runs, so that its name is known.
  void giveUpDefinition();
  void skipStatement();
  void skipArgumentOf(std::string_view name);
  void doubt(std::string_view name);

  Machine& m_;
  /// The outermost open definition. Its header is gone if the semicolon fails.
  UCell serial_ = 0;
  std::string name_;
  Position position_;
  bool damaged_ = false;
  bool skipping_ = false;
  bool atSemicolon_ = false;
  /// The colons that this token and the last are, if a definition was open.
  std::optional<Position> colon_;
  std::optional<Position> lastColon_;
  /// The tokens that were passed over, in upper case. Any might have been the name of a new word.
  std::set<std::string> doubtful_;
};

} // namespace boreal::lsp
