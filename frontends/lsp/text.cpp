#include "frontends/lsp/text.hpp"

#include "kernel/base/text.hpp"
#include "kernel/base/unicode.hpp"

#include <charconv>

namespace boreal::lsp {
namespace {

std::uint32_t unitsOf(const Decoded& character) { return character.code > 0xFFFF ? 2 : 1; }

std::uint32_t unitsIn(std::string_view text) {
  std::uint32_t units = 0;
  for (Decoded next; !text.empty(); text.remove_prefix(next.length))
    units += unitsOf(next = decodeUtf8(text));
  return units;
}

std::size_t bytesIn(std::string_view line, std::uint32_t units) {
  std::size_t bytes = 0;
  for (std::uint32_t passed = 0; passed < units && bytes < line.size();) {
    const Decoded next = decodeUtf8(line.substr(bytes));
    passed += unitsOf(next);
    bytes += next.length;
  }
  return bytes;
}

std::size_t markIn(std::string_view line) { return line.starts_with("\uFEFF") ? 3 : 0; }

/// The first or the second half of a surrogate pair, as an escape at the start of the text.
bool startsWithHalf(std::string_view json, unsigned first) {
  unsigned code = 0;
  return json.size() >= 6 && json.starts_with("\\u") &&
         std::from_chars(json.data() + 2, json.data() + 6, code, 16).ptr == json.data() + 6 &&
         (code & ~0x3FFU) == first;
}

/// How many bytes the first character takes, or 0 and how many stand for one that is no character.
std::pair<std::size_t, std::size_t> firstIn(std::string_view json) {
  constexpr unsigned high = 0xD800;
  constexpr unsigned low = 0xDC00;
  if (startsWithHalf(json, high) && startsWithHalf(json.substr(6), low))
    return {12, 0};
  if (startsWithHalf(json, high) || startsWithHalf(json, low))
    return {0, 6};
  if (json.starts_with("\\\\"))
    return {2, 0};
  // A half that is encoded as if it were a character.
  if (json.size() >= 3 && json[0] == '\xED' && (json[1] & 0xE0) == 0xA0 && isContinuation(json[2]))
    return {0, 3};
  const Decoded next = decodeUtf8(json);
  return {next.valid ? next.length : 0, next.valid ? 0 : 1};
}

} // namespace

std::string wellFormed(std::string_view json) {
  std::string mended;
  while (!json.empty()) {
    const auto [good, bad] = firstIn(json);
    mended += bad == 0 ? json.substr(0, good) : "\uFFFD";
    json.remove_prefix(good + bad);
  }
  return mended;
}

Text::Text(std::string bytes) : bytes_(std::move(bytes)) { findLines(); }

void Text::findLines() {
  lineStarts_ = {0};
  for (std::size_t i = 0; i < bytes_.size(); ++i)
    if (bytes_[i] == '\n' || (bytes_[i] == '\r' && bytes_[i + 1] != '\n'))
      lineStarts_.push_back(i + 1);
}

std::string_view Text::wholeLine(std::uint32_t number) const {
  const std::string_view rest =
      std::string_view(bytes_).substr(number < lineStarts_.size() ? lineStarts_[number] : bytes_.size());
  return {rest.begin(), std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; })};
}

std::size_t Text::offsetOf(Point point) const {
  const std::string_view line = wholeLine(point.line);
  return static_cast<std::size_t>(line.data() - bytes_.data()) + bytesIn(line, point.character);
}

void Text::splitAt(Point point) {
  const std::string_view line = wholeLine(point.line);
  if (unitsIn(line.substr(0, bytesIn(line, point.character))) <= point.character)
    return;
  bytes_.replace(offsetOf(point) - 4, 4, "\uFFFD\uFFFD");
  findLines();
}

void Text::replace(Range range, std::string_view with) {
  splitAt(range.start);
  splitAt(range.end);
  const std::size_t start = offsetOf(range.start);
  bytes_.replace(start, std::max(start, offsetOf(range.end)) - start, with);
  findLines();
}

Token Text::tokenBefore(Point point) const {
  const std::string_view line = wholeLine(point.line);
  const std::size_t mark = markIn(line);
  const std::size_t end = std::max(bytesIn(line, point.character), mark);
  std::size_t start = end;
  while (start > mark && !isBlank(line[start - 1]))
    --start;
  return {point.line, start - mark, line.substr(start, end - start)};
}

Token Text::tokenAt(Point point) const { return tokenFrom(point.line, tokenBefore(point).start); }

Token Text::tokenFrom(std::uint32_t line, std::size_t start) const {
  std::string_view rest = wholeLine(line);
  rest.remove_prefix(markIn(rest));
  start = std::min(start, rest.size());
  rest.remove_prefix(start);
  return {line, start, {rest.begin(), std::ranges::find_if(rest, isBlank)}};
}

Range Text::rangeOf(const Token& token) const {
  const std::string_view line = wholeLine(token.line);
  const std::uint32_t start = unitsIn(line.substr(0, markIn(line) + token.start));
  return {{token.line, start}, {token.line, start + unitsIn(token.text)}};
}

std::string pathOfUri(std::string_view uri) {
  for (const std::string_view start : {"file://localhost/", "file:///", "file:/"}) {
    if (!uri.starts_with(start))
      continue;
    uri.remove_prefix(start.size());
    if (uri.starts_with('/'))
      break;
    std::string path = "/";
    for (std::size_t i = 0; i < uri.size(); ++i) {
      unsigned char byte = 0;
      const char* digits = uri.data() + i + 1;
      const bool escaped = uri[i] == '%' && i + 2 < uri.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
      path += escaped ? static_cast<char>(byte) : uri[i];
      i += escaped ? 2 : 0;
    }
    return path;
  }
  return {};
}

std::string uriOfPath(std::string_view path) {
  std::string uri = "file://";
  for (const char c : path) {
    const bool plain =
        (toUpper(c) >= 'A' && toUpper(c) <= 'Z') || (c >= '-' && c <= '9') || c == '_' || c == '~';
    uri += plain ? std::string(1, c) : format("%{:02X}", static_cast<unsigned char>(c));
  }
  return uri;
}

} // namespace boreal::lsp
