// The outer interpreter: one loop, and the two parsers that it switches between.
#pragma once

#include "kernel/diagnostics/reporter.hpp"
#include "kernel/interpreter/number.hpp"

namespace boreal {

/// An error may leave by Engine::escape(), so whoever wants to catch it, or owns anything, calls through
/// Engine::protect() or with().
class Interpreter {
public:
  Interpreter(Dictionary& dictionary, Engine& engine, Compiler& compiler, const Reporter& reporter);

  /// Hands each token that is left on the line to the parser in 'PARSE.
  void interpretLine();
  /// Does so for the token that was parsed last.
  void runToken(std::string_view token);
  /// INTERPRET and :_P. They return the recognizer in Forth that took the token, or null.
  Xt interpretToken(std::string_view token);
  Xt compileToken(std::string_view token);
  void postponeToken(std::string_view token);
  /// The same, for a token that is known to be a word.
  void interpretName(Xt name, std::string_view written);
  void compileName(Xt name);
  void postponeName(Xt name);
  /// Runs an action of a word that the source names. In a definition, the compiler records what it does to
  /// the structure.
  void perform(Xt name, Xt action);

  [[nodiscard]] Xt findName(std::string_view name) const;
  /// As the tick finds it: a recognizer may know a name that the search order does not. Throws if none does.
  Xt wordNamed(std::string_view name);
  /// Sets DPL. Nothing if the token is no number, or one that does not fit.
  [[nodiscard]] std::optional<ParsedInteger> readInteger(std::string_view token) const;
  /// The text that starts like this and goes on up to a quote, with its escapes replaced.
  std::string quotedText(std::string_view start);

  void noteRecognizer(Cell xt);
  /// For an observer, after a token: what interpretToken or compileToken returned.
  [[nodiscard]] Xt recognizer() const { return recognizer_; }

  /// Runs an action with a source on top. An error is located before the source is closed.
  void with(Source source, const std::function<void()>& action);
  /// False after an error, which is then the task's last.
  [[nodiscard]] bool evaluate(std::string_view text);
  /// Interprets all lines of a source, and then sees that it has left nothing open.
  void readAll(Source source);
  /// Complains of what was opened from this serial number on and is still open.
  void endOfSource(UCell serial);

  void startCompiling();
  void startInterpreting();
  /// Back to the prompt: no other source, no open definition, an empty return stack.
  void quit();
  /// As quit(), but the input goes on where it is.
  void startAfresh();

  /// If set, it gets each token of a file, and is to call runToken(). So a tool can go on after an error.
  std::function<void(std::string_view)> supervisor;

  Xt interpretXt = nullptr;
  Xt compileXt = nullptr;
  /// What NEXTNAME has given to the next word.
  std::optional<std::string> nextName;

private:
  /// In the order of the xts of a translation token.
  enum class Action : std::uint8_t { Interpret, Compile, Postpone };

  bool attemptWith(Source&& source, const std::function<void()>& action);
  Xt dispatch(std::string_view token);
  void run(Xt word);
  void runRecorded(Xt name, Xt action);
  void pushText(std::string_view text) const;

  [[nodiscard]] bool hasUsualRecognizers() const;
  [[nodiscard]] const LocalName* findLocal(std::string_view name) const;
  /// Runs this one of the xts of the local's type.
  void useLocal(const LocalName& local, Cell action);
  /// Pushes or compiles a number or "text". False if the token is neither.
  bool literal(std::string_view token, bool compiling);
  /// Asks REC-FORTH, and acts on its answer. Throws -13 if it has none.
  Xt recognize(std::string_view token, Action action);
  /// 0 if there is none, and the last error then says so.
  Cell translationOf(std::string_view token);

  [[nodiscard]] Input& input() const { return tasks_.current().input; }
  [[nodiscard]] Stacks& stacks() const { return tasks_.current().stacks; }
  [[nodiscard]] UserArea& user() const { return *tasks_.current().user; }

  Tasks& tasks_;
  Memory& memory_;
  Dictionary& dictionary_;
  Engine& engine_;
  Compiler& compiler_;
  const Reporter& reporter_;
  Xt recognizer_ = nullptr;
};

} // namespace boreal
