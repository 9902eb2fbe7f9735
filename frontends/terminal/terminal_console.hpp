// The console when standard input is a terminal.
#pragma once

#include "frontends/terminal/editor.hpp"
#include "frontends/terminal/user_files.hpp"
#include "kernel/input/console.hpp"

namespace boreal {

/// The terminal keeps its own modes while a word runs, unless that word has asked for keys.
class TerminalConsole : public Console {
public:
  explicit TerminalConsole(Machine& machine);
  TerminalConsole(const TerminalConsole&) = delete;
  TerminalConsole& operator=(const TerminalConsole&) = delete;
  ~TerminalConsole() override;

  std::optional<std::string_view> next(std::size_t limit) override;
  [[nodiscard]] bool interactive() const override { return showsOutput_; }
  std::size_t accept(std::span<char> buffer) override;
  int peek(int milliseconds) override;
  [[nodiscard]] bool mayWait() const override { return true; }
  void release() override;

private:
  void skipKey() override;
  [[nodiscard]] bool atEnd() const override { return atEnd_; }
  void startEditing();
  /// Knows only how to rub out, but starts in any column and needs no escape sequences.
  TypedLine readPlainly(std::size_t limit);
  /// Answers the key that ended the line. Throws -28 for Ctrl-C.
  void endLine(const TypedLine& typed, std::size_t firstColumn, bool shown);
  void echo(std::string_view text) const;
  void remember(const std::string& line);

  Machine& machine_;
  /// Standard output is a terminal too. If not, lines are read as the terminal's driver edits them.
  bool showsOutput_;
  bool isDumb_;
  bool started_ = false;
  bool atEnd_ = false;
  Keyboard keyboard_;
  std::unique_ptr<LineEditor> editor_;
  LineFile history_ = LineFile::history();
  std::string newest_;
  std::string line_;
};

} // namespace boreal
