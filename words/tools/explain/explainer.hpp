// EXPLAIN: follows the outer loop and the semicolon, and shows a step for all that they do.
#pragma once

#include "kernel/machine/machine.hpp"
#include "words/tools/explain/link_steps.hpp"
#include "words/tools/explain/narration.hpp"
#include "words/tools/explain/pager.hpp"

namespace boreal {

/// Nothing watches the compiler until a machine has asked for this part.
class Explainer : public MachinePart, private Observer {
public:
  explicit Explainer(Machine& machine);

  /// The cell behind EXPLAINING.
  [[nodiscard]] Cell* flag() const { return &m_.user().explaining; }
  void explainLine();
  /// The steps go to this audience in place of the pager. It also gets those of each line that is typed while
  /// EXPLAINING is off.
  void follow(Audience& audience) { audience_ = &audience; }
  /// A token has been passed over, and the nesting level is now this.
  void skipped(Cell level, std::string_view token);

private:
  /// A token that is with its parser. EVALUATE and INCLUDED put more on top of it.
  struct Token {
    std::size_t depth = 0;
    Reading reading;
    /// The machine as it was drawn last.
    Snapshot seen;
    /// Steps have been shown since it began.
    bool resumed = false;
    bool hasLinked = false;
  };

  void beforeToken(std::string_view token) override;
  void afterToken() override;
  void inferred(Xt word, const Code& code, const Summary& summary) override;
  void optimised(const Code& before, const Code& after) override;
  void copied(const Lowered& lowered, CodeAddress base) override;
  void relocated(std::size_t cell, Cell relative, CodeAddress base) override;
  void linked(Xt word) override;

  [[nodiscard]] bool isOn() const;
  /// Those of the current source and of the ones above it have ended, or have thrown.
  void dropTokens();
  /// The token that is running in the current source, or null if nothing is to be shown.
  Token* running();
  void show(Token& token, Snapshot now, std::string_view title, std::string_view sentence,
            ExplainStep::Place place = ExplainStep::Place::Within);
  [[nodiscard]] ExplainStep::Place place(const InputView& input) const;

  Machine& m_;
  Pager pager_;
  Audience* audience_ = &pager_;
  std::vector<Token> tokens_;
  std::optional<LinkSteps> link_;
  /// The line of the user's input that the audience's steps belong to.
  std::uint32_t line_ = 0;
};

} // namespace boreal
