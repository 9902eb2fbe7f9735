// The program.

#include "frontends/terminal/lessons/course.hpp"
#include "frontends/terminal/modes.hpp"
#include "frontends/terminal/session.hpp"
#include "frontends/terminal/terminal_console.hpp"
#include "kernel/engine/signals.hpp"
#include "kernel/machine/process.hpp"
#include "words/tools/kit.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

int run(CommandLine line) {
  if (!line.session.answer.empty()) {
    if (std::fputs(line.session.answer.c_str(), stdout) == EOF || std::fflush(stdout) != 0)
      fail(Throw::CharacterIo, "cannot write to standard output: {}", std::strerror(errno));
    return 0;
  }
  if (!line.session.dumpFolder.empty()) {
    dumpBootFiles(line.session.dumpFolder);
    return 0;
  }
  if (line.session.tutorial)
    applyLessonOptions(*line.session.tutorial, line.options);
  Machine machine(standardKit(), std::move(line.options));
  if (isatty(STDIN_FILENO) != 0)
    machine.setConsole(std::make_unique<TerminalConsole>(machine));
  signals::catchInterrupts();
  const int status = runSession(machine, std::move(line.session));
  restoreTerminal();
  // All output has been written, and the system frees the memory faster than destructors would.
  std::_Exit(status);
}

int complain(const char* message, int status) {
  std::fprintf(stderr, "boreal: %s\n", message);
  return status;
}

} // namespace
} // namespace boreal

int main(int argc, char** argv) {
  using namespace boreal;
  prepareProcess();
  try {
    return run(parseCommandLine({argv, static_cast<std::size_t>(argc)}));
  } catch (const UsageError& error) {
    return complain(error.what(), 2);
  } catch (const ForthError& error) {
    return complain(error.message.c_str(), 1);
  } catch (const std::bad_alloc&) {
    return complain("out of memory", 1);
  }
}
