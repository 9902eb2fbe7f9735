// What [IF], [ELSE] and [THEN] say about text that is unbalanced or surprising.

#include "tests/control/compiler_text.hpp"
#include "tests/machine/scratch_folder.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

Result include(std::string_view text, bool check = false) {
  const ScratchFolder folder;
  folder.write("inner.fs", "1 [IF] 5 . [THEN]\n");
  folder.write("open.fs", "1 [IF]\n");
  Options options;
  options.check = check;
  TestMachine machine(options);
  Result result = machine.run(format("INCLUDE {}\n9 .", folder.write("main.fs", text)));
  CHECK(isAtRest(machine));
  return result;
}

bool says(const Result& result, std::string_view text) {
  return result.errors.find(text) != std::string::npos;
}

} // namespace

TEST_CASE("a file that ends while skipping is error -58 at the opener") {
  const Result result = include("1 .\n  0 [IF]\n1 [IF] [THEN]\n");
  CHECK(result.code == -58);
  CHECK(result.output == "1 ");
  CHECK(says(result, "unclosed [IF]"));
  CHECK(says(result, "main.fs:2:5:"));
}

TEST_CASE("skipping from [ELSE] to the end points at its [IF]") {
  const Result result = include("1 [IF]\n[ELSE]\n");
  CHECK(result.code == -58);
  CHECK(says(result, "main.fs:1:3:"));
}

TEST_CASE("a file that ends in a taken branch warns of each open [IF], and the run goes on") {
  const Result result = include("1 [IF]\n0 [IF] [ELSE] 1 .\n1 [IF] [THEN]\n");
  CHECK(result.code == 0);
  CHECK(result.output == "1 9 ");
  CHECK(says(result, "main.fs:1:3: warning: unclosed [IF]"));
  CHECK(says(result, "main.fs:2:3: warning: unclosed [IF]"));
  CHECK(!says(result, "main.fs:3:"));
}

TEST_CASE("each file answers for its own [IF]s") {
  const Result balanced = include("1 [IF] INCLUDE inner.fs [THEN]\n");
  CHECK(balanced.output == "5 9 ");
  CHECK(balanced.errors == "");
  CHECK(says(include("INCLUDE open.fs [THEN]\n"), "open.fs:1:3: warning: unclosed [IF]"));
}

TEST_CASE("skipping that stops behind a backslash warns") {
  const Result result = include("0 [IF]\n\\ no [THEN] 1 .\n");
  CHECK(result.output == "1 9 ");
  CHECK(says(result, "main.fs:2:6: warning: skipping stopped at a word inside a comment"));
  CHECK(include("0 [IF] \\ a remark\n[THEN]\n").errors == "");
  CHECK(include("0 [IF] [THEN] \\ a remark\n").errors == "");
}

TEST_CASE("a lone [ELSE] or [THEN] is silent, except under --check") {
  CHECK(include("[THEN]\n[ELSE] 1 . [THEN]\n").errors == "");
  CHECK(says(include("[THEN]\n", true), "main.fs:1:1: warning: [THEN] without [IF]"));
  CHECK(says(include("[ELSE] [THEN]\n", true), "main.fs:1:1: warning: [ELSE] without [IF]"));
  CHECK(include("0 [IF] [ELSE] [THEN] 1 [IF] [ELSE] [THEN]\n", true).errors == "");
}

} // namespace boreal::test
