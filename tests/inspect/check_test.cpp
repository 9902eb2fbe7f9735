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
    {": t WHEN DUP DO 1 ; OVER DO 2 3 ; 4 ; ;", "; 4", "branches leave different depths"},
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

    // Flags.
    {": t ( c -- u ) DIGIT? IF THEN ;", "IF", "branches leave different depths"},
    {": t ( c -- u ) DIGIT? DROP ;", "DIGIT?", "the depths part here: DIGIT? may leave 1 cell more"},
    {": t ( n -- n ) ?DUP ;", "?DUP", "the depths part here"},
    {": t ( c -- ) DIGIT? >R 1 . R> 0= IF DROP THEN ;", "IF", "branches leave different depths"},
    {": t ( c -- u true | false ) DIGIT? 0= ;", "DIGIT?", "the effect ( x -- x false | true )"},
    {": t ( n -- x true | false ) DUP IF TRUE ELSE FALSE THEN ;", "t (", "takes 1 cell and leaves 2"},
    {": u IF 1 TRUE ELSE FALSE THEN ;  : t ( f -- ) u IF THEN ;", "IF", "branches leave different depths"},
    {": t ( c-addr u -- ) >FLOAT IF THEN ;", "IF", "the float stack"},
    {": t ( c-addr u -- ) FORTH-WORDLIST SEARCH-WORDLIST IF THEN ;", "IF", "branches leave different depths"},
    {"DEFER d ( -- x true | false )  : t ( -- ) d IF THEN ;", "IF", "branches leave different depths"},

    {": t ( n -- ) 0 DO KEY IF I THEN LOOP ;", "IF", "branches leave different depths"},
    {": t ( a f -- ) IF DUP FREE THROW ELSE DROP THEN ;", "ELSE", "branches leave different depths"},

    // Execution tokens.
    {": t ( a -- b ) ['] + EXECUTE ;", "t (", "takes 2 cells and leaves 1"},
    {": t ( n -- n ) [: DUP ;] {: XT: f :} f ;", "t (", "takes 1 cell and leaves 2"},
    {": t ( n -- n ) ['] NEGATE CATCH ;", "t (", "leaves 2"},
    {": t ( n -- ) ['] . CATCH IF .\" no\" THEN ;", "IF", "branches leave different depths"},
    {": t ( a b f -- c ) IF ['] + ELSE ['] SWAP THEN EXECUTE ;", "EXECUTE", "the depths part here"},
    {": t ( i*x xt a -- j*x ) ON >R CATCH R> OFF THROW ;", "t (", "CATCH at 1:31 reaches beneath them"},
    {": each 0 ?DO I OVER >R SWAP EXECUTE R> LOOP DROP ;  : t ( n -- ) ['] NEGATE SWAP each ;", "each ;",
     "NEGATE takes 1 cell and leaves 1, so each turn of each changes the depth of the stack by +1"},
    {": if-so SWAP IF EXECUTE ELSE DROP THEN ;  : t ( f -- ) [: 1 ;] if-so ;", "if-so ;",
     "the quotation takes 0 cells and leaves 1, so the branches of if-so leave different depths"},
    {"REQUIRE sort.fs  : t ( a u -- ) [: 2DUP < ;] SORT ;", "SORT",
     "the quotation takes 2 cells and leaves 3"},
    {"REQUIRE text.fs  : t ( a u -- ) ['] DROP EACH-FILE-LINE ;", "EACH-FILE",
     "DROP takes 1 cell and leaves 0"},
    {": t ( n -- c-addr u ) [: DUP . ;] $TMP ;", "t (", "takes 1 cell and leaves 3"},
    {": t ( n -- n ) [{: n :}l n n ;] EXECUTE ;", "t (", "takes 1 cell and leaves 2"},

    {": each >R 0 ?DO I J EXECUTE LOOP RDROP ;  : t ( n -- ) ['] DUP each ;", "each ;", "each turn of each"},
    {"VARIABLE v  : t ( c -- ) DIGIT? v ! BEGIN v @ WHILE CR REPEAT ;", "DIGIT?", "the depths part here"},
    {"DEFER d  ' DUP IS d  : t ( a -- a ) d ;", "t (", "leaves 2"},

    // Lists of locals, words that never return, and what follows an unknown word.
    {": t {: D: text | n -- :} text ;", "t {", "takes 2 cells and leaves 2"},
    {": t { W^ a C: b buffer[ 2 CELLS ] -- x } ;", "t {", "takes 3 cells and leaves 0"},
    {": t {: F: x -- F: y :} x x ;", "t {", "takes 1 float and leaves 2"},
    {": t {: n -- :} ( F: -- r ) n ;", "t {", "its comment says {: n -- :} ( F: -- r )"},
    {": t ( -- n ) {: a :} a ;", "t (", "takes 1 cell"},
    {": t ( a -- ... ) + EVALUATE ;", "t (", "+ at 1:18 reaches beneath them"},
    {": t ( n -- ) + . BYE ;", "t (", "+ at 1:14 takes a cell that is not there"},
    {": t ( a u -- ) EVALUATE KEY 0 DO I LOOP ;", "LOOP", "each turn of this loop"},
    {": t ( a u -- ) EVALUATE KEY IF 1 THEN ;", "IF", "one path leaves 1 cell more than another"},
};

