// Reading the comments that stand around a name in Forth source.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace boreal {

/// A part that was not written, or can no longer be read, is empty.
struct WordDocumentation {
  /// The comments that follow the name and contain "--", as "( C: -- orig ) ( flag -- )".
  std::string stack;
  /// A declaration of locals that follows the name and its stack comments, as "{: a b -- c :}".
  std::string locals;
  /// The \ lines above the name, or failing those the \ comment behind it, as one line.
  std::string help;
  /// As "core-ext", "gforth", "boreal" or "internal". Empty for a word of the user's.
  std::string set;

  [[nodiscard]] const std::string& effect() const { return stack.empty() ? locals : stack; }
};

class Lines {
public:
  /// The first is line 1. A line that does not exist is empty.
  [[nodiscard]] virtual std::string_view line(std::uint32_t number) const = 0;

protected:
  ~Lines() = default;
};

std::string_view takeToken(std::string_view& text);
bool startsComment(std::string_view token);
/// Where the comment just above a line starts, or that line if there is none.
std::uint32_t firstCommentLine(const Lines& source, std::uint32_t line);
/// For the name on this line that has `rest` behind it.
WordDocumentation commentsAround(const Lines& source, std::uint32_t line, std::string_view rest,
                                 bool isColon);
/// Takes a tag such as [core] from the end of the help.
std::string takeTag(std::string& help);

} // namespace boreal
