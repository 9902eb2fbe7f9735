#include "kernel/diagnostics/excerpt.hpp"

#include "kernel/base/unicode.hpp"

#include <numeric>

namespace boreal {
namespace {

/// Bytes kept on each side of the token's start. More than a clipped line shows, so a cut is never hidden.
constexpr std::size_t reach = 512;
constexpr std::size_t widest = 110;
/// Columns shown on each side of the token's start when the line is wider than that.
constexpr std::size_t before = 32;
constexpr std::size_t after = 40;
constexpr std::size_t tabStop = 8;

struct Glyph {
  std::string text;
  std::size_t columns = 1;
  /// Where its character starts in the line.
  std::size_t offset = 0;
};

/// A byte that is not UTF-8 is shown as Latin-1.
std::vector<Glyph> glyphsOf(std::string_view line) {
  std::vector<Glyph> glyphs;
  for (std::size_t offset = 0, column = 0; offset < line.size(); column += glyphs.back().columns) {
    const Decoded character = decodeUtf8(line.substr(offset));
    Glyph& glyph = glyphs.emplace_back(Glyph{{}, 1, offset});
    if (character.code <= ' ') {
      glyph.columns = character.code == '\t' ? tabStop - column % tabStop : 1;
      glyph.text.assign(glyph.columns, ' ');
    } else if (const int columns = columnsOf(character.code); columns < 0) {
      glyph.text = "\uFFFD";
    } else {
      glyph.columns = static_cast<std::size_t>(columns);
      appendUtf8(glyph.text, character.code);
    }
    offset += character.length;
  }
  return glyphs;
}

using Place = std::vector<Glyph>::const_iterator;

std::size_t columnsIn(Place first, Place last) {
  return std::accumulate(first, last, std::size_t{0},
                         [](std::size_t sum, const Glyph& glyph) { return sum + glyph.columns; });
}

std::string textOf(Place first, Place last) {
  std::string text;
  std::for_each(first, last, [&text](const Glyph& glyph) { text += glyph.text; });
  return text;
}

} // namespace

Excerpt excerptOf(Position position, std::string_view text, std::size_t start, std::size_t length) {
  Excerpt excerpt;
  excerpt.position = position;
  if (length == 0 || start >= text.size())
    return excerpt;
  const std::size_t dropped = start - std::min(start, reach);
  text = text.substr(dropped, start - dropped + reach);
  start -= dropped;
  // Evaluated text may hold several lines.
  const std::size_t first = text.substr(0, start).rfind('\n') + 1;
  excerpt.line = text.substr(first, text.find('\n', start) - first);
  excerpt.start = start - first;
  excerpt.length = std::min(length, excerpt.line.size() - excerpt.start);
  return excerpt;
}

Excerpt excerptOf(Position position, std::string_view line) {
  const bool known = position.column != 0 && position.column != UINT16_MAX && position.column <= line.size();
  const std::string_view rest = known ? line.substr(position.column - 1) : "";
  const auto length = static_cast<std::size_t>(std::ranges::find_if(rest, isBlank) - rest.begin());
  return excerptOf(position, line, position.column - 1, length);
}

std::string draw(const Excerpt& excerpt, const Palette& palette) {
  if (excerpt.length == 0)
    return {};
  std::string_view line = excerpt.line;
  while (line.size() > excerpt.start + excerpt.length && isBlank(line.back()))
    line.remove_suffix(1);
  const std::vector<Glyph> glyphs = glyphsOf(line);
  const auto placeOf = [&glyphs](std::size_t offset) {
    return std::ranges::partition_point(glyphs, [=](const Glyph& glyph) { return glyph.offset < offset; });
  };
  const auto token = placeOf(excerpt.start);
  auto first = glyphs.begin();
  auto last = glyphs.end();
  if (columnsIn(first, last) > widest) {
    for (first = token; first != glyphs.begin() && columnsIn(first, token) < before;)
      --first;
    for (last = token; last != glyphs.end() && columnsIn(token, last) < after;)
      ++last;
  }
  const std::string_view opening = first == glyphs.begin() ? "" : "...";
  const std::size_t marked = columnsIn(token, std::min(last, placeOf(excerpt.start + excerpt.length)));
  return format("  {}{}{}\n  {:{}}{}{:~<{}}{}\n", opening, textOf(first, last),
                last == glyphs.end() ? "" : "...", "", opening.size() + columnsIn(first, token),
                palette.marker, "^", marked, palette.plain);
}

std::string visibleText(std::string_view text) {
  const std::vector<Glyph> glyphs = glyphsOf(text);
  return textOf(glyphs.begin(), glyphs.end());
}

} // namespace boreal
