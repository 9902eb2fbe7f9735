#include "kernel/host/commands.hpp"

#include "kernel/base/text.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/signals.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>

namespace boreal {
namespace {

constexpr const char* shellPath = "/bin/sh";

/// A host that ignores SIGCHLD, or that waits for any child in its handler, takes a command's status away.
bool statusesGetLost() {
  struct sigaction action {};
  sigaction(SIGCHLD, nullptr, &action);
  return action.sa_handler != SIG_DFL || (action.sa_flags & SA_NOCLDWAIT) != 0;
}

/// Runs the shell, passes the parent's SIGINT on to it, and ends as it did. All signals are blocked, and
/// the mask is the shell's. Another thread may have held any lock of the C library when this process began.
[[noreturn]] void keepShell(const posix_spawn_file_actions_t* actions, char* const* arguments,
                            const sigset_t& mask) {
  constexpr int notFound = 127;
  std::signal(SIGCHLD, SIG_DFL);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &mask);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
  pid_t shell = 0;
  if (posix_spawn(&shell, shellPath, actions, &attributes, arguments, environ) != 0)
    _exit(notFound);
  closefrom(0);
  sigset_t awaited;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGINT);
  sigaddset(&awaited, SIGCHLD);
  int status = 0;
  for (siginfo_t info{}; waitpid(shell, &status, WNOHANG) == 0;)
    if (sigwaitinfo(&awaited, &info) == SIGINT && info.si_pid == getppid())
      kill(shell, SIGINT);
  if (WIFSIGNALED(status)) {
    prctl(PR_SET_DUMPABLE, 0);
    std::signal(WTERMSIG(status), SIG_DFL);
    kill(getpid(), WTERMSIG(status));
    sigfillset(&awaited);
    sigdelset(&awaited, WTERMSIG(status));
    sigsuspend(&awaited);
  }
  _exit(WEXITSTATUS(status));
}

/// Puts a process in between that sends no SIGCHLD when it ends, and that wait(2) passes over. -1 if that
/// fails.
int spawnKeeper(const posix_spawn_file_actions_t* actions, char* const* arguments) {
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &usual);
  const auto keeper = static_cast<int>(syscall(SYS_clone, 0L, 0L, 0L, 0L, 0L));
  if (keeper == 0)
    keepShell(actions, arguments, usual);
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return keeper;
}

/// The child gets the descriptor under the other number. Returns an error number.
int spawnShell(int& child, std::string text, int descriptor, int number) {
  std::string shell = "sh";
  std::string option = "-c";
  const std::array<char*, 4> arguments{shell.data(), option.data(), text.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int error = descriptor < 0 ? 0 : posix_spawn_file_actions_adddup2(&actions, descriptor, number);
  child = error == 0 && statusesGetLost() ? spawnKeeper(&actions, arguments.data()) : -1;
  if (error == 0 && child < 0)
    error = systemCalls.spawn(&child, shellPath, &actions, arguments.data());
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
  // The system may have no descriptor for a process.
  Backoff backoff;
  int status = 0;
  int result = 0;
  bool interrupted = false;
  {
    const Stream handle(aboveStandard(systemCalls.pidfdOpen(child)), {}, Stream::Reads);
    while ((result = systemCalls.waitpid(child, &status, WNOHANG | __WALL)) == 0) {
      waitFor(handle.descriptor(), POLLIN, handle.descriptor() < 0 ? backoff.next() : Deadline::Never);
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
