// DBG and ~~ without a terminal.

#include "tests/support/test_machine.hpp"
#include "words/tools/drawing/picture.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

constexpr std::string_view words = ": square DUP * ;  : area square 3 * ;  : twice area 2* ;\n";

/// The last column of the trace.
std::string steps(TestMachine& m, const std::string& code) {
  constexpr std::size_t column = 50;
  const Result result = m.run(code);
  REQUIRE_MESSAGE(result.code == 0, result.errors);
  std::string text;
  for (const std::string_view line : split(result.output, '\n'))
    if (widthOf(line) > column && !line.starts_with("stack "))
      text += format("{}|", line.substr(column + line.size() - widthOf(line)));
  return text;
}

std::vector<Options> everyLevel() { return {atLevel(0), atLevel(1), atLevel(2), atLevel(2, true)}; }

} // namespace

TEST_CASE("DBG steps through the words as they were written, at every level") {
  for (const Options& options : everyLevel()) {
    TestMachine m(options);
    m.run(words);
    CHECK(steps(m, "5 DBG area") ==
          "area: square|square: DUP|square: *|square: ;|area: 3|area: *|area: ;|done|");
    CHECK(m.stack() == std::vector<Cell>{75});
  }
}

TEST_CASE("DBG shows both stacks") {
  TestMachine m;
  const std::string output = m.run(": t 7 >R 1 2 R> ;  DBG t").output;
  CHECK(output.find(format("{:28}{:22}t: R>\n", "1 2", "7")) != std::string::npos);
  CHECK(output.ends_with(format("{:50}done\n", "1 2 7")));
}

TEST_CASE("DBG goes over, into and out, and continues") {
  TestMachine m;
  m.run(words);
  CHECK(steps(m, "\"nnn\" DBG-KEYS 1 DBG twice") == "twice: area|twice: 2*|twice: ;|done|");
  CHECK(steps(m, "\"iioonn\" DBG-KEYS DBG twice") ==
        "twice: area|area: square|square: DUP|area: 3|twice: 2*|twice: ;|done|");
  CHECK(steps(m, "\"ic\" DBG-KEYS DBG twice") == "twice: area|area: square|done|");
  CHECK(m.stack() == std::vector<Cell>{216 * 216 * 6});
  CHECK(steps(m, ": t 0 SPACES ; \"nic\" DBG-KEYS DBG t") == "t: 0|t: SPACES|SPACES: DUP|done|");
  CHECK(m.run("\"x\" DBG-KEYS").code == -24);
}

TEST_CASE("DBG follows deferred words, EXECUTE, DOES> and LEAVE") {
  TestMachine m;
  m.run(": k CREATE , DOES> @ ;  4 k four  DEFER d  ' four IS d");
  CHECK(steps(m, ": t d ['] d EXECUTE ; DBG t") ==
        "t: d|k DOES>: @|k DOES>: ;|t: ['] d|t: EXECUTE|k DOES>: @|k DOES>: ;|t: ;|done|");
  CHECK(steps(m, "DBG d DBG +") == "k DOES>: @|k DOES>: ;|done|+|done|");
  CHECK(m.stack() == std::vector<Cell>{4, 8});
  CHECK(steps(m, ": t DO 0 IF LEAVE THEN LEAVE LOOP ; DBG t") == "t: DO|t: 0|t: IF|t: LEAVE|t: ;|done|");
}

TEST_CASE("DBG takes a control word of the user's as one step") {
  TestMachine m;
  m.run(": unless ]] 0= IF [[ ; IMMEDIATE");
  CHECK(steps(m, ": t unless 7 THEN ; 0 DBG t") == "t: unless|t: 7|t: ;|done|");
}

TEST_CASE("DBG leaves return addresses and exceptions to work") {
  for (const Options& options : everyLevel()) {
    TestMachine m(options);
    CHECK(steps(m, ": bail R> DROP ;  : u bail 1 ;  : t u 2 ;  DBG t") ==
          "t: u|u: bail|bail: R>|bail: DROP|bail: ;|t: 2|t: ;|done|");
    CHECK(steps(m, ": e 9 THROW ;  : t TRY e ENDTRY-IFERROR THEN ;  DBG t") ==
          "t: TRY|t: e|e: 9|e: THROW|t: ;|done|");
    CHECK(m.stack() == std::vector<Cell>{2, 9});
    const Result fault = m.run(": bad 0 @ ;  : t bad ;  DBG t");
    CHECK(fault.code == -9);
    CHECK(fault.errors.find("in bad") != std::string::npos);
    CHECK(m.run("DBG square").code == -13);
  }
}

TEST_CASE("DBG leaves no code behind, and minds open definitions and forgotten words") {
  TestMachine m;
  m.run(words);
  const CodeAddress memp = m->code.memp();
  const CodeAddress scratch = m->code.scratch();
  m.run("2 DBG twice DROP");
  CHECK((m->code.memp() == memp && m->code.scratch() == scratch));
  CHECK(m.run(": unless POSTPONE 0= POSTPONE IF ;  : t IF [ DBG unless ] 1 THEN THEN ;  0 1 t").code == 0);
  CHECK(m.run("MARKER gone  : t {: a :} gone a ;  2 DBG t").code == 0);
  CHECK(m.run(": outer ['] square XT-DBG 1+ ;  3 DBG outer").code == 0);
  CHECK(m.stack() == std::vector<Cell>{1, 2, 10});
}

TEST_CASE("~~ names its place and shows the stacks, at every level") {
  for (const Options& options : everyLevel()) {
    TestMachine m(options);
    const std::string output =
        m.run(": inner 1+ ~~ DROP ;\n: t 5000 0 DO I 4999 = IF 7 I inner DROP THEN LOOP ;\nt 1e ~~").output;
    const std::string& file = m->sourceFiles[m->input().at(0).file].name;
    CHECK(output == format("{0}:1:12: in inner: <2> 7 5000\n{0}:3:6: <0> F: <1> 1e\n", file));
  }
}

} // namespace boreal::test
