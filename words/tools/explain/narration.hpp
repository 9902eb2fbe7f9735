// The sentence under each drawing. It is made from what differs, so it knows no word by name.
#pragma once

#include "words/tools/explain/snapshot.hpp"

namespace boreal {

/// What the parser is about to take a token for.
struct Reading {
  enum class Kind : std::uint8_t { Run, Immediate, Compiled, Local, Pushed, CompiledLiteral, OwnParser };

  Kind kind = Kind::Run;
  /// Short enough for a drawing.
  std::string token;
  std::size_t length = 0;
  std::string parser;
  /// The parser is done with it, and has said which recognizer took it.
  bool isOver = false;
};

Reading readingOf(Machine& machine, std::string_view token);

/// "`IF` is immediate, so :_P ran it", or the like.
std::string describeAction(const Reading& reading);
/// Phrases such as "filled the hole in slot 1 with 6".
std::vector<std::string> describeChanges(const Machine& machine, const Snapshot& before,
                                         const Snapshot& after);
/// "a, b and c".
std::string listed(const std::vector<std::string>& phrases);

std::string narrate(const Machine& machine, const Reading& reading, const Snapshot& before,
                    const Snapshot& after);

} // namespace boreal