constexpr WrongDepth obstacles[] = {
    {": t ( c-addr u -- ) EVALUATE ;", "EVALUATE", "cannot check t: the effect of EVALUATE is not known"},
    {": t ( xt -- ) EXECUTE ;", "EXECUTE", "cannot check t: it runs an xt that it is given"},
    {": t ( a -- ) @ CATCH THROW ;", "CATCH", "cannot check t: CATCH runs an xt that is not known here"},
    {"DEFER d  : t ( -- ) d ;", "d ;", "the deferred word d has no stack comment"},
    {": t ( n -- x1 ... xn ) 0 DO I LOOP ;", "LOOP", "cannot check t: this loop changes the depth"},
    {": t ( i*x -- j*x ) DUP ;", "t (", "its comment ( i*x -- j*x ) gives no counts"},
    {": t ( -- ) R> DROP ;", "t (", "it works on its caller's return stack"},
    {": t ( -- ) DEPTH IF DROP THEN ;", "IF", "depends on the depth of the stack"},
    {": t STATE @ IF POSTPONE LITERAL THEN ;", "t S", "its effect depends on STATE"},
    {": t ( a b -- c ) POSTPONE + ; IMMEDIATE", "t (", "it is immediate"},
    {"REQUIRE text.fs  : t ( v -- i*x ) ['] NOOP V-EACH ;", "V-EACH", "what this does with its xt"},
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
    ": t ( c -- u ) DIGIT? 0= IF 0 THEN ;  : u ( c -- flag ) DIGIT? DUP IF NIP THEN ;",
    ": t ( c -- u ) DIGIT? {: f :} f 0 = IF 0 THEN ;  : u ( c -- u ) DIGIT? INVERT ABORT\" no\" ;",
    ": t ( c c -- u ) DIGIT? {: a :} a IF SWAP THEN DIGIT? {: b :} a 0= IF 0 THEN b 0= IF 0 THEN + ;",
    "VARIABLE v  : t ( c -- u ) DIGIT? v ! v @ 0= IF 0 THEN ;",
    "0 VALUE w  : u ( c -- ) DIGIT? TO w w IF . THEN ;",
    ": choose ( f xt1 xt2 -- ) ROT IF DROP ELSE NIP THEN EXECUTE ;  : t ( f -- n ) [: 1 ;] [: 2 ;] choose ;",
    ": worse ( n -- n ) PAD @ MAX ;  : guarded CATCH worse THROW ;  : t ( n -- ) ['] . guarded ;",
    ": t ( c -- ) DIGIT? BEGIN WHILE . KEY DIGIT? REPEAT ;",
    ": t ( f -- ) DUP IF 1 SWAP THEN IF DROP THEN ;",
    ": t ( c -- u true|false ) DIGIT? ;  : u ( c -- false | u true ) DIGIT? ;",
    ": t ( c-addr u -- flag ) ( F: -- r | ) >FLOAT ;  : u ( c-addr u -- ) t IF F. THEN ;",
    ": t ( n -- ) ['] . CATCH IF DROP THEN ;  : u ( n -- ) ['] . CATCH THROW ;",
    ": t ( n -- ) ['] . CATCH CASE 0 OF ENDOF NIP ENDCASE ;",
    ": times {: n XT: f :} n 0 ?DO f LOOP ;  : t ( -- a b c ) 3 [: 1 ;] times ;",
    ": op ( f -- xt ) IF ['] + ELSE ['] - THEN ;  : t ( a b f -- c ) op EXECUTE ;",
    "REQUIRE vector.fs  : t ( v -- i*x ) ['] NOOP V-EACH ;  : u ( v -- n ) 0 SWAP ['] + V-EACH ;",
    "REQUIRE vector.fs  : t ( v -- n ) RECURSIVE 1 SWAP [: t + ;] V-EACH ;",
    ": t ( n -- xt ) [{: n :}d ( x -- y ) n + ;] ;  : u ( d -- xt ) [D:D ( d -- ) D. ;] ;",
    ": t {: D: a F: b XT: c | e f[ 8 ] -- D: x :} a ;  : u {: F: x -- r :} x ;",
    ": t {: n -- :} ( F: -- r ) n S>F ;  : u ( F: r -- r ) {: n F: x -- :} x ;  : v {: n :} ( F: -- r ) 1e ;",
    ": t {: a ( first -- one ) b -- c :} a ;  : u {: a b :} ( -- c ) a ;",
    ": die ( n -- ) CR THROW ;  : t ( n -- n ) DUP 0< IF DROP -1 die THEN ;",
    ": forever BEGIN KEY EMIT AGAIN ;  : t ( n -- n ) DUP IF 1 2 forever THEN ;",
    ": t ( -- undo-info ) 1 2 3 ;  : u ( F: z -- ) FDROP FDROP ;",
};

