// Making machines: several at once, and from boot files in a folder.

#include "tests/machine/scratch_folder.hpp"
#include "tests/support/test_machine.hpp"
#include "words/tools/kit.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

/// Writes the boot files out, with more text at the end of one.
Options bootingFrom(const ScratchFolder& folder, std::string_view changed, std::string_view addition) {
  for (const EmbeddedFile& file : standardKit().boot)
    folder.write(file.name, std::string(file.text).append(file.name == changed ? addition : ""));
  Options options;
  options.bootFolder = folder.path();
  return options;
}

Cell codeOfBooting(const Options& options) {
  try {
    const TestMachine machine(options);
  } catch (const ForthError& error) {
    return error.code;
  }
  return 0;
}

} // namespace

TEST_CASE("two machines share no words, memory, base or stacks") {
  TestMachine one;
  TestMachine two;
  one.run("VARIABLE v 1 v !  : only-here ;  HEX 7");
  two.run("VARIABLE v 2 v !");
  CHECK(one.run("v ? #255 .").output == "1 FF ");
  CHECK(two.run("v ? #255 .").output == "2 255 ");
  CHECK(two.run("only-here").code == -13);
  CHECK(one.stack() == std::vector<Cell>{7});
}

TEST_CASE("a fault in one machine leaves the other's open definition alone") {
  TestMachine one(atLevel(2, true));
  TestMachine two(atLevel(2, true));
  one.run(": x WHEN DUP DO 1 ;");
  CHECK(two.run(": x 0 @ ; x").code == -9);
  CHECK(two.run(": y RECURSE RECURSE ; y").code == -5);
  CHECK(one.run("2 ; NIP ; 0 x . 5 x .").output == "2 1 ");
}

TEST_CASE("a machine outlives one that was made before it") {
  auto first = std::make_unique<TestMachine>(atLevel(2, true));
  TestMachine second(atLevel(2, true));
  first.reset();
  CHECK(second.run(": x 0 @ ; x").code == -9);
  CHECK(second.run(": y 0 10 0 DO I + LOOP ; y .").output == "45 ");
}

TEST_CASE("the kernel knows no control word") {
  const Machine machine(standardKit(), {});
  REQUIRE(machine.dictionary.find("J=0") != nullptr);
  for (const char* name : {";", "IF", "THEN", "BEGIN", "DO", "LOOP", "CASE", "WHEN", "IFX", "[IF]", "[ELSE]"})
    CHECK(machine.dictionary.find(name) == nullptr);
}

TEST_CASE("a boot folder replaces the embedded files") {
  const ScratchFolder folder;
  TestMachine machine(bootingFrom(folder, "boot.fs", ": IF POSTPONE 0= POSTPONE IF ; IMMEDIATE\n"));
  CHECK(machine.run(": x IF 1 ELSE 2 THEN ; 0 x .").output == "1 ");
  CHECK(TestMachine().run(": x IF 1 ELSE 2 THEN ; 0 x .").output == "2 ");
}

TEST_CASE("a boot folder with a mistake or a missing file does not boot") {
  const ScratchFolder folder;
  const Options options = bootingFrom(folder, "control/loops.fs", "nonesuch\n");
  CHECK(codeOfBooting(options) == -13);
  std::filesystem::remove(folder.path() + "/control/loops.fs");
  CHECK(codeOfBooting(options) == -38);
}

} // namespace boreal::test
