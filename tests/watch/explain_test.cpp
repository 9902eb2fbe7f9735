// What EXPLAIN prints in a pipe.

#include "tests/support/test_machine.hpp"
#include "words/tools/drawing/picture.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

/// Works with either set of symbols, since the locale chooses between them.
struct Step {
  std::vector<std::string> lines;

  [[nodiscard]] std::string title() const { return std::string(split(lines.front(), ' ').at(3)); }

  /// The line that is this far below a label, without the label, and with single spaces.
  [[nodiscard]] std::string row(std::string_view label, std::size_t below = 0) const {
    const std::size_t index = find(label);
    return index == 0 ? "absent" : squeezed(lines.at(index + below).substr(rowIndent));
  }
  [[nodiscard]] bool marked(std::string_view label) const { return lines[find(label)].starts_with('*'); }
  [[nodiscard]] bool says(std::string_view text) const {
    std::string all;
    for (const std::string& line : lines)
      all += line + ' ';
    return squeezed(all).find(text) != std::string::npos;
  }

private:
  [[nodiscard]] std::size_t find(std::string_view label) const {
    for (std::size_t i = 1; i < lines.size(); ++i)
      if (lines[i].size() > rowIndent && lines[i].substr(2, rowIndent - 2) == padded(label, rowIndent - 2))
        return i;
    return 0;
  }
};

std::vector<Step> stepsOf(TestMachine& machine, std::string_view text) {
  const Result result = machine.run(text);
  REQUIRE(result.errors == "");
  std::vector<Step> steps;
  for (const std::string_view line : split(result.output, '\n')) {
    if (line.starts_with("── ") || line.starts_with("-- "))
      steps.emplace_back();
    if (!steps.empty())
      steps.back().lines.emplace_back(line);
  }
  return steps;
}

std::string titlesOf(const std::vector<Step>& steps) {
  std::string titles;
  for (const Step& step : steps)
    titles += step.title() + ' ';
  return squeezed(titles);
}

TEST_CASE("EXPLAIN of XNAME shows each state of the three stacks") {
  TestMachine machine(atLevel(0));
  const auto steps =
      stepsOf(machine, ": YOG ; : FOO ; : BAR ; : BAZ ;\nEXPLAIN : XNAME YOG IF FOO ELSE BAR THEN BAZ ;");
  REQUIRE(titlesOf(steps) == ": YOG IF FOO ELSE BAR THEN BAZ ; copying relocating relocating linked ;");
  const struct {
    std::string slots, relocations, frames;
  } table[] = {
      {"YOG", "empty", ""},
      {"YOG ? J=0", "1", " [if 1]"},
      {"YOG ? J=0 FOO", "1", " [if 1]"},
      {"YOG 6 J=0 FOO ? JMP", "1 4", " [else 4]"},
      {"YOG 6 J=0 FOO ? JMP BAR", "1 4", " [else 4]"},
      {"YOG 6 J=0 FOO 7 JMP BAR", "1 4", ""},
      {"YOG 6 J=0 FOO 7 JMP BAR BAZ", "1 4", ""},
  };
  const Step* step = steps.data();
  for (const auto& [slots, relocations, frames] : table) {
    ++step;
    const std::string drawn = step->row(":S", 1);
    // What follows the last capital is the dot that stands for the next slot.
    CHECK(drawn.substr(0, drawn.find_last_of("0GOPRZ") + 1) == slots);
    CHECK(step->row(":RELADR") == relocations);
    CHECK(step->row("CS") == "[definition]" + frames);
    CHECK(step->row(":NAME") == "XNAME");
    CHECK(step->row("PARSE") == ":_P");
  }
  CHECK(steps[4].row(":S") == "0 1* 2 3 4* 5* 6");
  CHECK(steps[4].says("filled the hole in slot 1 with 6"));
  CHECK(steps[2].marked("CS"));
  CHECK_FALSE(steps[3].marked("CS"));
  CHECK(steps.back().row("PARSE") == "INTERPRET");
}

TEST_CASE("EXPLAIN shows the sums that the linker really made") {
  TestMachine machine(atLevel(0));
  const CodeAddress memp = machine->code.memp();
  const auto steps = stepsOf(machine, ": w if dup then explain ;");
  REQUIRE(titlesOf(steps) == "; copying relocating linked ;");
  CHECK(memp[2].bits == toCell(memp + 4));
  CHECK(steps[2].says(format("4 cells + ${:X} = ${:X}", toCell(memp), memp[2].bits)));
  CHECK(steps[3].row("MEMP") == format("${:X}", toCell(machine->code.memp())));
}

TEST_CASE("EXPLAIN shows the optimiser as a step of its own") {
  TestMachine machine(atLevel(1));
  const auto steps = stepsOf(machine, ": w 600 70 + explain ;");
  REQUIRE(titlesOf(steps) == "; optimising copying linked ;");
  CHECK(steps[1].says("600"));
  CHECK(steps[1].says("670"));
}

