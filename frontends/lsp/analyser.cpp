#include "frontends/lsp/analyser.hpp"

#include "frontends/child/wire.hpp"
#include "frontends/lsp/confinement.hpp"
#include "frontends/lsp/indexer.hpp"
#include "frontends/lsp/recovery.hpp"
#include "frontends/test/test_file.hpp"
#include "kernel/diagnostics/backtrace.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/runner.hpp"
#include "kernel/host/ticker.hpp"
#include "words/tools/check/check.hpp"

#include <unistd.h>

namespace boreal::lsp {
namespace {

using namespace std::chrono_literals;

/// In processor time: for one token, for each one once a token has been stopped, and for the whole document.
constexpr std::chrono::nanoseconds firstAllowance = 500ms;
constexpr std::chrono::nanoseconds laterAllowance = 50ms;
constexpr std::chrono::nanoseconds wholeAllowance = 2s;
constexpr std::size_t mostProblems = 1000;
/// Looking for the name that was meant is slow.
constexpr std::size_t mostHints = 50;

/// The compiler gives these for the text itself, whatever has or has not run before.
bool isInText(Cell code) {
  using enum Throw;
  return std::ranges::count(std::array{UndefinedWord, CompileOnly, ControlMismatch, EmptyName, InvalidName},
                            static_cast<Throw>(code)) != 0;
}

/// Such a file is meant for boreal --test, which defines the words for it.
bool holdsTests(std::string_view text) {
  return std::ranges::any_of(std::array{" }T", " }t", "~}T", "~}t"},
                             [text](const char* end) { return text.find(end) != std::string_view::npos; });
}

class Analyser : private TickListener {
public:
  Analyser(Machine& machine, int socket)
      : m_(machine), socket_(socket), indexer_(machine), recovery_(machine) {}

  [[noreturn]] void run(const Target& target);

private:
  void load(const Target& target);
  void supervise(std::string_view token);
  bool tick(std::chrono::nanoseconds used, void* context) override;
  void complain(ForthError& error);
  /// Moves a problem of an included file to the token that includes that.
  void add(Problem problem);
  void send(Findings::Stage stage);
  [[noreturn]] void stop();
  [[noreturn]] void finish();

