#include "kernel/host/commands.hpp"

#include "kernel/base/text.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/signals.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>

namespace boreal {
namespace {

/// The child gets the descriptor under the other number. Returns an error number.
int spawnShell(int& child, std::string text, int descriptor, int number) {
  std::string shell = "sh";
  std::string option = "-c";
  const std::array<char*, 4> arguments{shell.data(), option.data(), text.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int error = descriptor < 0 ? 0 : posix_spawn_file_actions_adddup2(&actions, descriptor, number);
  if (error == 0)
    error = systemCalls.spawn(&child, "/bin/sh", &actions, arguments.data());
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

} // namespace

Command startCommand(const std::string& text, unsigned pipeMode) {
  if (text.find('\0') != std::string::npos) {
    errno = EINVAL;
    return {};
  }
  // The ends are in the order of the descriptors that they can stand for.
  std::array ends{-1, -1};
  const int theirs = pipeMode == Stream::Reads ? STDOUT_FILENO : STDIN_FILENO;
  if (pipeMode != 0 && systemCalls.pipe2(ends.data(), O_CLOEXEC) != 0)
    return {};
  Command command;
  int error = 0;
  if (const int ours = aboveStandard(ends[1 - theirs]); ours >= 0)
    command.pipe = std::make_shared<Stream>(ours, format("the pipe of {}", text), pipeMode);
  else if (pipeMode != 0)
    error = errno;
  if (error == 0)
    error = spawnShell(command.child, text, ends[theirs], theirs);
  if (pipeMode != 0)
    systemCalls.close(ends[theirs]);
  if (error != 0)
    command = {};
  errno = error;
  return command;
}

int awaitChild(int child) {
  // Where the system has no descriptor for a process, it is asked less and less often.
  constexpr Cell longestPause = 20'000'000;
  Cell pause = 100'000;
  int status = 0;
  int result = 0;
  bool interrupted = false;
  {
    const Stream handle(aboveStandard(systemCalls.pidfdOpen(child)), {}, Stream::Reads);
    while ((result = systemCalls.waitpid(child, &status, WNOHANG)) == 0) {
      pause = std::min(pause + pause / 2, longestPause);
      waitFor(handle.descriptor(), POLLIN, handle.descriptor() < 0 ? deadlineIn(pause) : Deadline::Never);
      if (!takeInterrupt())
        continue;
      signals::leaveIfAsked();
      interrupted = true;
      if (signals::interruptOrigin() != signals::Origin::Terminal)
        kill(child, SIGINT);
    }
    status = result < 0 ? -errno : status;
  }
  if (interrupted)
    Runner::current()->postInterrupt();
  errno = -status;
  return result < 0 ? -1 : status;
}

} // namespace boreal
