#include "words/tools/drawing/screen.hpp"

#include "kernel/machine/machine.hpp"

namespace boreal {
namespace {

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool localeIsUtf8() {
  for (const char* name : {"LC_ALL", "LC_CTYPE", "LANG"})
    if (const std::string_view locale = variable(name); !locale.empty())
      return locale.find("UTF") != locale.npos || locale.find("utf") != locale.npos;
  return false;
}

/// Each stand-in is one column wide, as its symbol is.
constexpr std::pair<std::string_view, char> standIns[] = {
    {"─", '-'}, {"│", '|'}, {"└", '+'}, {"┘", '+'}, {"┌", '+'}, {"┐", '+'}, {"├", '+'},
    {"┤", '+'}, {"┴", '+'}, {"┬", '+'}, {"┼", '+'}, {"▲", '^'}, {"▸", '>'}, {"…", '~'},
    {"·", '.'}, {"×", 'x'}, {"→", '>'}, {"←", '<'}, {"═", '='}};

std::string_view escapeOf(Style style) {
  switch (style) {
  case Style::Changed: return "\x1B[1;33m";
  case Style::Strong: return "\x1B[1m";
  case Style::Faint: return "\x1B[2m";
  case Style::Source:
  case Style::Code: return "\x1B[36m";
  default: return "\x1B[m";
  }
}

} // namespace

Screen::Screen(Machine& machine)
    : machine_(machine),
      live_(machine.console().interactive() && machine.output().file() == Files::standardOutput &&
            machine.files.out().isTerminal() && variable("TERM") != "dumb"),
      colour_(live_ && variable("NO_COLOR").empty()), unicode_(localeIsUtf8()) {}

void Screen::write(std::string_view text) {
  std::string result = machine_.output().column() == 0 ? "" : "\n";
  while (!text.empty()) {
    const char c = text.front();
    const auto* standIn = std::find_if(std::begin(standIns), std::end(standIns), [&](const auto& pair) {
      return !unicode_ && text.starts_with(pair.first);
    });
    const bool isStyle = c >= static_cast<char>(Style::Changed) && c <= static_cast<char>(Style::EndCode);
    if (standIn != std::end(standIns))
      result += standIn->second;
    else if (isStyle && colour_)
      result += escapeOf(static_cast<Style>(c));
    else if (isStyle)
      result += c >= static_cast<char>(Style::Code) ? "`" : "";
    else if (c == '\n')
      result.erase(result.find_last_not_of(' ') + 1).push_back(c);
    else
      result += c;
    text.remove_prefix(standIn != std::end(standIns) ? standIn->first.size() : 1);
  }
  machine_.output().write(result);
}

void Screen::write(const Picture& picture) {
  std::string text;
  for (const std::string& line : picture)
    text += line + '\n';
  write(text);
}

void Screen::erase(const Picture& picture) {
  const Console::Size size = machine_.console().size();
  std::size_t rows = 0;
  for (const std::string& line : picture)
    rows += (std::max<std::size_t>(widthOf(line), 1) - 1) / static_cast<std::size_t>(size.columns) + 1;
  if (rows < static_cast<std::size_t>(size.rows))
    machine_.output().write(format("\x1B[{}A\x1B[J", rows));
  machine_.output().setColumn(0);
}

std::size_t Screen::width() const {
  return live_ ? std::clamp<std::size_t>(machine_.console().size().columns, 20, pictureWidth) : pictureWidth;
}

} // namespace boreal
