// What each control word does to :S, :RELADR and CS.

#include "tests/control/compiler_text.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

/// The stacks after some text, in a definition of its own. The text must not touch the data stack.
std::string stateAfter(std::string_view text) {
  TestMachine machine;
  CHECK(machine.run(format(": x {}", text)).errors == "");
  CHECK(machine.stack().empty());
  return compilerText(machine);
}

} // namespace

TEST_CASE("the steps of IF") {
  CHECK(stateAfter("") == "| | definition");
  CHECK(stateAfter("77 if") == "77 ? J=0 | 1 | definition if:1");
  CHECK(stateAfter("77 if 88 then") == "77 4 J=0 88 | 1 | definition");
  CHECK(stateAfter("77 if 88 else") == "77 6 J=0 88 ? JMP | 1 4 | definition else:4");
  CHECK(stateAfter("77 if 88 else 99 then") == "77 6 J=0 88 7 JMP 99 | 1 4 | definition");
  CHECK(stateAfter("ahead 88 then") == "3 JMP 88 | 0 | definition");
}

TEST_CASE("the steps of BEGIN") {
  CHECK(stateAfter("66 begin") == "66 | | definition begin:1");
  CHECK(stateAfter("66 begin 77 again") == "66 77 1 JMP | 2 | definition");
  CHECK(stateAfter("66 begin 77 until") == "66 77 1 J=0 | 2 | definition");
  CHECK(stateAfter("66 begin 77 while") == "66 77 ? J=0 | 2 | definition while:2 begin:1");
  CHECK(stateAfter("66 begin 77 while 88 repeat") == "66 77 7 J=0 88 1 JMP | 2 5 | definition");
}

TEST_CASE("WHEN compiles the prologue and pushes its anchor") {
  CHECK(stateAfter("when") == "4 JMP ? JMP | 0 2 | definition when:2");
  CHECK(stateAfter("66 when") == "66 5 JMP ? JMP | 1 3 | definition when:3");
}

TEST_CASE("DO opens a clause") {
  CHECK(stateAfter("when 77 do") == "4 JMP ? JMP 77 ? J=0 | 0 2 5 | definition when:2 do:5");
}

TEST_CASE("a semicolon on a DO jumps to the anchor and lets the clause fail past that") {
  CHECK(stateAfter("when 77 do 88 ;") == "4 JMP ? JMP 77 10 J=0 88 2 JMP | 0 2 5 8 | definition when:2");
  CHECK(stateAfter("when 77 do ; 88 do ;") ==
        "4 JMP ? JMP 77 9 J=0 2 JMP 88 14 J=0 2 JMP | 0 2 5 7 10 12 | definition when:2");
}

TEST_CASE("a semicolon on a WHEN fills the anchor and appends nothing") {
  CHECK(stateAfter("when ;") == "4 JMP 4 JMP | 0 2 | definition");
  CHECK(stateAfter("when 77 do 88 ; 99 ;") == "4 JMP 11 JMP 77 10 J=0 88 2 JMP 99 | 0 2 5 8 | definition");
}

TEST_CASE("CASE compiles the prologue and pushes its anchor") {
  CHECK(stateAfter("case") == "4 JMP ? JMP | 0 2 | definition case:2");
}

TEST_CASE("OF opens a clause") {
  CHECK(stateAfter("case 77 of") == "4 JMP ? JMP 77 ? J=0 | 0 2 5 | definition case:2 of:5");
}

TEST_CASE("a semicolon on an OF keeps the J=0") {
  CHECK(stateAfter("case 77 of 88 ;") == "4 JMP ? JMP 77 10 J=0 88 2 JMP | 0 2 5 8 | definition case:2");
}

TEST_CASE("a semicolon on a CASE drops nothing") {
  CHECK(stateAfter("case 77 of 88 ; 99 ;") == "4 JMP 11 JMP 77 10 J=0 88 2 JMP 99 | 0 2 5 8 | definition");
}

