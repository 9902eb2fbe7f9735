// Text for words, numbers and strings that the interpreter would read back as the same thing.
#pragma once

#include "kernel/dictionary/dictionary.hpp"
#include "words/tools/inspect/listing.hpp"

#include <set>

namespace boreal {

class Spelling {
public:
  Spelling(const Dictionary& dictionary, const Memory& memory, Cell base)
      : dictionary_(dictionary), memory_(memory), base_(base) {}

  /// What the name would find, with the borrowed wordlists in the search order.
  [[nodiscard]] Xt find(std::string_view name) const;
  /// The name token by which an xt can be reached, or null. The name as it was written is tried first.
  Xt nameOf(Cell xt, std::string_view written = {});

  /// Code that compiles a call.
  std::string call(Cell xt, std::string_view written);
  /// Code that runs a word between brackets.
  std::string interpreted(Xt word);
  /// Code that pushes a cell, with this word in front of the name if it is an xt.
  std::string cell(Cell value, std::string_view tick);
  [[nodiscard]] std::string number(Cell value) const;
  /// True if this token would be read as these one or two cells.
  [[nodiscard]] bool readsAs(std::string_view token, std::span<const Cell> cells) const;
  [[nodiscard]] std::optional<std::string> real(Cell bits) const;

  /// Puts the wordlists in which names were missed into the search order, unless they would hide a word that
  /// these tokens use. Returns true if there are any, and the tokens must then be made again.
  bool borrowWordlists(const Tokens& tokens);
  /// The lines that change the search order so, and that put it back.
  [[nodiscard]] std::string borrowing() const;
  [[nodiscard]] std::string returning() const;

private:
  const Dictionary& dictionary_;
  const Memory& memory_;
  Cell base_;
  std::set<WordlistId> missed_;
  std::vector<WordlistId> borrowed_;
};

/// True if the text can stand between S" and its quote.
bool isPlainText(std::string_view text);
/// With the escapes of S\".
std::string escaped(std::string_view text);
/// True if it is one token.
bool isPlainName(std::string_view name);

} // namespace boreal
