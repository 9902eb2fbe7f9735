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

bool isWatched(const Machine& machine) {
  return machine.console().interactive() && machine.output().file() == Files::standardOutput &&
         machine.files.out().isTerminal() && variable("TERM") != "dumb";
}

void clearRow(Machine& machine) {
  machine.output().write("\r\x1B[K");
  machine.output().setColumn(0);
}

} // namespace

std::size_t drawingWidth(const Machine& machine) {
  return isWatched(machine) ? std::max<std::size_t>(machine.console().size().columns, pictureWidth)
                            : pictureWidth;
}

Screen::Screen(Machine& machine)
    : machine_(machine), live_(isWatched(machine)), colour_(live_ && variable("NO_COLOR").empty()),
      unicode_(localeIsUtf8()) {}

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

void Screen::write(const Picture& picture) { write(textOf(picture)); }

std::size_t Screen::rowsOf(std::string_view line) const {
  const auto columns = static_cast<std::size_t>(machine_.console().size().columns);
  return (std::max<std::size_t>(widthOf(line), 1) - 1) / columns + 1;
}

void Screen::page(std::string_view text, std::size_t rowsAbove) {
  // The last row is for the cursor.
  const std::size_t room = std::max(machine_.console().size().rows, 4) - 1;
  const std::vector<std::string_view> lines = split(text, '\n');
  auto first = lines.begin();
  for (std::size_t rows = rowsAbove; live_; rows = 0) {
    auto last = first;
    while (last != lines.end() && (rows += rowsOf(*last)) <= room)
      ++last;
    if (last == lines.end())
      break;
    // A paragraph is kept whole if it can be.
    const auto blank = std::find(std::reverse_iterator(last), std::reverse_iterator(first), "").base();
    if (std::exchange(rowsAbove, 0) > 1 || blank != first)
      last = blank;
    else if (last == first)
      ++last;
    write(Picture(first, last));
    first = last;
    write(styled(Style::Faint, "  space: more   q: skip the rest"));
    machine_.output().flush();
    // The first key of a command is left for the prompt.
    const int next = machine_.console().peek(-1);
    const bool startsCommand = next > ' ' && next != 'q' && next != '\x7F';
    const int key = startsCommand ? 0 : readKey();
    clearRow(machine_);
    if (key == 'q')
      return;
    if (startsCommand)
      break;
  }
  write(Picture(first, lines.end()));
}

void Screen::erase(const Picture& picture) {
  std::size_t rows = 0;
  for (const std::string& line : picture)
    rows += rowsOf(line);
  if (rows < static_cast<std::size_t>(machine_.console().size().rows))
    machine_.output().write(format("\x1B[{}A\x1B[J", rows));
  machine_.output().setColumn(0);
}

std::size_t Screen::width() const {
  return live_ ? std::max<std::size_t>(machine_.console().size().columns, 20) : pictureWidth;
}

int Screen::readKey() {
  machine_.output().flush();
  Console& console = machine_.console();
  int key = console.key();
  if (key == '\x03')
    fail(Throw::Interrupt);
  if (key != '\x1B' || !console.keyReady())
    return key < 0 || key == '\x1B' || key == '\x04' ? Escape : key;
  do
    key = console.key();
  while (key == '[' || key == 'O' || (key >= '0' && key <= ';'));
  return key >= 'A' && key <= 'D' ? Up - (key - 'A') : 0;
}

int Screen::ask(std::string_view prompt, const std::function<bool(int)>& accepts) {
  write(styled(Style::Faint, prompt));
  int key = readKey();
  while (!accepts(key))
    key = readKey();
  clearRow(machine_);
  return key;
}

} // namespace boreal
