// From the slots that fill, fetch and store locals back to their lists and names.
#pragma once

#include "words/tools/inspect/body.hpp"
#include "words/tools/inspect/spelling.hpp"

namespace boreal {

class LocalPhrases {
public:
  LocalPhrases(const Body& body, Spelling& spelling);

  /// Declares the locals that start at this slot, and covers the slots that fill them.
  [[nodiscard]] std::optional<Token> declaration(std::size_t slot) const;
  [[nodiscard]] std::optional<Token> use(std::size_t slot) const;

private:
  struct Local {
    const LocalName* archived;
    /// Changed if the name as written would hide something here.
    std::string name;
    /// The name of its type in boot/, or nothing for a type of the user's.
    std::string_view type;
  };
  struct Filling {
    std::string text;
    Pattern pattern;
  };

  void chooseNames();
  [[nodiscard]] std::span<const Local> declaredAt(std::size_t slot) const;
  [[nodiscard]] const Local* owner(std::size_t slot, Cell offset) const;
  [[nodiscard]] std::vector<Filling> fillings(const Local& local, std::size_t slot) const;
  static Filling zeroing(const Local& local);
  [[nodiscard]] std::optional<Token> list(std::size_t slot, std::span<const Local> locals) const;
  [[nodiscard]] std::optional<Token> singles(std::size_t slot) const;

  const Body& body_;
  Spelling& spelling_;
  std::vector<Local> locals_;
};

} // namespace boreal
