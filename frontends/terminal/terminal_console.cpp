#include "frontends/terminal/terminal_console.hpp"

#include "kernel/base/unicode.hpp"
#include "kernel/host/modes.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/keys.hpp"
#include "words/tools/drawing/layout.hpp"

namespace boreal {
namespace {

constexpr char rubOut = 0x7F;

bool terminalIsDumb() {
  const char* name = std::getenv("TERM");
  return name == nullptr || *name == '\0' || std::string_view(name) == "dumb";
}

bool rubsOut(int key, const modes::Settings& set) {
  return key == set.erase || key == set.eraseWord || key == set.eraseLine || key == rubOut || key == '\b';
}

/// How much of the line is left after a key that rubs out a character, a word or everything.
std::size_t lengthAfter(int key, const modes::Settings& set, std::string_view line) {
  if (key == set.eraseLine || line.empty())
    return 0;
  if (key == set.eraseWord)
    return line.substr(0, line.find_last_not_of(' ') + 1).rfind(' ') + 1;
  std::size_t length = line.size() - 1;
  while (length > 0 && isContinuation(line[length]))
    --length;
  return length;
}

} // namespace

TerminalConsole::TerminalConsole(Machine& machine)
    : Console(machine.files), machine_(machine), showsOutput_(machine.files.out().isTerminal()),
      isDumb_(terminalIsDumb()) {
  // A word that is slow must still be seen to make progress.
  if (showsOutput_)
    files().out().setBuffering(Stream::Buffering::None);
}

TerminalConsole::~TerminalConsole() {
  editor_.reset();
  modes::restore();
}

void TerminalConsole::release() { modes::restore(); }

void TerminalConsole::echo(std::string_view text) const {
  if (modes::settings().echoes)
    files().out().write(text);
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
    files().complain(format("\nboreal: warning: {}\n", complaint));
    files().out().setColumn(0);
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
  if (files().out().column() != 0)
    files().out().write("\n");
  TypedLine typed = editor_ ? editor_->read() : readPlainly(SIZE_MAX);
  endLine(typed, 0, editor_ || modes::settings().echoes);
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
  const std::size_t column = files().out().column();
  const TypedLine typed = readPlainly(buffer.size());
  endLine(typed, column, modes::settings().echoes);
  return typed.text.copy(buffer.data(), buffer.size());
}

void TerminalConsole::endLine(const TypedLine& typed, std::size_t firstColumn, bool shown) {
  Stream& screen = files().out();
  screen.setColumn((firstColumn + (shown ? shownWidth(typed.text) : 0)) %
                   static_cast<std::size_t>(size().columns));
  // With more to come, as in a paste, the terminal must not start to echo.
  const int waiting = keyboard_.peek(0);
  if (waiting >= 0)
    modes::readKeys();
  else
    release();
  if (typed.ending == TypedLine::Ending::Interrupt || waiting == Keyboard::interrupted) {
    screen.write(shown && signals::ending() == 0 ? "^C" : "");
    throwInterrupt();
  }
  if (typed.ending == TypedLine::Ending::Enter && shown)
    screen.write(" ");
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
    const modes::Settings set = modes::settings();
    const Cell key = readKeyEvent(*this);
    if (key == '\r' && keyboard_.peek(0) == '\n')
      keyboard_.take(0);
    if (key == '\r' || key == '\n')
      return {line, TypedLine::Ending::Enter};
    if (first == Keyboard::ended || (first == set.endOfInput && line.empty()))
      return {};
    if (rubsOut(first, set)) {
      const std::size_t before = shownWidth(line);
      line.resize(lengthAfter(first, set, line));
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

void TerminalConsole::skipKey() {
  if (keyboard_.take(0) == Keyboard::interrupted)
    throwInterrupt();
}

int TerminalConsole::peek(int milliseconds) {
  keyboard_.listen();
  int byte = keyboard_.peek(milliseconds);
  while (byte == Keyboard::nothing && milliseconds < 0)
    byte = keyboard_.peek(milliseconds);
  if (byte == Keyboard::interrupted)
    throwInterrupt();
  atEnd_ = byte == Keyboard::ended;
  return std::max(byte, -1);
}

} // namespace boreal