  Machine& m_;
  int socket_;
  Indexer indexer_;
  Recovery recovery_;
  /// What has not been sent yet.
  Findings news_;
  std::size_t filesSent_ = 0;
  std::size_t problems_ = 0;
  /// The token of the document itself that is running, and the last that was blamed for another file.
  Position current_;
  Position blamed_;
  /// Something was refused or stopped, so the program's data may differ from that of a real run.
  bool diverged_ = false;
  std::atomic<bool> finishing_ = false;
  std::atomic<std::chrono::nanoseconds> used_{};
  std::atomic<std::chrono::nanoseconds> tokenStart_{};
};

void Analyser::run(const Target& target) {
  const Ticker ticker(*this, Ticker::Pace::Slow);
  for (std::string& folder : m_.options.searchPath)
    folder = realPathOf(folder);
  if (target.name.starts_with('/'))
    diverged_ = chdir(std::string(folderOf(target.name)).c_str()) != 0;
  // The first write to each of these needs more address space, for a moment, than confinement leaves.
  std::ignore = m_.code.writable(m_.code.memp());
  std::ignore = m_.dictionary.edit(m_.dictionary.latest);
  if (const std::string obstacle = confine(); !obstacle.empty())
    add({{},
         Severity::Information,
         format("this file is not checked: loading runs it, and {}", obstacle),
         0,
         {}});
  else if (target.kind != Target::Kind::BuiltIn)
    load(target);
  finish();
}

void Analyser::load(const Target& target) {
  if (holdsTests(target.text))
    loadTester(m_);
  // Set this late, it leaves files readable. C functions are then declared on trust, and refuse to run.
  m_.options.withoutHost = true;
  startChecking(m_);
  m_.reporter.takeWarning = [this](std::string_view message, Position position) {
    if (position.file == current_.file && !recovery_.inDamagedDefinition())
      add({position, Severity::Warning, std::string(message), 0, {}});
  };
  m_.interpreter.supervisor = [this](std::string_view token) { supervise(token); };
  try {
    if (target.kind == Target::Kind::File)
      m_.loader.include(target.name);
    else
      m_.loader.includeText(std::string(target.name), target.text);
  } catch (ForthError& error) {
    complain(error);
  }
}

void Analyser::supervise(std::string_view token) {
  if (&m_.tasks.current() != &m_.tasks.first)
    return m_.interpreter.runToken(token);
  if (m_.input().depth() == 2)
    current_ = m_.input().position();
  if (used_.load() > wholeAllowance)
    stop();
  tokenStart_ = used_.load();
  if (!recovery_.admits(token))
    return;
  const Indexer::Before before = indexer_.beforeToken(token);
  const auto endToken = [this] {
    diverged_ = diverged_ || errno == refused;
    tokenStart_ = used_.load();
    takeInterrupt();
  };
  try {
    errno = 0;
    m_.engine.protect([&] { m_.interpreter.runToken(token); });
    endToken();
  } catch (ForthError& error) {
    endToken();
    if (m_.tasks.first.catches.any())
      throw;
    complain(error);
    recovery_.recover(error);
  } catch (const ExitRequest&) {
    diverged_ = true;
  } catch (const QuitRequest&) {
    diverged_ = true;
  }
  indexer_.afterToken(before);
}

/// A program may catch the interrupt, so at the end it is not asked any more.
bool Analyser::tick(std::chrono::nanoseconds used, void* /*context*/) {
  const std::chrono::nanoseconds now = used_ = used_.load() + used;
  if (finishing_)
    return false;
  if (now > wholeAllowance && m_.tasks.first.interruptible()) {
    m_.tasks.first.enterKernel();
    stop();
  }
  return now - tokenStart_.load() > (news_.slow ? laterAllowance : firstAllowance);
}

void Analyser::complain(ForthError& error) {
  const auto is = [&](Throw code) { return error.code == static_cast<Cell>(code); };
  news_.slow = news_.slow || is(Throw::Interrupt);
  diverged_ = diverged_ || is(Throw::Interrupt) || is(Throw::Allocate) || is(Throw::UnexpectedEnd) ||
              is(Throw::CharacterIo) ||
              (is(Throw::Unsupported) && error.message.ends_with("operating system"));
  if (recovery_.explains(error) && !(error.atEnd && error.unknownName.empty()))
    return;
  Problem problem{m_.input().position(), Severity::Error, error.message, error.code, {}};
  if (problem.message.empty())
    problem.message = m_.reporter.textOf(error.code);
  m_.reporter.locate(error);
  if (error.atEnd && !error.notes.empty())
    problem.place = error.notes.front().position;
  else if (!error.sources.empty() && error.sources.front().position.line != 0)
    problem.place = error.sources.front().position;
  else if (m_.input().depth() == 1)
    problem.place = Position{1, 1, current_.file};

  if (is(Throw::Interrupt)) {
    problem = {
        problem.place, Severity::Information, "this runs for too long to be checked, and was stopped", 0, {}};
  } else if (diverged_ && !isInText(error.code)) {
    problem.severity = Severity::Information;
    problem.message = format("this did not run to its end while it was checked: {}", problem.message);
  } else if (const std::string hint = problems_ < mostHints ? m_.reporter.advise(error) : ""; !hint.empty()) {
    problem.message += "\n" + hint;
  }
  std::vector<Note> notes = backtraceOf(m_.code, m_.archive, m_.dictionary, m_.sourceFiles, error.trace);
  notes.insert(notes.begin(), error.notes.begin(), error.notes.end());
  for (const Note& note : notes)
    if (note.position != problem.place)
      problem.remarks.push_back({note.position, note.text});
  add(std::move(problem));
}

void Analyser::add(Problem problem) {
  if (const Position place = problem.place; place.file != current_.file) {
    if (std::exchange(blamed_, current_) == current_)
      return;
    problem.remarks.insert(problem.remarks.begin(), {place, problem.message});
    problem.message = format("{}: {}", m_.sourceFiles.describe(place), problem.message);
    problem.place = m_.input().depth() > 1 ? Input::positionIn(m_.input().at(1)) : current_;
  }
  if (++problems_ > mostProblems)
    return;
  news_.problems.push_back(std::move(problem));
  // What comes next may wreck the process.
  send(Findings::Stage::Loading);
}

void Analyser::send(Findings::Stage stage) {
  for (; filesSent_ < m_.sourceFiles.size(); ++filesSent_) {
    const SourceFile& file = m_.sourceFiles[static_cast<std::uint16_t>(filesSent_)];
    news_.files.push_back(file.path.empty() ? file.name : file.path);
  }
  news_.stage = stage;
  sendMessage(socket_, wire::pack(findingsFollow, news_));
  news_.files.clear();
  news_.problems.clear();
}

void Analyser::stop() {
  finishing_ = news_.slow = true;
  add({current_,
       Severity::Information,
       "this runs for too long, so the rest of the file is not checked",
       0,
       {}});
  finish();
}

void Analyser::finish() {
  finishing_ = true;
  takeInterrupt();
  send(Findings::Stage::Loaded);
  indexer_.finish(news_);
  send(Findings::Stage::Complete);
  _exit(0);
}

} // namespace

void analyse(const Target& target, const Launcher& launch, int socket) {
  socket = leaveServer(socket);
  launch([&](Machine& machine) { Analyser(machine, socket).run(target); });
}

} // namespace boreal::lsp
