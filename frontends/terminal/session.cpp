#include "frontends/terminal/session.hpp"

#include "frontends/terminal/lessons/course.hpp"
#include "frontends/terminal/prompt.hpp"
#include "frontends/terminal/user_files.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/signals.hpp"
#include "words/host/leaving.hpp"
#include "words/tools/check/check.hpp"
#include "words/tools/explain/explainer.hpp"
#include "words/tools/memcheck/memcheck.hpp"

namespace boreal {
namespace {

class Session {
public:
  Session(Machine& machine, SessionOptions options) : m_(machine), options_(std::move(options)) {}

  int run();
  /// The caller would end the process as soon as run() returned, so BYE may do that itself.
  void allowQuickExit();

private:
  /// Returns false if the action ended in an error, which has been reported.
  bool attempt(const std::function<void()>& action);
  void start();
  void startExplaining();
  void followGforth();
  void runArguments();
  /// A file that is not where the user was may be where SET-DIR has led.
  void includeArgument(std::string_view name);
  void writeProgram();
  void applyOption(std::string_view argument, const NextArgument& next);
  void greet();
  void runInput();
  /// Returns false at the end of the input.
  bool runLine();
  void cancelTyping();
  /// Returns the exit status, which may be worse than the one given.
  int finish(int status);
  int finishOnRequest(int status);
  /// Writes to the person at the terminal, wherever the program has sent its output.
  void say(std::string_view text);
  void endScreenLine() { say(m_.files.out().column() != 0 ? "\n" : ""); }