TEST_CASE("ENDOF overwrites the J=0, and ENDCASE drops the selector") {
  CHECK(stateAfter("case 77 of 88 endof") == "4 JMP ? JMP 77 10 (OF) 88 2 JMP | 0 2 5 8 | definition case:2");
  CHECK(stateAfter("case 77 of 88 endof endcase") ==
        "4 JMP 11 JMP 77 10 (OF) 88 2 JMP DROP | 0 2 5 8 | definition");
  CHECK(stateAfter("case 77 if 88 endof") == "4 JMP ? JMP 77 10 J=0 88 2 JMP | 0 2 5 8 | definition case:2");
}

TEST_CASE("LOOP overwrites the J=0") {
  CHECK(stateAfter("do 88") == "? J=0 88 | 0 | definition do:0");
  CHECK(stateAfter("do 88 loop") == "5 (DO) 88 2 (LOOP) UNLOOP | 0 3 | definition");
  CHECK(stateAfter("?do 88 +loop") == "5 (?DO) 88 2 (+LOOP) UNLOOP | 0 3 | definition");
  CHECK(stateAfter("when do loop") == "4 JMP ? JMP 8 (DO) 6 (LOOP) UNLOOP | 0 2 4 6 | definition when:2");
}

TEST_CASE("a loop has one hole for all its LEAVEs, and a clause hands its own on") {
  CHECK(stateAfter("do leave leave") == "? J=0 ? JMP 2 JMP | 0 2 4 | definition do:0,2");
  CHECK(stateAfter("do when do leave") ==
        "? J=0 6 JMP ? JMP ? J=0 ? JMP | 0 2 4 6 8 | definition do:0 when:4 do:6,8");
  CHECK(stateAfter("do when do leave ;") ==
        "? J=0 6 JMP ? JMP 12 J=0 ? JMP 4 JMP | 0 2 4 6 8 10 | definition do:0,8 when:4");
}

TEST_CASE("IFX compiles the prologue and has no open clause") {
  CHECK(stateAfter("ifx") == "4 JMP ? JMP | 0 2 | definition ifx:2");
}

TEST_CASE("THENX keeps its hole in the frame of IFX") {
  CHECK(stateAfter("ifx 77 thenx") == "4 JMP ? JMP 77 ? J=0 | 0 2 5 | definition ifx:2,5");
}

TEST_CASE("ELIFX ends the clause") {
  CHECK(stateAfter("ifx 77 thenx 88 elifx") == "4 JMP ? JMP 77 10 J=0 88 2 JMP | 0 2 5 8 | definition ifx:2");
  CHECK(stateAfter("ifx 77 thenx 88 elifx 99 thenx") ==
        "4 JMP ? JMP 77 10 J=0 88 2 JMP 99 ? J=0 | 0 2 5 8 11 | definition ifx:2,11");
}

TEST_CASE("ELSEX ends the clause, if one is open") {
  CHECK(stateAfter("ifx 77 thenx 88 elsex") == "4 JMP ? JMP 77 10 J=0 88 2 JMP | 0 2 5 8 | definition ifx:2");
  CHECK(stateAfter("ifx elsex") == "4 JMP ? JMP | 0 2 | definition ifx:2");
}

TEST_CASE("ENDIFX ends an open clause and fills the anchor") {
  CHECK(stateAfter("ifx endifx") == "4 JMP 4 JMP | 0 2 | definition");
  CHECK(stateAfter("ifx 77 thenx 88 endifx") == "4 JMP 10 JMP 77 10 J=0 88 2 JMP | 0 2 5 8 | definition");
  CHECK(stateAfter("ifx 77 thenx 88 elsex 99 endifx") ==
        "4 JMP 11 JMP 77 10 J=0 88 2 JMP 99 | 0 2 5 8 | definition");
}

TEST_CASE("a semicolon on an IF or an ELSE in a family is THEN") {
  for (const char* opener : {"when", "case", "ifx"}) {
    CHECK(stateAfter(format("{} 77 if 88 ;", opener)) == stateAfter(format("{} 77 if 88 then", opener)));
    CHECK(stateAfter(format("{} 77 if else 88 ;", opener)) ==
          stateAfter(format("{} 77 if else 88 then", opener)));
  }
  CHECK(stateAfter("when 77 if 88 ;") == "4 JMP ? JMP 77 8 J=0 88 | 0 2 5 | definition when:2");
}

