#include "frontends/test/runner.hpp"

#include "frontends/child/wire.hpp"
#include "frontends/test/test_file.hpp"
#include "kernel/base/error.hpp"
#include "kernel/engine/traps.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/wait.hpp"
#include "words/tools/coverage/probes.hpp"

#include <cerrno>
#include <memory>
#include <set>
#include <utility>

namespace boreal {
namespace {

class Suite {
public:
  Suite(const Launcher& launch, Coverage* coverage, const std::function<void(std::string_view)>& write)
      : launch_(launch), coverage_(coverage), write_(write) {}

  /// A file that was only found in a folder runs if its name ends in .fs.
  void visit(const std::string& path, bool named);

  [[nodiscard]] bool wasInterrupted() const { return interrupted_; }

  TestTotals totals;

private:
  void visitFolder(const std::string& path);
  void runChild(const std::string& path, int socket);
  void runFile(const std::string& path);
  void failFile(const std::string& path, std::string_view reason) {
    ++totals.failed;
    write_(format("{}: failed: {}\n", path, reason));
  }

  const Launcher& launch_;
  Coverage* coverage_;
  const std::function<void(std::string_view)>& write_;
  bool interrupted_ = false;
  /// Links may lead to a file twice, or round in a circle.
  std::set<std::pair<dev_t, ino_t>> seen_;
};

void Suite::visit(const std::string& path, bool named) {
  const bool wanted = named || path.ends_with(".fs");
  struct stat status {};
  interrupted_ = interrupted_ || takeInterrupt();
  if (interrupted_)
    return;
  if (systemCalls.stat(path.c_str(), &status) != 0) {
    if (wanted)
      failFile(path, std::strerror(errno));
    return;
  }
  const bool isFolder = S_ISDIR(status.st_mode);
  if ((isFolder || wanted) && seen_.emplace(status.st_dev, status.st_ino).second)
    isFolder ? visitFolder(path) : runFile(path);
}

void Suite::visitFolder(const std::string& path) {
  std::set<std::string> names;
  if (const std::unique_ptr<DIR, int (*)(DIR*)> folder{systemCalls.opendir(path.c_str()),
                                                       systemCalls.closedir}) {
    while (const dirent* entry = systemCalls.readdir(folder.get()))
      if (entry->d_name[0] != '.')
        names.insert(entry->d_name);
  } else {
    failFile(path, std::strerror(errno));
  }
  for (const std::string& name : names)
    visit(format("{}{}{}", path, path.ends_with('/') ? "" : "/", name), false);
}

void Suite::runChild(const std::string& path, int socket) {
  launch_([&](Machine& machine) {
    TestResults results;
    const auto send = [&, process = processId()] {
      // A copy that a test has forked has nothing to report.
      if (processId() != process)
        return;
      if (coverage_ != nullptr)
        results.coverage = coverageOf(machine);
      sendMessage(socket, wire::pack(results));
    };
    if (coverage_ != nullptr)
      startCoverage(machine);
    try {
      runTestFile(machine, path, results);
    } catch (...) {
      send();
      throw;
    }
    send();
  });
}

void Suite::runFile(const std::string& path) {
  Child child([&](int socket) { runChild(path, socket); });
  std::optional<std::string_view> message;
  while (!(message = child.nextMessage())) {
    const Woken woken = waitFor(child.socket(), POLLIN, Deadline::Never);
    if (woken == Woken::Ready && !child.receive())
      break;
    // The test says where it was. Ctrl-C at a terminal has reached it already.
    if (takeInterrupt() && (std::exchange(interrupted_, true) || signals::ending() != 0))
      child.signal(SIGKILL);
    else if (interrupted_ && woken != Woken::Ready && signals::interruptOrigin() == signals::Origin::Process)
      child.signal(SIGINT);
  }
  TestResults results;
  if (message)
    wire::Reader{*message}(results);
  if (const std::string ending = child.wait(); !message || (results.trouble.empty() && !ending.empty()))
    results.trouble = ending.empty() ? "its process gave no results" : format("its process {}", ending);
  totals.passed += results.passed;
  totals.failed += results.failed;
  if (!results.trouble.empty())
    failFile(path, results.trouble);
  for (FileCoverage& file : results.coverage)
    coverage_->push_back(std::move(file));
}

} // namespace

TestTotals runTests(const std::vector<std::string>& paths, const Launcher& launch, Coverage* coverage,
                    const std::function<void(std::string_view)>& write) {
  static Runner interrupts;
  installTraps();
  signals::serve(interrupts);
  Suite suite(launch, coverage, write);
  for (const std::string& path : paths)
    suite.visit(path, true);
  if (suite.wasInterrupted())
    signals::endBy(SIGINT);
  return suite.totals;
}

} // namespace boreal