  Machine& m_;
  SessionOptions options_;
  bool failed_ = false;
  /// An error has ended the run, so the program has had no chance to free its blocks.
  bool cutShort_ = false;
  bool prompted_ = false;
  bool reachedInput_ = false;
  /// A person will type the next line, so Ctrl-C stops only the word that runs.
  bool attended_ = false;
};

bool Session::attempt(const std::function<void()>& action) {
  try {
    m_.engine.protect(action);
    return true;
  } catch (ForthError& error) {
    if (error.code == static_cast<Cell>(Throw::Interrupt)) {
      takeInterrupt();
      // The terminal has echoed ^C.
      m_.files.out().setColumn(m_.files.out().column() + (m_.console().interactive() ? 2 : 0));
      if (!attended_ && signals::interruptOrigin() != signals::Origin::None) {
        signals::endBy(SIGINT);
        // The message might wait for a reader that never comes, so it goes after the files.
        m_.files.errors().setBuffering(Stream::Buffering::Full);
      }
    }
    m_.reporter.report(error);
    m_.interpreter.quit();
    m_.stacks().clear();
    reviveRecognizers(m_, error);
    failed_ = true;
    return false;
  } catch (const QuitRequest&) {
    m_.interpreter.quit();
    return true;
  }
}

void Session::say(std::string_view text) {
  if (!m_.console().interactive() || text.empty())
    return;
  m_.files.out().write(text);
  m_.files.out().setColumn(0);
}

void Session::start() {
  // Boot files of the user's own are checked too.
  if (m_.options.check && !m_.options.bootFolder.empty())
    startChecking(m_);
  m_.boot();
  followGforth();
  if (m_.options.check)
    startChecking(m_, options_.checkAll);
  startExplaining();
  if (options_.tutorial)
    startLesson(m_, *options_.tutorial);
  if (options_.afterBoot)
    options_.afterBoot(m_);
  if (options_.job)
    return options_.job(m_);
  m_.runHook(m_.memory.settings().beforeArguments);
  if (m_.main != nullptr) {
    m_.engine.execute(m_.main->xt());
    m_.stacks().checkBottom();
    endProgram(m_, 0);
  }
  runArguments();
  if (!options_.program.empty())
    writeProgram();
  if (m_.console().interactive() && options_.banner && !options_.tutorial)
    m_.options.banner = format("{}, a Forth 2012 system. Type HELP to begin, BYE to leave.\n", productName());
  m_.runHook(m_.memory.settings().afterArguments);
  // Boot files from before BOOTMESSAGE leave the greeting to the kernel.
  if (m_.memory.settings().afterArguments == 0)
    m_.engine.execute(m_.dictionary.findOldest(".BANNER"));
}

void Session::writeProgram() {
  if (m_.tasks.failed)
    fail(Throw::Unsupported, "{} was not written, since a task has ended in an error", options_.program);
  m_.save(givenIn(m_.options.startFolder, options_.program));
  if (m_.dictionary.find("MAIN") == nullptr && m_.files.errors().isTerminal())
    m_.files.complain(format("boreal: there is no MAIN, so {} will start a prompt\n", options_.program));
  options_.program.clear();
  throw ExitRequest{};
}

void Session::startExplaining() {
  if (std::exchange(options_.explain, false))
    *m_.part<Explainer>().flag() = toFlag(true);
}

void Session::followGforth() {
  if (std::exchange(options_.gforth, false))
    m_.loader.requireFromLibrary("gforth.fs");
}

void Session::runArguments() {
  const NextArgument next = [this] { return m_.arguments.next(); };
  bool onlyFiles = false;
  while (const auto argument = next()) {
    if (onlyFiles || !isOption(*argument))
      includeArgument(*argument);
    else if (*argument == "--")
      onlyFiles = true;
    else if (const auto code = codeOf(*argument, next))
      m_.loader.includeText("-e", *code, true);
    else
      applyOption(*argument, next);
  }
}

void Session::includeArgument(std::string_view name) {
  const std::string& start = m_.options.startFolder;
  const std::string there = start.empty() ? "" : givenIn(start, name);
  m_.loader.include(!there.empty() && systemCalls.access(forSystem(there), F_OK) == 0 ? there : name);
}

void Session::applyOption(std::string_view argument, const NextArgument& next) {
  Options& options = m_.options;
  applyLateOption(argument, next, options, options_);
  if (!options_.answer.empty()) {
    m_.output().write(options_.answer);
    throw ExitRequest{};
  }
  followGforth();
  if (options.check)
    startChecking(m_, options_.checkAll);
  startExplaining();
}

/// init.fs comes after the arguments, so that a script does the same for every user.
void Session::greet() {
  prompted_ = true;
  if (options_.tutorial)
    return;
  endScreenLine();
  if (const std::string path = initFilePath();
      options_.initFile && systemCalls.access(path.c_str(), F_OK) == 0) {
    const Cell base = std::exchange(m_.user().base, 10);
    attempt([&] { m_.loader.include(path); });
    if (base != 10)
      m_.user().base = base;
  }
}

/// Ctrl-C while a line is typed is no error, and the stacks stay as they are.
void Session::cancelTyping() {
  say(m_.compiler.openCount() != 0 ? " dropped the open definition\n" : "\n");
  m_.interpreter.quit();
}

bool Session::runLine() {
  bool more = true;
  attempt([&] {
    try {
      more = m_.input().refill();
    } catch (const ForthError& error) {
      m_.task().honourRequest();
      if (error.code == static_cast<Cell>(Throw::Interrupt) && m_.console().interactive())
        return cancelTyping();
      // Input that cannot be read would fail in the same way for ever.
      more = error.code != static_cast<Cell>(Throw::FileError);
      throw;
    }
    if (!more)
      return m_.interpreter.endOfSource(0);
    m_.interpreter.interpretLine();
    if (m_.console().interactive())
      say(promptStatus(m_) + "\n");
  });
  return more;
}

void Session::runInput() {
  reachedInput_ = true;
  attended_ = m_.files.in().isTerminal();
  if (m_.console().interactive())
    greet();
  do {
    endScreenLine();
    if (m_.beforePrompt)
      attempt([this] { m_.beforePrompt(); });
    if (m_.console().mayWait())
      attempt([this] { m_.output().flush(); });
  } while (signals::ending() == 0 && runLine() && signals::ending() == 0);
}

/// What runs at the end may itself say BYE, or be cut short by a signal, and the files must still be written.
int Session::finish(int status) {
  attended_ = false;
  const Cell atExit = m_.memory.settings().atExit;
  for (bool done = false; !done;) {
    const int ending = signals::ending();
    if (ending != 0)
      signals::acknowledge();
    try {
      if (const auto end = std::exchange(options_.beforeEnd, nullptr); end && !attempt([&] { end(m_); }))
        status = std::max(status, 1);
      if (!attempt([this] { m_.shutDown(); }) && status == 0)
        status = 1;
      done = true;
    } catch (const ExitRequest& request) {
      status = request.status != 0 ? request.status : status;
    }
    if (signals::ending() != ending) {
      m_.memory.settings().atExit = atExit;
      done = false;
    }
  }
  if (prompted_)
    endScreenLine();
  if (!cutShort_ && signals::ending() == 0 && reportLeaks(m_) && status == 0)
    status = 1;
  // A lesson draws its warnings on purpose.
  return status == 0 && m_.options.check && !options_.tutorial && m_.reporter.warningCount() != 0 ? 1
                                                                                                  : status;
}

int Session::finishOnRequest(int status) {
  const bool isBuilt = m_.options.saved && !m_.options.saved->plain;
  if (status == 0 && isBuilt && !reachedInput_ && m_.tasks.failed)
    status = 1;
  if (options_.program.empty())
    return finish(status);
  m_.files.complain(format("boreal: the run ended before {} was written\n", options_.program));
  return finish(std::max(status, 1));
}

void Session::allowQuickExit() {
  m_.part<QuickExit>().action = [this](int status) { signals::exitProcess(finishOnRequest(status)); };
}

int Session::run() {
  int status = 1;
  try {
    cutShort_ = !attempt([this] { start(); });
    if (!cutShort_ && options_.program.empty()) {
      if (!options_.job)
        runInput();
      status = (failed_ || m_.tasks.failed) && !m_.files.in().isTerminal() ? 1 : 0;
    }
  } catch (const ExitRequest& request) {
    return finishOnRequest(request.status);
  } catch (const UsageError& error) {
    endScreenLine();
    m_.files.complain(format("boreal: {}\n", error.what()));
    status = 2;
  }
  return finish(status);
}

} // namespace

int runSession(Machine& machine, SessionOptions options) {
  return Session(machine, std::move(options)).run();
}

void runLastSession(Machine& machine, SessionOptions options) {
  const bool plain = !options.job;
  Session session(machine, std::move(options));
  if (plain)
    session.allowQuickExit();
  signals::exitProcess(session.run());
}

} // namespace boreal
