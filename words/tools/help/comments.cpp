#include "words/tools/help/comments.hpp"

#include "kernel/base/text.hpp"

#include <algorithm>
#include <utility>

namespace boreal {
namespace {

constexpr std::uint32_t longestComment = 16;

std::string_view firstToken(std::string_view text) { return takeToken(text); }

/// Appends the tokens of a text, with one space before each.
void appendTokens(std::string& to, std::string_view text) {
  for (std::string_view token = takeToken(text); !token.empty(); token = takeToken(text))
    to.append(to.empty() ? "" : " ").append(token);
}

/// Reads the comments that follow a name, over several lines if need be.
class HeadReader {
public:
  HeadReader(const Lines& source, std::uint32_t line, std::string_view rest)
      : source_(source), line_(line), lastLine_(line + longestComment), rest_(rest) {}

  void read(WordDocumentation& found, bool isColon) {
    for (;;) {
      const std::string_view token = takeToken(rest_);
      if (token == "(") {
        if (const std::string group = upTo("(", ')'); group.find("--") != std::string::npos)
          appendTokens(found.stack, group);
      } else if (isColon && found.locals.empty() && (token == "{:" || token == "{")) {
        found.locals = upTo(token, '}');
      } else if (startsComment(token)) {
        appendTokens(found.help, std::exchange(rest_, {}));
      } else if (!token.empty() || !isColon || !nextLine()) {
        return;
      }
    }
  }

private:
  bool nextLine() {
    rest_ = source_.line(++line_);
    return line_ <= lastLine_;
  }

  /// A list of locals may have a comment at the end of each line.
  [[nodiscard]] std::string_view lineUpTo(char closer) const {
    for (std::string_view text = rest_; closer == '}' && !text.empty();)
      if (const std::string_view token = takeToken(text); startsComment(token))
        return rest_.substr(0, token.begin() - rest_.begin());
    return rest_;
  }

  std::string upTo(std::string_view opener, char closer) {
    std::string group(opener);
    std::size_t end = 0;
    while ((end = lineUpTo(closer).find(closer)) == std::string_view::npos) {
      appendTokens(group, lineUpTo(closer));
      if (!nextLine()) {
        rest_ = {};
        return {};
      }
    }
    appendTokens(group, rest_.substr(0, end + 1));
    rest_.remove_prefix(end + 1);
    return group;
  }

  const Lines& source_;
  std::uint32_t line_;
  std::uint32_t lastLine_;
  std::string_view rest_;
};

} // namespace

std::string_view takeToken(std::string_view& text) {
  const auto* const first = std::find_if_not(text.begin(), text.end(), isBlank);
  const auto* const last = std::find_if(first, text.end(), isBlank);
  text.remove_prefix(last - text.begin());
  return {first, static_cast<std::size_t>(last - first)};
}

bool startsComment(std::string_view token) { return token == "\\" || sameName(token, "\\G"); }

std::uint32_t firstCommentLine(const Lines& source, std::uint32_t line) {
  const std::uint32_t below = line;
  while (below - line < longestComment && startsComment(firstToken(source.line(line - 1))))
    --line;
  return line;
}

WordDocumentation commentsAround(const Lines& source, std::uint32_t line, std::string_view rest,
                                 bool isColon) {
  WordDocumentation found;
  HeadReader(source, line, rest).read(found, isColon);
  std::string above;
  for (std::uint32_t number = firstCommentLine(source, line); number < line; ++number) {
    std::string_view text = source.line(number);
    takeToken(text);
    appendTokens(above, text);
  }
  if (!above.empty())
    found.help = std::move(above);
  return found;
}

std::string takeTag(std::string& help) {
  const std::size_t start = help.rfind(" [");
  if (start == std::string::npos || !help.ends_with(']') ||
      help.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", start + 2) != help.size() - 1)
    return {};
  std::string tag = help.substr(start + 2, help.size() - start - 3);
  help.resize(start);
  return tag;
}

} // namespace boreal
