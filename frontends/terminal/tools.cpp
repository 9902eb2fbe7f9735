#include "frontends/terminal/tools.hpp"

#include "frontends/lsp/server.hpp"
#include "frontends/test/runner.hpp"
#include "kernel/base/error.hpp"
#include "kernel/base/version.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/stream.hpp"
#include "words/tools/coverage/probes.hpp"
#include "words/tools/profile/profiler.hpp"

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

[[noreturn]] void failToWrite(std::string_view name, int error) {
  fail(Throw::FileError, "cannot write {}: {}", name, std::strerror(error));
}

/// It is opened before the run, which may be long and may change the folder. Several processes may add to it.
std::shared_ptr<Stream> openResults(const std::string& path) {
  if (path.empty())
    return nullptr;
  auto file = Stream::open(path, O_WRONLY | O_CREAT | O_TRUNC | O_APPEND);
  if (!file)
    failToWrite(path, errno);
  return file;
}

void put(Stream& file, std::string_view text) {
  file.write(text);
  if (const int error = file.flush(); error != 0)
    failToWrite(file.name(), error);
}

int test(const ToolOptions& tools, const Launcher& launch, Stream* coverageFile) {
  Stream output(STDOUT_FILENO, "standard output", Stream::Writes | Stream::Borrowed);
  Coverage coverage;
  const TestTotals totals = runTests(tools.testPaths, launch, coverageFile != nullptr ? &coverage : nullptr,
                                     [&](std::string_view text) { put(output, text); });
  put(output,
      format("{}{} passed, {} failed\n", totals.passed + totals.failed == 0 ? "no test was found\n" : "",
             totals.passed, totals.failed));
  if (coverageFile != nullptr)
    put(*coverageFile, lcovText(coverage));
  return totals.passed != 0 && totals.failed == 0 ? 0 : 1;
}

} // namespace

int runWithTools(CommandLine line, void (*runMachine)(CommandLine)) {
  const ToolOptions tools = line.session.tools;
  const std::shared_ptr<Stream> coverageFile = openResults(tools.coverageFile);
  const std::shared_ptr<Stream> stacksFile = openResults(tools.stacksFile);
  // The runner of tests measures coverage itself, to add it up.
  const bool covers = coverageFile && !tools.test;
  std::optional<Profiling> profiling;
  line.session.afterBoot = [&](Machine& machine) {
    if (covers)
      startCoverage(machine);
    if (tools.profile || stacksFile)
      profiling.emplace(machine);
  };
  line.session.beforeEnd = [&](Machine& machine) {
    if (profiling && tools.profile)
      profiling->report();
    if (profiling && stacksFile)
      put(*stacksFile, profiling->foldedStacks());
    if (covers)
      put(*coverageFile, lcovText(coverageOf(machine)));
  };
  const Launcher launch = [&](const Program& program) {
    line.session.job = program;
    runMachine(line);
  };
  if (tools.languageServer)
    return lsp::serve(launch, BOREAL_VERSION, tools.editorProcess);
  if (tools.test)
    signals::exitProcess(test(tools, launch, coverageFile.get()));
  launch(nullptr);
  return 0;
}

} // namespace boreal
