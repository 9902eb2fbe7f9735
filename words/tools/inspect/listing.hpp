// A definition as Forth text: tokens that know their slots, and how they are put on lines.
#pragma once

#include "words/tools/drawing/picture.hpp"

#include <optional>

namespace boreal {

/// What a token does to the layout. A structure reaches from an Indent to the Outdent that undoes it.
namespace shape {
enum : std::uint8_t {
  StartsLine = 1,
  EndsLine = 2,
  Outdent = 4,
  Indent = 8,

  Plain = 0,
  Open = EndsLine | Indent,
  OpenAlone = StartsLine | Open,
  Close = StartsLine | EndsLine | Outdent,
  Middle = Close | Indent,
};
} // namespace shape

/// One word, or a few that belong together, such as TO and its name.
struct Token {
  std::string text;
  /// The slots that it compiles. A word that only marks a place has none.
  std::size_t first = 0;
  std::size_t end = 0;
  std::uint8_t shape = shape::Plain;
  /// With Outdent, how many structures it ends.
  std::size_t outdents = 1;
};
using Tokens = std::vector<Token>;

struct Listing {
  Picture lines;
  /// The line of the token that stands out.
  std::size_t markedLine = 0;
};

/// A short definition takes one line. The last token is its semicolon.
Listing layOut(std::string_view head, const Tokens& tokens, std::optional<std::size_t> marked = {});

} // namespace boreal
