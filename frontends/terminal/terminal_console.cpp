#include "frontends/terminal/terminal_console.hpp"

#include "frontends/terminal/modes.hpp"
#include "kernel/base/unicode.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/keys.hpp"
#include "words/tools/drawing/layout.hpp"

#include <unistd.h>

namespace boreal {
namespace {

constexpr char rubOut = 0x7F;

bool terminalIsDumb() {
  const char* name = std::getenv("TERM");
  return name == nullptr || *name == '\0' || std::string_view(name) == "dumb";
}

/// How much of the line is left after a key that rubs out a character, a word or everything.
std::size_t lengthAfter(int key, std::string_view line) {
  if (key == controlKey('U') || line.empty())
    return 0;
  if (key == controlKey('W'))
    return line.substr(0, line.find_last_not_of(' ') + 1).rfind(' ') + 1;
  std::size_t length = line.size() - 1;
  while (length > 0 && isContinuation(line[length]))
    --length;
  return length;
}

} // namespace

TerminalConsole::TerminalConsole(Machine& machine)
    : Console(machine.files), machine_(machine), showsOutput_(isatty(STDOUT_FILENO) != 0),
      isDumb_(terminalIsDumb()) {
  // A word that is slow must still be seen to make progress.
  if (showsOutput_)
    std::setvbuf(stdout, nullptr, _IONBF, 0);
}

TerminalConsole::~TerminalConsole() {
  editor_.reset();
  restoreTerminal();
}

void TerminalConsole::release() { restoreTerminal(); }

void TerminalConsole::echo(std::string_view text) const {
  if (!isDumb_ || modes::echoed())
    std::fwrite(text.data(), 1, text.size(), stdout);
}

void TerminalConsole::startEditing() {
  started_ = true;
  if (isDumb_)
    return;
  keyboard_.listen();
  editor_ = makeLineEditor(machine_, keyboard_);
  modes::readKeys();
  if (!editor_)
    return;
  for (const std::string& line : history_.read())
    editor_->remember(newest_ = line);
}

void TerminalConsole::remember(const std::string& line) {
  if (std::ranges::all_of(line, isBlank) || line == newest_)
    return;
  newest_ = line;
  if (editor_)
    editor_->remember(line);
  if (const std::string complaint = history_.append(line); !complaint.empty()) {
    std::fprintf(stderr, "\nboreal: warning: %s\n", complaint.c_str());
    machine_.output().setColumn(0);
  }
}

std::optional<std::string_view> TerminalConsole::next(std::size_t limit) {
  if (!showsOutput_) {
    release();
    return Console::next(limit);
  }
  if (!started_)
    startEditing();
  keyboard_.listen();
  if (machine_.output().column() != 0)
    std::fputc('\n', stdout);
  TypedLine typed = editor_ ? editor_->read() : readPlainly(SIZE_MAX);
  endLine(typed, 0);
  if (typed.ending == TypedLine::Ending::EndOfInput)
    return std::nullopt;
  line_ = std::move(typed.text);
  std::ranges::replace(line_, '\n', ' ');
  remember(line_);
  return line_;
}

std::size_t TerminalConsole::accept(std::span<char> buffer) {
  if (!showsOutput_) {
    release();
    return Console::accept(buffer);
  }
  const TypedLine typed = readPlainly(buffer.size());
  endLine(typed, machine_.output().column());
  return typed.text.copy(buffer.data(), buffer.size());
}

void TerminalConsole::endLine(const TypedLine& typed, std::size_t firstColumn) {
  const std::size_t column =
      (firstColumn + shownWidth(typed.text)) % static_cast<std::size_t>(size().columns);
  machine_.output().setColumn(column);
  // With more to come, as in a paste, the terminal must not start to echo.
  const int waiting = keyboard_.peek(0);
  if (waiting >= 0)
    modes::readKeys();
  else
    release();
  if (typed.ending == TypedLine::Ending::Interrupt || waiting == Keyboard::interrupted) {
    echo("^C");
    machine_.output().setColumn(column + 2);
    fail(Throw::Interrupt);
  }
  if (typed.ending == TypedLine::Ending::Enter) {
    echo(" ");
    machine_.output().setColumn(column + 1);
  }
}

TypedLine TerminalConsole::readPlainly(std::size_t limit) {
  keyboard_.listen();
  std::string line;
  for (;;) {
    if (modes::takeResumed())
      echo(line);
    const int first = keyboard_.peek(-1);
    if (first == Keyboard::nothing)
      continue;
    if (first == Keyboard::interrupted)
      return {line, TypedLine::Ending::Interrupt};
    const Cell key = readKeyEvent(*this);
    if (key == '\r' && keyboard_.peek(0) == '\n')
      keyboard_.take(0);
    if (key == '\r' || key == '\n')
      return {line, TypedLine::Ending::Enter};
    if (first == Keyboard::ended || (key == controlKey('D') && line.empty()))
      return {};
    if (key == rubOut || key == '\b' || key == controlKey('U') || key == controlKey('W')) {
      const std::size_t before = shownWidth(line);
      line.resize(lengthAfter(first, line));
      for (std::size_t width = shownWidth(line); width < before; ++width)
        echo("\b \b");
    } else if (key == '\t' || (key >= ' ' && key < static_cast<Cell>(Key::Left))) {
      std::string text;
      appendUtf8(text, key == '\t' ? ' ' : static_cast<char32_t>(key));
      const bool fits = text.size() <= limit - line.size();
      line += fits ? text : "";
      echo(fits ? text : "\a");
    }
  }
}

int TerminalConsole::key() {
  if (peek(-1) < 0)
    return -1;
  const int byte = keyboard_.take(0);
  if (byte == Keyboard::interrupted)
    fail(Throw::Interrupt);
  return byte;
}

int TerminalConsole::peek(int milliseconds) {
  keyboard_.listen();
  int byte = keyboard_.peek(milliseconds);
  while (byte == Keyboard::nothing && milliseconds < 0)
    byte = keyboard_.peek(milliseconds);
  if (byte == Keyboard::interrupted)
    fail(Throw::Interrupt);
  return std::max(byte, -1);
}

} // namespace boreal
