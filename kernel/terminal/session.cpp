#include "kernel/terminal/session.hpp"

#include "kernel/inspect/check.hpp"
#include "kernel/watch/watch.hpp"

namespace boreal {
namespace {

/// Returns false if the action ended in an error, which has been reported.
bool attempt(Machine& m, const std::function<void()>& action) {
  try {
    m.engine.protect(action);
    return true;
  } catch (ForthError& error) {
    m.reporter.report(error);
    m.interpreter.quit();
    m.stacks().clear();
    return false;
  } catch (const QuitRequest&) {
    m.interpreter.quit();
    return true;
  }
}

void runArguments(Machine& m) {
  while (const auto argument = m.arguments.next()) {
    if (*argument != "-e")
      m.loader.include(*argument);
    else if (const auto code = m.arguments.next())
      m.loader.includeText("-e", *code, true);
  }
}

/// Returns false if any line had an error.
bool runInput(Machine& m) {
  bool clean = true;
  for (bool more = true; more;)
    clean &= attempt(m, [&] {
      if (m.beforePrompt)
        m.beforePrompt();
      more = m.input.refill();
      if (more)
        m.interpreter.interpretLine();
      else
        m.interpreter.endOfSource(0);
    });
  return clean;
}

} // namespace

int runSession(Machine& machine) {
  int status = 1;
  try {
    if (attempt(machine, [&] {
          // Boot files of the user's own are checked too.
          if (machine.options.check && !machine.options.bootFolder.empty())
            startChecking(machine);
          machine.boot();
          if (machine.options.check)
            startChecking(machine);
          startWatching(machine);
          runArguments(machine);
        }))
      status = runInput(machine) ? 0 : 1;
  } catch (const ExitRequest& request) {
    status = request.status;
  }
  if (!attempt(machine, [&] { machine.shutDown(); }) ||
      (machine.options.check && machine.reporter.warningCount() != 0))
    status = std::max(status, 1);
  return status;
}

} // namespace boreal