void expectOneWarning(const WrongDepth& wrong, int level, bool all) {
  TestMachine m(atLevel(level));
  startChecking(*m, all);
  const Result result = m.run(wrong.code);
  const std::string shown = format("{}\n{}", wrong.code, result.errors);
  INFO(shown);
  CHECK(result.code == 0);
  CHECK(m->reporter.warningCount() == 1);
  CHECK(result.errors.find(format(":1:{}: warning: ", wrong.code.rfind(wrong.place) + 1)) !=
        std::string::npos);
  CHECK(result.errors.find(wrong.message) != std::string::npos);
}

} // namespace

TEST_CASE("the checker warns once, at the cause") {
  for (const int level : {0, 2})
    for (const WrongDepth& wrong : wrongDepths)
      expectOneWarning(wrong, level, false);
}

TEST_CASE("the checker says what it cannot check, if it is asked") {
  for (const WrongDepth& obstacle : obstacles) {
    expectOneWarning(obstacle, 2, true);
    TestMachine m;
    startChecking(*m);
    CHECK_MESSAGE(m.run(obstacle.code).errors == "", std::string(obstacle.code));
  }
}

TEST_CASE("the checker believes a comment, and the optimiser does not") {
  TestMachine m;
  startChecking(*m);
  CHECK(m.run("DEFER d ( -- x )  : t ( -- x ) d ;").errors == "");
  const Xt word = m->dictionary.find("t");
  CHECK(checkedOf(*m, word).effect == "( -- x )");
  CHECK(!m->dictionary.notes(word).summary.known);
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
