// Usage: meter REPORT SECONDS COMMAND...
// Runs the command, kills it after SECONDS, and writes "status wall cpu peak-KiB" to the file REPORT.
//
// A process inherits the peak resident size of the one that forked it. This parent is tiny, so the figure is
// the command's own, where a child of Python would report Python's.
#define _DEFAULT_SOURCE

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static pid_t child;

static void kill_child(int signal_number) {
  (void)signal_number;
  kill(child, SIGKILL);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds(struct timeval time) { return (double)time.tv_sec + (double)time.tv_usec / 1e6; }

_Noreturn static void fail(const char* what) {
  perror(what);
  exit(127);
}

int main(int argc, char** argv) {
  if (argc < 4) {
    fputs("usage: meter REPORT SECONDS COMMAND...\n", stderr);
    return 2;
  }

  double start = now();
  child = fork();
  if (child < 0)
    fail("fork");
  if (child == 0) {
    // A peer that crashes must not leave a core file among the sources.
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    execvp(argv[3], argv + 3);
    fail(argv[3]);
  }

  // A Forth system turns an interrupt into a THROW and may carry on, so it has to be killed.
  signal(SIGINT, kill_child);
  signal(SIGALRM, kill_child);
  alarm((unsigned)atoi(argv[2]));
  int status;
  struct rusage usage;
  while (wait4(child, &status, 0, &usage) < 0)
    if (errno != EINTR)
      fail("wait4");
  double wall = now() - start;
  alarm(0);

  FILE* report = fopen(argv[1], "w");
  if (!report)
    fail(argv[1]);
  fprintf(report, "%d %.6f %.6f %ld\n", WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), wall,
          seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss);
  return fclose(report) == 0 ? 0 : 1;
}
