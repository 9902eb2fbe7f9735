// What whole definitions link to at -O1.

#include "tests/optimiser/code_text.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

std::string linked(std::string_view source, int level = 1) {
  TestMachine machine(atLevel(level));
  REQUIRE(machine.run(source).errors == "");
  return linkedText(machine, "x");
}

} // namespace

TEST_CASE("at -O0 each word is one instruction") {
  CHECK(linked("5 constant c : f 1+ ; : x c f 2 3 + ;", 0) == "c f 2 3 + EXIT");
}

TEST_CASE("short words, constants and fields are inlined") {
  CHECK(linked("5 constant c : f 1+ ; : x c f ;") == "6 EXIT");
  CHECK(linked(": f 0< if 1 exit then 2 ; : x f + ;") == "0 < J=0>0 1 JMP>1 0: 2 1: + EXIT");
  CHECK(linked(": f >r 1+ r> ; : x f ;") == ">R 1 + R> EXIT");
}

TEST_CASE("variables, values and DOES> children become their addresses") {
  TestMachine machine(atLevel(1));
  machine.run(": array create does> swap cells + ;  array a  1 value v  : x a @ v + ;  ' a >body ' v >body");
  CHECK(linkedText(machine, "x") ==
        format("8 * {} + @ {} @ + EXIT", machine.stack().at(0), machine.stack().at(1)));
}

TEST_CASE("a word that could tell that it was inlined is called") {
  CHECK(linked(": out r> drop ; : x out ;") == "out EXIT");
  CHECK(linked(": out r> drop ; : f out ; : g f ; : x g ;") == "g EXIT");
  CHECK(linked("defer d : f d ; : x f ;") == "f EXIT");
  CHECK(linked(": f execute ; : x f ;") == "f EXIT");
}

TEST_CASE("the newest word is not inlined, since DOES> may still change it") {
  for (const std::string_view newest : {"create x", "variable x", "1 value x", "1 constant x", "one x"}) {
    const std::string program =
        format(": one create does> drop 1 ;  : seven does> drop 7 ;  {}  1 if seven x . then", newest);
    INFO(program);
    CHECK(TestMachine(atLevel(1)).run(program).output == TestMachine(atLevel(0)).run(program).output);
  }
}

TEST_CASE("the families link to the same code as nested IFs") {
  const std::string nested = linked(": x dup 1 = if 10 else dup 9 > if 20 else 30 then then swap ;");
  CHECK(nested == "DUP 1 = J=0>0 10 JMP>1 0: DUP 9 > J=0>2 20 JMP>1 2: 30 1: SWAP EXIT");
  CHECK(linked(": x when dup 1 eq do 10 ; dup 9 gt do 20 ; 30 ; swap ;") == nested);
  CHECK(linked(": x case dup 1 eq of 10 ; dup 9 gt of 20 ; 30 ; swap ;") == nested);
  CHECK(linked(": x ifx dup 1 eq thenx 10 elifx dup 9 gt thenx 20 elsex 30 endifx swap ;") == nested);
  CHECK(linked(": x when dup do 1+ ; ; negate ;") == linked(": x dup if 1+ then negate ;"));
}

TEST_CASE("a fault inside a superinstruction is laid to the access") {
  TestMachine reference(atLevel(0));
  TestMachine optimised(atLevel(1));
  for (const std::string_view body :
       {"0 @", "0 @ +", "0 !", "dup 0 !", "0 +!", "1 0 !", "swap !", "cells 8 + @", "cells 8 + !",
        "dup rot !", "0 @ if 1 then", "3 0 do i i c! loop", "v @ + @", "v @ + !"}) {
    const std::string program = format("variable v  : x {} ;  : y 1 2 3 ['] x execute . ;  y", body);
    INFO(program);
    CHECK(optimised.run(program).errors == reference.run(program).errors);
  }
}

TEST_CASE("a backtrace names the words that were inlined") {
  for (const Options& options : {atLevel(0), atLevel(1), atLevel(2, true)}) {
    TestMachine machine(options);
    const std::string errors =
        machine.run(": inner @ ;\n: middle 1+ inner ;\n: outer -1 middle . ;\nouter").errors;
    INFO(errors);
    CHECK(errors.find("inner") < errors.find("middle"));
    CHECK(errors.find("middle") < errors.rfind("outer"));
    for (const char* position : {"stdin:1:9", "stdin:2:13", "stdin:3:12"})
      CHECK(errors.find(position) != std::string::npos);
  }
}

} // namespace boreal::test
