// The program.

#include "frontends/terminal/lessons/course.hpp"
#include "frontends/terminal/lessons/workshop.hpp"
#include "frontends/terminal/session.hpp"
#include "frontends/terminal/surroundings.hpp"
#include "frontends/terminal/terminal_console.hpp"
#include "frontends/terminal/tools.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/signals.hpp"
#include "words/tools/kit.hpp"

#include <cstring>

namespace boreal {
namespace {

/// Returns a C error number, or 0.
int print(int descriptor, std::string_view text) {
  Stream stream(descriptor, {}, Stream::Writes | Stream::Borrowed);
  stream.write(text);
  return stream.close();
}

/// Ends the process, unless the learner has asked for another lesson.
void runMachine(CommandLine line, Course* course) {
  Machine machine(standardKit(), std::move(line.options));
  if (machine.files.in().isTerminal())
    machine.setConsole(std::make_unique<TerminalConsole>(machine));
  if (course != nullptr)
    course->attach(machine);
  attachSurroundings(machine, course);
  signals::serve(machine.tasks.runner);
  if (course == nullptr)
    runLastSession(machine, std::move(line.session));
  const int status = runSession(machine, std::move(line.session));
  if (!course->wanted || signals::ending() != 0)
    signals::exitProcess(status);
  machine.tasks.runner.leave(nullptr);
}

void runCourse(const CommandLine& first) {
  LineFile done = LineFile::lessonsDone();
  Course course({[&] { return done.read(); }, [&](std::string_view name) { return done.append(name); }});
  for (course.wanted = first.session.tutorial; course.wanted;) {
    CommandLine line = first;
    line.session.tutorial = course.wanted;
    line.session.beforeEnd = closeWorkshop;
    course.applyOptions(*course.wanted, line.options);
    course.wanted.reset();
    runMachine(std::move(line), &course);
  }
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
  if (line.session.tools.any())
    return runWithTools(std::move(line), [](CommandLine chosen) { runMachine(std::move(chosen), nullptr); });
  if (line.session.tutorial)
    runCourse(line);
  else
    runMachine(std::move(line), nullptr);
  return 0;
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
    return run(parseCommandLine({argv, static_cast<std::size_t>(argc)}, ownSavedMachine()));
  } catch (const UsageError& error) {
    return complain(error.what(), 2);
  } catch (const ForthError& error) {
    return complain(error.message.c_str(), 1);
  } catch (const std::bad_alloc&) {
    return complain("out of memory", 1);
  }
}
