// The input ring, alone and under the interpreter.

#include "tests/machine/scratch_folder.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

Options withRing(std::size_t size) {
  Options options;
  options.ringSize = size;
  return options;
}

} // namespace

TEST_CASE("a line in the ring starts on the second space after the one before") {
  InputRing ring(16);
  CHECK(ring.offsetOf(ring.append("a  b").data()) == 0);
  CHECK(std::string(ring.contents().substr(0, 6)) == "a  b  ");
  CHECK(ring.offsetOf(ring.append("").data()) == 5);
  CHECK(ring.offsetOf(ring.append("cd").data()) == 6);
  CHECK(std::string(ring.contents().substr(0, 10)) == "a  b  cd  ");
}

TEST_CASE("a line that wraps round the ring is still one string") {
  InputRing ring(16);
  ring.append("0123456789");
  const std::string_view line = ring.append("abcdefgh");
  CHECK(std::string(line) == "abcdefgh");
  CHECK(std::string(ring.contents()) == "fgh  56789 abcde");
  CHECK(ring.offsetOf(&line[4]) == 15);
  CHECK(ring.offsetOf(&line[5]) == 0);
  CHECK(ring.offsetOf(ring.append("x").data()) == 4);
}

TEST_CASE("the longest line fills the ring exactly") {
  InputRing ring(16);
  REQUIRE(ring.longestLine() == 14);
  ring.append("abcdefghijklmn");
  CHECK(std::string(ring.contents()) == "abcdefghijklmn  ");
  CHECK(std::string(ring.append("ABCDEFGHIJKLMN")) == "ABCDEFGHIJKLMN");
  CHECK(std::string(ring.contents()) == "BCDEFGHIJKLMN  A");
}

TEST_CASE("every length of line lies right at every place in the ring") {
  for (std::size_t start = 0; start < 16; ++start) {
    for (std::size_t length = 0; length <= 14; ++length) {
      InputRing ring(16);
      for (std::size_t i = 0; i < start; ++i)
        ring.append("");
      const std::string text = std::string("abcdefghijklmn", length) + "  ";
      const std::string_view line = ring.append(std::string_view(text).substr(0, length));
      std::string wrapped;
      for (std::size_t i = 0; i < text.size(); ++i)
        wrapped += ring.contents()[(start + i) % 16];
      CHECK(wrapped == text);
      CHECK(std::string(line.data(), line.size() + 2) == text);
    }
  }
}

TEST_CASE("tokens, strings and definitions run across the end of a small ring") {
  TestMachine machine(withRing(16));
  for (int round = 0; round < 16; ++round) {
    CHECK(machine.run(": greet\n.\" a   b\" 12 .\n; greet").output == "a   b12 ");
    CHECK(machine.run("source  type").output == "source  type");
  }
}

TEST_CASE("IP wraps with the ring") {
  TestMachine machine(withRing(16));
  CHECK(machine.run("IP . IP .").output == "3 8 ");
  CHECK(machine.run("IP . IP .").output == "13 2 ");
}

TEST_CASE("a line that is too long is refused whole, and the next one works") {
  TestMachine machine(withRing(16));
  CHECK(machine.run("1 . 2 . 3456 .").output == "1 2 3456 ");
  const Result result = machine.run("1 . 2 . 34567 .");
  CHECK(result.code == -18);
  CHECK(result.output == "");
  CHECK(result.errors.find("the limit is 14 bytes (raise it with --ring)") != std::string::npos);
  CHECK(machine.run("7 .").output == "7 ");
}

TEST_CASE("a line may have 1 MiB, typed or in a file") {
  const ScratchFolder folder;
  TestMachine machine;
  const std::string line = std::string(mebi - 3, ' ') + "5 .";
  CHECK(machine.run(line).output == "5 ");
  CHECK(machine.run(" " + line).code == -18);
  CHECK(machine.run("INCLUDE " + folder.write("fits.fs", line + "\n")).output == "5 ");
  CHECK(machine.run("INCLUDE " + folder.write("long.fs", " " + line + "\n")).code == -18);
}

TEST_CASE("a nested file that is longer than a ring leaves the including lines alone") {
  const ScratchFolder folder;
  std::string longText;
  for (int i = 0; i < 3000; ++i)
    longText += "1+" + std::string(997, ' ') + "\n";
  folder.write("inner.fs", longText);
  folder.write("outer.fs", longText + "INCLUDE inner.fs DUP . SOURCE TYPE\n" + longText);
  Options options = withRing(32);
  options.searchPath = {folder.path()};
  TestMachine machine(options);
  CHECK(machine.run("0 INCLUDE outer.fs SPACE .").output == "6000 INCLUDE inner.fs DUP . SOURCE TYPE 9000 ");
}

TEST_CASE("files nest up to their limit") {
  const ScratchFolder folder;
  const std::string file = folder.write("self.fs", "1- DUP [IF] INCLUDE self.fs [THEN] 1+\n");
  TestMachine machine;
  CHECK(machine.run(format("256 INCLUDE {} .", file)).output == "256 ");
  CHECK(machine.run(format("257 INCLUDE {} .", file)).errors.find("the limit is 256") != std::string::npos);
  CHECK(machine.run(format("3 INCLUDE {} .", file)).output == "3 ");
}

} // namespace boreal::test