TEST_CASE("a semicolon on a definition links it and empties the stacks") {
  TestMachine machine;
  machine.run(": x when 77 do 88 ; 99 ;");
  const CodeAddress memp = machine->code.memp();
  CHECK(machine->dictionary.find("x") == nullptr);
  machine.run(";");
  CHECK(machine->dictionary.find("x") != nullptr);
  CHECK(machine->code.memp() > memp);
  CHECK(isAtRest(machine));
}

TEST_CASE("at the prompt a structure has no definition's frame, and its last semicolon runs it") {
  TestMachine machine;
  const CodeAddress memp = machine->code.memp();
  CHECK(machine.run("when 77 do 88 . ;").output == "");
  CHECK(compilerText(machine) == "4 JMP ? JMP 77 11 J=0 88 . 2 JMP | 0 2 5 9 | when:2");
  CHECK(machine.run(";").output == "88 ");
  CHECK(machine.run("1 if 5 .").output == "");
  CHECK(compilerText(machine) == "? J=0 5 . | 0 | if:0");
  CHECK(machine.run(";").output == "5 ");
  CHECK(machine->code.memp() == memp);
  CHECK(isAtRest(machine));
}

TEST_CASE("an inner structure leaves the outer frames and slots untouched") {
  const std::pair<std::string_view, std::string_view> outers[] = {
      {"when", ";"},
      {"when 1 do", "; ;"},
      {"case", ";"},
      {"case 1 of", "; ;"},
      {"1 case 1 of", "endof endcase"},
      {"ifx", "endifx"},
      {"ifx 1 thenx", "endifx"},
      {"ifx 0 thenx elsex", "endifx"},
      {"1 if", "then"},
      {"0 if else", "then"},
      {"begin", "1 until"},
      {"1 0 do", "loop"},
  };
  TestMachine machine;
  const Compiler& compiler = machine->compiler;
  const auto bytesOf = [](const auto* items, std::size_t count) {
    return std::string(reinterpret_cast<const char*>(items), count * sizeof(*items));
  };
  for (const auto& outer : outers) {
    for (const auto& inner : outers) {
      INFO(format("{} around {}", outer.first, inner.first));
      machine.run(format(": x {}", outer.first));
      const std::string frames = bytesOf(compiler.control.data(), compiler.control.size());
      const std::string slots = bytesOf(compiler.slots.data(), compiler.slots.size());
      machine.run(format("{} 7 . {}", inner.first, inner.second));
      CHECK((bytesOf(compiler.control.data(), compiler.control.size()) == frames));
      CHECK(bytesOf(compiler.slots.data(), compiler.slots.size()).starts_with(slots));
      CHECK(machine.run(format("{} ; x", outer.second)).output == "7 ");
      CHECK(isAtRest(machine));
    }
  }
}

TEST_CASE("each of 10,000 clauses adds the same few slots, and no frame") {
  struct Family {
    std::string_view opener, guard, clauseEnd, closer;
  };
  constexpr std::size_t clauses = 10'000;
  for (const Family& family : {Family{"when", "do", ";", ";"}, Family{"case", "of", ";", ";"},
                               Family{"ifx", "thenx", "elifx", "endifx"}}) {
    std::string text = format(": x {}\n", family.opener);
    for (std::size_t i = 0; i < clauses; ++i)
      text += format("dup {} = {} {} {}\n", i, family.guard, 3 * i, family.clauseEnd);
    TestMachine machine;
    machine.run(text);
    CHECK(machine->compiler.slots.size() == 4 + 8 * clauses);
    CHECK(machine->compiler.relocations.size() == 2 + 2 * clauses);
    CHECK(machine->compiler.control.size() == 2);
    CHECK(machine.run(format("-1 {} nip ; 0 x . 9999 x . 10000 x .", family.closer)).output == "0 29997 -1 ");
    CHECK(isAtRest(machine));
  }
}

} // namespace boreal::test
