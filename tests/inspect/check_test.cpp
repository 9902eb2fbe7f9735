// The checker: what it warns of, and what it must let pass.

#include "tests/support/test_machine.hpp"
#include "words/tools/check/check.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

struct WrongDepth {
  std::string_view code;
  /// The one warning points at the last place where this text stands.
  std::string_view place;
  std::string_view message;
};

constexpr WrongDepth wrongDepths[] = {
    {": t ( a b -- c ) DUP * ;", "t (", "t takes 1 cell and leaves 1, but its comment says ( a b -- c )"},
    {": t ( a -- b ) OVER + ;", "t (", "takes 2 cells and leaves 2"},
    {": t ( -- ) ( F: r -- r ) F+ ;", "t (", "takes 2 floats and leaves 1"},
    {": t {: a b -- c :} a b ;", "t {", "its comment says {: a b -- c :}"},
    {": t ( \"name\" -- ) PARSE-NAME DROP ;", "t (", "leaves 1"},
    {": t ( n -- n ) DUP IF 1- DUP RECURSE THEN ;", "IF", "branches leave different depths"},
    {": t CREATE DOES> ( -- n ) 2@ ;", "DOES>", "the code after DOES> takes 1 cell and leaves 2"},
    {": k CREATE , DOES> @ ; 1 k one  : t ( -- ) one ;", "t (", "leaves 1"},
    {"DEFER d ( a -- b c )  : t ( a -- b ) d ;", "t (", "takes 1 cell and leaves 2"},
    {": t ( xt f -- ) IF EXECUTE EXIT THEN ;", "t (", "changes the depth by -1 on one path"},
    {": u ( -- ) 1 ;  : v ( -- ) u ;  : t ( -- ) v v ;", "u (", "u takes 0 cells and leaves 1"},
    {": t IF 1 THEN ;", "IF", "changed by -1 on one path and by +0 on another"},
    {": t IF 1 2 ELSE 3 THEN ;", "ELSE", "branches leave different depths"},
    {": t IF 1e THEN ;", "IF", "the float stack"},
    {": t IF 1 EXIT THEN ;", "EXIT", "branches leave different depths"},
    {": t ( f -- x f ) IF 1 TRUE ELSE FALSE THEN ;", "ELSE", "branches leave different depths"},
    {": t CASE 1 OF 10 ENDOF 2 OF 20 21 ENDOF 0 SWAP ENDCASE ;", "ENDOF", "branches leave different depths"},
    {": t CASE 1 OF 10 ENDOF 2 OF 20 21 ENDOF ENDCASE ;", "ENDOF", "branches leave different depths"},
    {": t CASE 1 OF 10 ENDOF 0 0 ROT ENDCASE ;", "ENDOF", "branches leave different depths"},
    {": t WHEN DUP DO 1 ; DUP DO 2 3 ; 4 ; ;", "; 4", "branches leave different depths"},
    {": t IFX DUP THENX 1 ELSEX ENDIFX ;", "ELSEX", "branches leave different depths"},
    {": t ( -- ) 10 0 DO I LOOP ;", "LOOP", "each turn of this loop changes the depth of the stack by +1"},
    {": t BEGIN DUP WHILE DROP REPEAT ;", "REPEAT", "by -1"},
    {": t >R ;", ";", "unbalanced return stack: 1 cell left on it"},
    {": t IF >R THEN ;", "IF", "unbalanced return stack"},
    {": t BEGIN >R DUP UNTIL ;", "UNTIL", "unbalanced return stack: each turn"},
    {": t R> + ;", "R>", "R> needs more than this definition has put there"},
    {": t I . ;", "I .", "I needs more"},
    {": t 0 DO I 5 = IF EXIT THEN LOOP ;", "EXIT", "EXIT in a counted loop without UNLOOP"},
    {": t DO DO UNLOOP EXIT LOOP LOOP ;", "EXIT", "without UNLOOP"},
    {"1 [THEN]", "[THEN]", "[THEN] without [IF]"},
};

