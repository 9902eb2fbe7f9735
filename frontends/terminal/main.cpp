// The program.

#include "frontends/terminal/lessons/course.hpp"
#include "frontends/terminal/session.hpp"
#include "frontends/terminal/terminal_console.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/machine/process.hpp"
#include "words/tools/kit.hpp"

#include <unistd.h>

#include <cstring>

namespace boreal {
namespace {

/// Returns a C error number, or 0.
int print(int descriptor, std::string_view text) {
  Stream stream(descriptor, {}, Stream::Writes | Stream::Borrowed);
  stream.write(text);
  return stream.close();
}

int run(CommandLine line) {
  if (!line.session.answer.empty()) {
    if (const int error = print(STDOUT_FILENO, line.session.answer); error != 0)
      fail(Throw::CharacterIo, "cannot write to standard output: {}", std::strerror(error));
    return 0;
  }
  if (!line.session.dumpFolder.empty()) {
    dumpBootFiles(line.session.dumpFolder);
    return 0;
  }
  if (line.session.tutorial)
    applyLessonOptions(*line.session.tutorial, line.options);
  Machine machine(standardKit(), std::move(line.options));
  if (machine.files.in().isTerminal())
    machine.setConsole(std::make_unique<TerminalConsole>(machine));
  signals::serve(machine.tasks.runner);
  const int status = runSession(machine, std::move(line.session));
  // All output has been written, and the system frees the memory faster than destructors would.
  signals::exitProcess(status);
}

int complain(const char* message, int status) {
  print(STDERR_FILENO, format("boreal: {}\n", message));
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