TEST_CASE("EXPLAIN follows a control word and a parser of the user's") {
  TestMachine machine;
  const auto steps = stepsOf(machine, "\"maybe\" \"open\" frame-kind k\n"
                                      ": maybe hole, postpone j<>0 ['] drop k >cs ; immediate\n"
                                      ": mine :_p ;\n"
                                      ": w explain maybe\n"
                                      "[ ' mine 'parse ! explain dup");
  CHECK(steps.at(0).row("CS") == "[definition] [maybe 0]");
  CHECK(steps.at(0).says("it appended `? J<>0` to :S and pushed [maybe 0] on CS."));
  CHECK(steps.at(1).says("PARSE held `mine`, so that word got the token `dup`: it appended `DUP` to :S."));
}

TEST_CASE("EXPLAIN shows the level while text is skipped, across lines") {
  TestMachine machine;
  const auto steps = stepsOf(machine, "0 explain [if] a [if] [else]\n[then] [else] 5");
  REQUIRE(titlesOf(steps) == "[if] a [if] [else] [then] [else] 5");
  std::string levels;
  for (const Step& step : steps)
    levels += step.row("level") + ' ';
  CHECK(levels == "1 1 2 2 1 0 absent ");
  CHECK(steps[2].row("stack") == "empty");
  CHECK(machine.stack() == std::vector<Cell>{5});
}

TEST_CASE("EXPLAIN shows the wrap of a small ring") {
  Options options;
  options.ringSize = 16;
  TestMachine machine(options);
  const auto steps = stepsOf(machine, "1 drop\nexplain 2 3");
  CHECK(steps.at(0).row("ring").ends_with(" 2 wraps"));
  CHECK(steps.at(0).row("ring", 1).ends_with("IP 1"));
  CHECK(steps.at(1).row("ring", 1).ends_with("IP 2"));
}

TEST_CASE("EXPLAIN ends with its line, even by an error, and EXPLAINING lasts") {
  TestMachine machine;
  CHECK(machine.run("1 drop").output.empty());
  CHECK(machine->compiler.observer == nullptr);
  CHECK(titlesOf(stepsOf(machine, "explain 1\n2")) == "1");
  CHECK(machine.run("explain oops").code == -13);
  CHECK(machine.run(": w if then ;").output.empty());
  CHECK(titlesOf(stepsOf(machine, "explaining on 1\n2 explaining off 3")) == "1 2 explaining");
}

TEST_CASE("EXPLAIN goes into evaluated text, and comes out of it after a THROW") {
  TestMachine machine;
  const auto steps = stepsOf(machine, ": try \"1 oops\" ['] evaluate catch nip nip ;\nexplain try 2");
  REQUIRE(titlesOf(steps) == "1 try 2");
  CHECK(steps[0].row("string") == "1 oops");
  CHECK(steps[2].row("stack") == "-13 2");
}

TEST_CASE("EXPLAIN fits 80 columns and changes no result, whatever it is given") {
  const std::string name = repeated("long-name-", 25);
  const std::string programs[] = {
      format(": {0} 1 ; : w {0} {0} ; w", name),
      format(": w {} 7 {} ; w", repeated("1 if ", 45), repeated("else 0 then ", 45)),
      format(": w case {} 0 swap endcase ; 3 w", repeated("3 of 1 endof ", 25)),
      repeated("-9223372036854775807 ", 50),
      format(": größe \"{}\" nip ; größe", repeated("é\xFF\t", 100)),
      ": w create , does> @ 1.5e fdrop var x x ; 5 w five five",
      "3 0 do i loop  : w dup if 1- recurse then ; 3 w",
  };
  for (const std::string& program : programs) {
    for (const int level : {0, 1, 2}) {
      CAPTURE(program);
      TestMachine plain(atLevel(level));
      TestMachine watched(atLevel(level));
      plain.run(program);
      std::size_t widest = 0;
      for (const Step& step : stepsOf(watched, "explain " + program))
        for (const std::string& line : step.lines)
          widest = std::max(widest, widthOf(line));
      CHECK(widest == 79);
      CHECK(watched.stack() == plain.stack());
    }
  }
}

TEST_CASE("EXPLAIN survives slots and frames that a program has spoiled") {
  TestMachine machine;
  const auto steps =
      stepsOf(machine, ": w dup if [ -1 :s drop !  :s drop cell+ 999 swap ! 8 0 frame ! explain ]");
  CHECK(steps.at(0).row(":S", 1).find("999") != std::string::npos);
  CHECK(steps.at(0).row("CS") == "[definition] [structure 1]");
}

} // namespace
} // namespace boreal::test
