#include "words/host/wildcards.hpp"

#include "kernel/base/error.hpp"
#include "kernel/base/unicode.hpp"

#include <clocale>
#include <cwctype>
#include <optional>

namespace boreal {
namespace {

/// A stray byte gets a code that no character has.
char32_t takeCharacter(std::string_view& text) {
  const Decoded next = decodeUtf8(text);
  text.remove_prefix(next.length);
  return next.valid ? next.code : 0xDC00 + next.code;
}

char32_t takeEscaped(std::string_view& pattern) {
  if (pattern.size() > 1 && pattern.front() == '\\')
    pattern.remove_prefix(1);
  return takeCharacter(pattern);
}

/// Nothing if there is no such class.
std::optional<bool> isOfClass(char32_t character, const std::string& name) {
  static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t before = uselocale(utf8);
  const std::wctype_t kind = std::wctype(name.c_str());
  const bool belongs = kind != 0 && std::iswctype(character, kind) != 0;
  uselocale(before);
  return kind == 0 ? std::nullopt : std::optional(belongs);
}

/// Passes a set such as [!a-z[:digit:]], and says whether the character is in it. A bracket that is never
/// closed starts no set.
std::optional<bool> takeSet(std::string_view& pattern, char32_t character) {
  std::string_view rest = pattern.substr(1);
  const bool negated = rest.starts_with('!') || rest.starts_with('^');
  rest.remove_prefix(negated ? 1 : 0);
  bool found = false;
  for (bool first = true; !rest.empty() && (first || rest.front() != ']'); first = false) {
    if (const std::size_t end = rest.find(":]", 2); rest.starts_with("[:") && end != std::string_view::npos) {
      const std::optional<bool> belongs = isOfClass(character, std::string(rest.substr(2, end - 2)));
      if (!belongs)
        fail(Throw::InvalidName, "a pattern cannot hold {}: there is no such class", rest.substr(0, end + 2));
      found |= *belongs;
      rest.remove_prefix(end + 2);
      continue;
    }
    const char32_t low = takeEscaped(rest);
    const bool isRange = rest.size() > 1 && rest[0] == '-' && rest[1] != ']';
    rest.remove_prefix(isRange ? 1 : 0);
    const char32_t high = isRange ? takeEscaped(rest) : low;
    found |= low <= character && character <= high;
  }
  if (rest.empty())
    return std::nullopt;
  pattern = rest.substr(1);
  return found != negated;
}

/// Passes the part of the pattern that stands for one character.
bool takeMatch(std::string_view& pattern, char32_t character) {
  if (pattern.starts_with('?'))
    return takeCharacter(pattern) != 0;
  if (pattern.starts_with('['))
    if (const std::optional<bool> inSet = takeSet(pattern, character))
      return *inSet;
  return !pattern.empty() && takeEscaped(pattern) == character;
}

} // namespace

bool matchesWildcards(std::string_view name, std::string_view pattern) {
  // After a mismatch the latest star takes one more character. The earlier ones need never take more.
  std::optional<std::string_view> behindStar;
  std::string_view leftByStar;
  while (!name.empty()) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      behindStar = pattern;
      leftByStar = name;
    } else if (!takeMatch(pattern, takeCharacter(name))) {
      if (!behindStar)
        return false;
      takeCharacter(leftByStar);
      name = leftByStar;
      pattern = *behindStar;
    }
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

} // namespace boreal