constexpr std::string_view sound[] = {
    ": t ( a b -- a b c ) 1 ;",
    ": t ( ud n -- d1 ) M+ ;  : u ( a b c d -- ) 2DROP 2DROP ;",
    ": t ( r1 r2 -- flag ) F< ;  : u ( n -- ) ( F: -- r ) S>F ;  : v ( F: r -- ) FDROP ;",
    ": t ( \"<spaces>a name\" -- c ) CHAR ;  : u ( <name> -- ) CREATE ;",
    ": t ( a b -- a + b ) + ;  : u ( n -- ; prints it ) . ;  : v ( not an effect ) 1 ;",
    ": t ( n -- n true | false ) DUP IF TRUE THEN ;",
    ": t ( n -- x1 ... xn ) 0 DO I LOOP ;",
    ": t ( -- a b c ) 3 0 DO I LOOP ;",
    ": t IF 1 TRUE ELSE FALSE THEN ;  : u ( f -- ) t IF DROP THEN ;",
    ": t ( f -- ) IF 1 TRUE ELSE FALSE THEN IF DROP THEN ;",
    ": t ( n -- ) ?DUP IF . THEN ;  : u ( n -- ) BEGIN ?DUP WHILE 1- REPEAT ;",
    R"~(: t ( f -- n ) IF 1 ELSE ." no" CR ABORT THEN ;  : u ( f -- n ) IF 1 ELSE TRUE ABORT" no" THEN ;)~",
    ": t ( a ior -- a ) ?DUP IF NIP THROW THEN ;",
    ": t ( n -- n ) CASE 1 OF 5 ENDOF ABORT\" no\" ENDCASE ;",
    ": t ( n -- n ) 1 AND CASE 0 OF 5 ENDOF 1 OF 6 ENDOF ENDCASE ;",
    ": t ( xt -- ) EXECUTE IF 1 THEN ;",
    ": t ( -- ) GET-ORDER 0 ?DO DROP LOOP ;  : u ( n -- ) DUP 0 ?DO FORTH-WORDLIST SWAP LOOP SET-ORDER ;",
    ": t DEPTH 0 ?DO DROP LOOP ;",
    ": t STATE @ IF POSTPONE LITERAL THEN ;",
    ": t ( a b -- c ) POSTPONE + ; IMMEDIATE",
    ": t ( n -- n! ) DUP 1 > IF DUP 1- RECURSE * THEN ;",
    ": t ( n -- ) 0 DO I IF UNLOOP EXIT THEN I IF LEAVE THEN LOOP ;",
    ": t ( f -- ) IF R> DROP THEN ;  : u ( -- ) 1 t ;  : v R> R> SWAP >R >R ;",
    ": t ( x -- ) ( R: -- x ) R> SWAP >R >R ;  : u 1 t R> . ;",
    ": t N>R NR> ;",
    ": t ( n \"name\" -- ) CREATE , DOES> ( -- n ) @ ;  : u CREATE DOES> ( a -- n ) @ ;",
    ": t ( n -- n ) WHEN DUP 1 EQ DO 2 ; DUP DO 3 ; 4 ; NIP ;",
    ": t ( -- n ) TRY 1 ENDTRY-IFERROR THEN ;",
    "3 0 DO I LOOP  1 IF 2 THEN",
};

} // namespace

TEST_CASE("the checker warns once, at the cause") {
  for (const int level : {0, 2}) {
    for (const auto& [code, place, message] : wrongDepths) {
      TestMachine m(atLevel(level));
      startChecking(*m);
      const Result result = m.run(code);
      const std::string shown = format("{}\n{}", code, result.errors);
      INFO(shown);
      CHECK(result.code == 0);
      CHECK(m->reporter.warningCount() == 1);
      CHECK(result.errors.find(format(":1:{}: warning: ", code.rfind(place) + 1)) != std::string::npos);
      CHECK(result.errors.find(message) != std::string::npos);
    }
  }
}

TEST_CASE("the checker is silent on sound code, and where it cannot know") {
  for (const std::string_view code : sound) {
    TestMachine m;
    startChecking(*m);
    CHECK_MESSAGE(m.run(code).errors == "", std::string(code));
  }
}

TEST_CASE("without --check nothing is checked") {
  TestMachine m;
  CHECK(m->compiler.checker == nullptr);
  CHECK(m.run(": t ( -- ) IF 1 THEN >R ;").errors == "");
}

} // namespace boreal::test
