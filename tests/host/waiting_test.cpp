// What goes on while a stream waits.

#include "kernel/host/runner.hpp"
#include "tests/host/channel.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

#include <poll.h>

#include <cerrno>

namespace boreal::test {
namespace {

/// Does something else in place of each wait, as another task would.
struct Meanwhile : WaitHook {
  Runner runner;
  Runner* outer = runner.enter();
  std::function<void()> action;
  std::vector<int> closed;

  Meanwhile() { runner.waitHook = this; }
  Meanwhile(const Meanwhile&) = delete;
  Meanwhile& operator=(const Meanwhile&) = delete;
  ~Meanwhile() override { runner.leave(outer); }

  Woken wait(int /*descriptor*/, short /*events*/, Deadline /*deadline*/) override {
    action();
    return Woken::Early;
  }
  void closing(int descriptor) override { closed.push_back(descriptor); }
};

void say(Stream& stream, std::string_view text) {
  stream.write(text);
  stream.flush();
}

TEST_CASE_FIXTURE(Meanwhile, "with a hook no write blocks, and the texts of two tasks do not mix") {
  for (const Channel& channel : {makePipe(), makeSockets()}) {
    std::string got;
    bool joined = false;
    action = [&] {
      got += takeArrived(*channel.reader);
      if (!std::exchange(joined, true))
        channel.writer->write("second");
    };
    const std::string first(2 * mebi, 'a');
    say(*channel.writer, first);
    CHECK(got + takeArrived(*channel.reader) == first + "second");
  }
}

TEST_CASE_FIXTURE(Meanwhile, "a stream that another task closes during the wait gives an error") {
  const Channel channel = makePipe();
  const int descriptor = channel.reader->descriptor();
  action = [&] { channel.reader->close(); };
  CHECK(channel.reader->readLine(80).error == EBADF);
  CHECK(closed == std::vector{descriptor});
}

TEST_CASE_FIXTURE(Meanwhile, "two tasks that read lines from one pipe each get a whole one") {
  const Channel channel = makePipe();
  say(*channel.writer, "on");
  action = [&] {
    say(*channel.writer, "e\ntwo\n");
    CHECK(channel.reader->readLine(80).text == "one");
  };
  CHECK(channel.reader->readLine(80).text == "two");
}

TEST_CASE_FIXTURE(Meanwhile,
                  "a socket sends its question before it waits, and keeps what it has read ahead") {
  const Channel channel = makeSockets();
  action = [&] { say(*channel.reader, takeArrived(*channel.reader) + "!\nnext\n"); };
  channel.writer->write("question");
  CHECK(channel.writer->readLine(80).text == "question!");
  say(*channel.writer, "more");
  CHECK(channel.writer->readLine(80).text == "next");
}

TEST_CASE_FIXTURE(Meanwhile, "an interrupt during a wait loses neither output nor input") {
  const Channel channel = makePipe();
  action = [&] { runner.postInterrupt(); };
  const std::string text(mebi, 'a');
  CHECK_THROWS_AS(channel.writer->write(text), ForthError);
  std::string buffer(text.size(), ' ');
  CHECK_THROWS_AS(channel.reader->read(buffer), ForthError);
  CHECK_THROWS_AS(channel.reader->readLine(mebi), ForthError);
  action = [&] { channel.reader->await(SIZE_MAX, Deadline::Now); };
  CHECK(channel.writer->close() == 0);
  CHECK(channel.reader->read(buffer).value == text.size());
  CHECK(buffer == text);
}

TEST_CASE_FIXTURE(Meanwhile, "a line from a pipe is given as soon as it is known") {
  const Channel channel = makePipe();
  action = [] { FAIL("it waits"); };
  say(*channel.writer, "full");
  CHECK(channel.reader->readLine(4).text == "full");
  say(*channel.writer, "return\r");
  CHECK(channel.reader->readLine(80).text == "return");
  say(*channel.writer, "\nnext\r");
  CHECK(channel.reader->readLine(80).text == "next");
  say(*channel.writer, "\ndata");
  CHECK(takeArrived(*channel.reader) == "data");
}

TEST_CASE("each word that waits does so through the hook") {
  struct Counter : WaitHook {
    Woken wait(int /*descriptor*/, short /*events*/, Deadline /*deadline*/) override {
      ++waits;
      fail(Throw::Abort);
    }
    void closing(int /*descriptor*/) override {}
    int waits = 0;
  } counter;
  const Channel input = makePipe();
  Options options;
  options.in = input.reader;
  TestMachine machine(options);
  machine->tasks.runner.waitHook = &counter;
  for (const char* code : {"KEY", "EKEY", "PAD 1 ACCEPT", "PAD 1 STDIN READ-LINE", "PAD 1 STDIN READ-FILE",
                           "PAD 1 STDIN READ-SOME", "100000 MS", "\"sleep 5 >/dev/null 2>&1\" SYSTEM"}) {
    CAPTURE(code);
    counter.waits = 0;
    CHECK(machine.run(code).code == -1);
    CHECK(counter.waits == 1);
  }
}

TEST_CASE("any descriptor can be a file") {
  const Channel channel = makeSockets();
  TestMachine machine;
  const int descriptor = dup(channel.reader->descriptor());
  say(*channel.writer, "one\ntwo");
  CHECK(
      machine.run(format("{} \"a socket\" DESCRIPTOR>FILE THROW CONSTANT s  s FILE>DESCRIPTOR .", descriptor))
          .output == format("{} ", descriptor));
  CHECK(machine.run("PAD 9 s READ-LINE THROW . .  \"back\" s WRITE-FILE .  PAD 9 s READ-SOME . .").output ==
        "-1 3 0 0 3 ");
  CHECK(machine.run("s CLOSE-FILE .  s FILE>DESCRIPTOR .").output == "0 -1 ");
  CHECK(takeArrived(*channel.writer) == "back");
  CHECK(fcntl(descriptor, F_GETFD) == -1);
}

} // namespace
} // namespace boreal::test
