// The outer interpreter: one loop, and the two parsers that it switches between.
#pragma once

#include "kernel/diagnostics/reporter.hpp"

namespace boreal {

class Interpreter {
public:
  Interpreter(Dictionary& dictionary, Engine& engine, Compiler& compiler, const Reporter& reporter);

  /// Hands each token that is left on the line to the parser in 'PARSE.
  void interpretLine();
  /// INTERPRET and :_P.
  void interpretToken(std::string_view token);
  void compileToken(std::string_view token);
  /// Runs a word that the source names. In a definition, the compiler records what it does to the structure.
  void perform(Xt name);

  /// Runs an action with a source on top. An error is located before the source is closed.
  void with(Source source, const std::function<void()>& action);
  void evaluate(std::string_view text);
  /// Interprets all lines of a source, and then sees that it has left nothing open.
  void readAll(Source source);
  /// Complains of what was opened from this serial number on and is still open.
  void endOfSource(UCell serial);

  void startCompiling();
  void startInterpreting();
  /// Back to the prompt: no other source, no open definition, an empty return stack.
  void quit();

  Xt interpretXt = nullptr;
  Xt compileXt = nullptr;
  /// What NEXTNAME has given to the next word.
  std::optional<std::string> nextName;

private:
  void dispatch(std::string_view token);
  void run(Xt word);
  void runRecorded(Xt name);
  /// Pushes or compiles a number or "text". Throws -13 if the token is neither.
  void literal(std::string_view token, bool compiling);
  std::string quotedText(std::string_view token);

  [[nodiscard]] Input& input() const { return tasks_.current().input; }
  [[nodiscard]] Stacks& stacks() const { return tasks_.current().stacks; }
  [[nodiscard]] UserArea& user() const { return *tasks_.current().user; }

  Tasks& tasks_;
  Memory& memory_;
  Dictionary& dictionary_;
  Engine& engine_;
  Compiler& compiler_;
  const Reporter& reporter_;
};

} // namespace boreal
