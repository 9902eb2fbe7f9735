// A machine inside another program, whose signals stay its own.

#include "tests/host/channel.hpp"
#include "tests/machine/scratch_folder.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

#include <sys/mman.h>
#include <sys/resource.h>

#include <csignal>
#include <thread>

namespace boreal::test {
namespace {

/// Gives a signal an action of the host's for a while.
class HostAction {
public:
  HostAction(int number, void (*handler)(int)) : number_(number) {
    struct sigaction action {};
    action.sa_handler = handler;
    sigaction(number, &action, &outer_);
  }
  HostAction(const HostAction&) = delete;
  HostAction& operator=(const HostAction&) = delete;
  ~HostAction() { sigaction(number_, &outer_, nullptr); }

private:
  int number_;
  struct sigaction outer_ {};
};

TEST_CASE("a fault of the host goes to the host's handler, and one of Forth does not") {
  static void* const page = mmap(nullptr, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  static volatile std::sig_atomic_t faults = 0;
  const HostAction action(SIGSEGV, [](int) { faults = faults + 1 + mprotect(page, 1, PROT_WRITE); });
  TestMachine first;
  TestMachine second;
  CHECK(second.run("VARIABLE v  v @ @").code == -9);
  CHECK(faults == 0);
  *static_cast<volatile char*>(page) = 1;
  CHECK(faults == 1);
  std::raise(SIGSEGV);
  CHECK(faults == 2);
}

TEST_CASE("a closed pipe or socket, or a file that is too large, gives an ior and no signal") {
  const HostAction pipe(SIGPIPE, SIG_DFL);
  const HostAction size(SIGXFSZ, SIG_DFL);
  TestMachine machine;
  for (const Channel& channel : {makePipe(), makeSockets()}) {
    channel.reader->close();
    CHECK(machine.run(format("PAD 50000 {} WRITE-FILE .", machine->files.add(channel.writer))).output ==
          "-544 ");
  }
  const ScratchFolder folder;
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{100, usual.rlim_max};
  setrlimit(RLIMIT_FSIZE, &small);
  const Result result = machine.run(
      format("\"{}/a\" W/O CREATE-FILE THROW VALUE f  PAD 50000 f WRITE-FILE .  999. f RESIZE-FILE .",
             folder.path()));
  setrlimit(RLIMIT_FSIZE, &usual);
  CHECK(result.output == "-539 -539 ");
}

TEST_CASE("another thread can interrupt one machine, wherever it runs or waits") {
  for (const char* code : {"BEGIN AGAIN", "KEY", "1000000 MS", "\"exec sleep 1000\" SYSTEM"}) {
    CAPTURE(code);
    const HostAction usual(SIGINT, SIG_DFL);
    const Channel input = makePipe();
    const Channel started = makePipe();
    Options options = atLevel(2, true);
    options.in = input.reader;
    TestMachine machine(options);
    TestMachine bystander;
    Result result;
    std::thread thread([&] {
      result = machine.run(format(": w  'x' {0} EMIT-FILE {0} FLUSH-FILE 2DROP {1} ; w",
                                  machine->files.add(started.writer), code));
    });
    started.reader->await();
    machine->tasks.runner.interrupt();
    CHECK(bystander.run("1 .").output == "1 ");
    thread.join();
    CHECK(result.code == -28);
    CHECK(machine.run("2 .").output == "2 ");
  }
}

} // namespace
} // namespace boreal::test
