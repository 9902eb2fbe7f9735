// A text as the protocol counts it: lines from 0, and UTF-16 units along a line.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace boreal::lsp {

struct Point {
  std::uint32_t line = 0;
  std::uint32_t character = 0;

  bool operator<(const Point& other) const {
    return std::tie(line, character) < std::tie(other.line, other.character);
  }
};

struct Range {
  Point start;
  Point end;

  bool operator<(const Range& other) const { return std::tie(start, end) < std::tie(other.start, other.end); }
};

/// Some bytes of a line, counted as the interpreter does: without a byte-order mark.
struct Token {
  std::uint32_t line = 0;
  std::size_t start = 0;
  std::string_view text;
};

class Text {
public:
  explicit Text(std::string bytes = {});

  [[nodiscard]] const std::string& bytes() const { return bytes_; }
  /// A point past the end of its line or of the text stands for that end.
  void replace(Range range, std::string_view with);

  /// The token that the point is in or just behind. It is empty between blanks.
  [[nodiscard]] Token tokenAt(Point point) const;
  /// The part of that token before the point.
  [[nodiscard]] Token tokenBefore(Point point) const;
  /// From this byte up to the next blank.
  [[nodiscard]] Token tokenFrom(std::uint32_t line, std::size_t start) const;
  [[nodiscard]] Range rangeOf(const Token& token) const;

private:
  void findLines();
  /// A point between the halves of a surrogate pair makes two characters of it.
  void splitAt(Point point);
  [[nodiscard]] std::string_view wholeLine(std::uint32_t number) const;
  [[nodiscard]] std::size_t offsetOf(Point point) const;

  std::string bytes_;
  std::vector<std::size_t> lineStarts_;
};

/// JSON in which U+FFFD stands for each half of a surrogate pair that is alone, and for each byte that is not
/// UTF-8. Editors hold and send both, and count each as one unit.
std::string wellFormed(std::string_view json);

/// Empty unless the URI names a local file.
std::string pathOfUri(std::string_view uri);
std::string uriOfPath(std::string_view path);

} // namespace boreal::lsp
