#include "frontends/test/test_file.hpp"

#include "kernel/host/process.hpp"
#include "kernel/interpreter/library.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/help/help.hpp"

namespace boreal {
namespace {

/// The record TALLY of words/library/testing.fs.
struct Tally {
  Cell passed;
  Cell failed;
  Cell phase;
  Position start;
  Cell floorCells;
  Cell floorFloats;
};

/// As }T, ~}T, RX}T and }T$ do.
bool endsTest(std::string_view token) {
  if (token.ends_with('$'))
    token.remove_suffix(1);
  return token.size() >= 2 && sameName(token.substr(token.size() - 2), "}T");
}

class TestFile {
public:
  explicit TestFile(Machine& machine);
  TestFile(const TestFile&) = delete;
  TestFile& operator=(const TestFile&) = delete;
  ~TestFile() { m_.interpreter.supervisor = nullptr; }

  void run(const std::string& path, TestResults& results);

private:
  void supervise(std::string_view token);
  void failOpenTest(ForthError& error);
  /// Passes over tokens, and leaves behind the first that is wanted. False if the file ends before that.
  bool skipTo(const std::function<bool(std::string_view)>& isWanted);
  void keepOwnWords();

  Machine& m_;
  int process_ = processId();
  Tally* tally_ = nullptr;
  Xt testThrew_ = nullptr;
  const Cell* keepsTester_ = nullptr;
  /// The tester's public words.
  std::vector<Xt> own_;
  Xt latest_ = nullptr;
  /// The file that was last found to be another tester.
  std::uint16_t otherTester_ = 0;
  /// The open test began with {, as older ones do.
  bool inBraces_ = false;
  bool testsLeft_ = false;
};

TestFile::TestFile(Machine& machine) : m_(machine) {
  const std::size_t first = m_.dictionary.words().size();
  loadTester(m_);
  for (std::size_t i = first; i < m_.dictionary.words().size(); ++i)
    if (const Xt word = m_.dictionary.words()[i]; m_.dictionary.find(word->name()) == word)
      own_.push_back(word);
  tally_ = toPointer<Tally>(findAnywhere(m_, "tally")->body);
  testThrew_ = findAnywhere(m_, "test-threw");
  keepsTester_ = toPointer<Cell>(findAnywhere(m_, "KEEP-TESTER")->xt()->body);
  m_.interpreter.supervisor = [this](std::string_view token) { supervise(token); };
}

void TestFile::run(const std::string& path, TestResults& results) {
  const auto finish = [&](std::string_view trouble) {
    results.passed = tally_->passed;
    results.failed = tally_->failed;
    results.trouble = trouble;
    if (m_.output().column() != 0)
      m_.output().write("\n");
  };
  constexpr std::string_view unclosed = "its last test has no end";
  try {
    m_.loader.include(path);
  } catch (const ForthError& error) {
    finish(error.code == static_cast<Cell>(Throw::Interrupt) ? "it was interrupted"
                                                             : "an error outside a test ended it");
    throw;
  } catch (...) {
    finish(testsLeft_ ? "it left before all its tests had run" : tally_->phase != 0 ? unclosed : "");
    throw;
  }
  finish(tally_->phase != 0 ? unclosed : "");
  if (tally_->phase == 0 && m_.stacks().depth() + m_.stacks().floatDepth() != 0)
    m_.reporter.warn(format("{} left items on a stack", path), {});
}

void TestFile::supervise(std::string_view token) {
  if (tally_->phase == 0)
    inBraces_ = token == "{";
  const bool ends = endsTest(token) || (inBraces_ && token == "}");
  const Position position = m_.input().position();
  const auto isStart = [](std::string_view next) { return sameName(next, "T{"); };
  try {
    m_.engine.protect([&] { m_.interpreter.runToken(token); });
  } catch (ForthError& error) {
    if (tally_->phase == 0 || tally_->start.file != position.file ||
        error.code == static_cast<Cell>(Throw::Interrupt))
      throw;
    failOpenTest(error);
    // A test in a definition has started within this token, and has no more text to pass over.
    if (!ends && tally_->start != position && skipTo([&](std::string_view next) {
          return endsTest(next) || isStart(next) || (inBraces_ && next == "}");
        }))
      if (const Source& source = m_.input().top();
          isStart(source.text.substr(source.tokenStart, source.tokenLength)))
        m_.user().in = static_cast<Cell>(source.tokenStart);
  } catch (...) {
    // A copy that the test has forked shares its place in the file with the original.
    testsLeft_ = (processId() == process_ && skipTo(isStart)) || testsLeft_;
    throw;
  }
  if (*keepsTester_ != 0 && m_.compiler.openCount() == 0 &&
      std::exchange(latest_, m_.dictionary.latest) != m_.dictionary.latest)
    keepOwnWords();
}

void TestFile::failOpenTest(ForthError& error) {
  Stacks& stacks = m_.stacks();
  stacks.sp = stacks.dataBase() - tally_->floorCells;
  stacks.fp = stacks.floatBase() - tally_->floorFloats;
  stacks.restoreBottom();
  m_.output().setFile(Files::standardOutput);
  const std::string text = error.message.empty() ? m_.reporter.textOf(error.code) : error.message;
  m_.pushTransient(format("the test threw {}: {}", error.code, text));
  m_.engine.execute(testThrew_);
  m_.reporter.report(error);
  m_.interpreter.startAfresh();
}

bool TestFile::skipTo(const std::function<bool(std::string_view)>& isWanted) {
  Input& input = m_.input();
  do {
    for (std::string_view token = input.parseName(); !token.empty() && token != "\\";
         token = input.parseName())
      if (isWanted(token))
        return true;
  } while (input.refill());
  return false;
}

/// Test files often load a tester of their own, whose results nothing would count.
void TestFile::keepOwnWords() {
  Dictionary& dictionary = m_.dictionary;
  const std::uint16_t file = m_.input().position().file;
  const auto definedHere = [&](std::string_view name) {
    const Xt word = dictionary.find(name);
    return word != nullptr && dictionary.notes(word).position.file == file;
  };
  if (definedHere("T{") && definedHere("->") && definedHere("}T"))
    otherTester_ = file;
  if (file == otherTester_)
    for (const Xt word : own_)
      while (definedHere(word->name()))
        dictionary.hide(dictionary.find(word->name()));
}

} // namespace

void loadTester(Machine& machine) {
  const auto file = std::ranges::find(machine.kit.library, "testing.fs", &EmbeddedFile::name);
  machine.loader.includeText(shownName(*file), file->text);
  machine.engine.execute(findAnywhere(machine, "typed-ends"));
}

void runTestFile(Machine& machine, const std::string& path, TestResults& results) {
  TestFile(machine).run(path, results);
}

} // namespace boreal
