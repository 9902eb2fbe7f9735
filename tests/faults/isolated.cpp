#include "tests/faults/isolated.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>
#include <fstream>

namespace boreal::test {
namespace {

constexpr std::size_t boardSize = 4096;
/// For one input. It is only there to end a hang.
constexpr unsigned secondsAllowed = 60;
constexpr rlim_t moreMemory = 512 << 20;

/// An address that is taken for a length would otherwise have a word fill gigabytes of heap.
void capMemory() {
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  const rlim_t most = pages * static_cast<rlim_t>(getpagesize()) + moreMemory;
  const rlimit cap{most, most};
  setrlimit(RLIMIT_AS, &cap);
}

} // namespace

bool survives(const Trial& trial) {
  auto* board =
      static_cast<char*>(mmap(nullptr, boardSize, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) {
    capMemory();
    const bool passed = trial([board](std::string_view input) {
      board[input.copy(board, boardSize - 1)] = '\0';
      alarm(secondsAllowed);
    });
    std::_Exit(passed ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  if (status != 0)
    std::printf("%s after:\n%s\n\n", WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "Broken", board);
  munmap(board, boardSize);
  return status == 0;
}

} // namespace boreal::test
