// SEE and SEE-THREADED. For a long run: RC_PARAMS='seed=1 max_success=20000' build/tests/units -tc='SEE of
// random*'

#include "tests/inspect/round_trip.hpp"
#include "tests/optimiser/random_program.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>
#include <rapidcheck.h>

#include <random>
#include <regex>

namespace boreal::test {
namespace {

std::string squeeze(const std::string& text) {
  return std::regex_replace(std::regex_replace(text, std::regex("\\s+"), " "), std::regex(" $"), "");
}

std::string seen(TestMachine& m, const std::string& code, const std::string& name = "t") {
  const Result result = m.run(code + "\nSEE " + name);
  REQUIRE_MESSAGE(result.code == 0, result.errors);
  return result.output;
}

std::string faultsFrom(TestMachine& m, UCell serial) {
  std::string faults;
  for (const Xt word : colonWords(*m, serial))
    faults += roundTripFault(*m, word);
  return faults;
}

constexpr std::string_view bodies[] = {
    "IF 1 ELSE 2 THEN",
    "BEGIN DUP UNTIL BEGIN AGAIN",
    "BEGIN DUP WHILE 1- REPEAT",
    "BEGIN 1 WHILE 2 WHILE REPEAT 3 ELSE 4 THEN",
    "AHEAD BEGIN 1 [ 1 CS-ROLL ] THEN 2 UNTIL",
    "IF IF [ 1 CS-ROLL ] THEN 1 THEN",
    "DO I IF LEAVE THEN ?DO J IF LEAVE THEN LEAVE 2 +LOOP LEAVE LOOP",
    "FOR I . NEXT +DO LOOP U-DO -1 +LOOP",
    "CASE 1 OF 2 ENDOF 3 ?OF 4 CONTOF 5 ENDCASE",
    "CASE 1 OF 2 ENDOF NEXT-CASE",
    "CASE ENDCASE",
    "CASE DUP OF 2 ; 3 ;",
    "WHEN DUP 1 EQ DO 2 ; WHEN 3 DO ; ; DO 4 ; 5 ;",
    "DO WHEN 1 DO LEAVE LEAVE ; 2 DO LEAVE ; ; LEAVE LOOP",
    "IFX 1 THENX 2 ELIFX 3 THENX 4 ELSEX 5 ENDIFX IFX 6 THENX 7 ENDIFX",
    "TRY 1 IFERROR 2 THEN ENDTRY TRY 3 RESTORE ENDTRY TRY ENDTRY-IFERROR 4 THEN",
    "?DUP-IF ?EXIT THEN",
    "{: a D: b F: c C: e XT: f W^ g h[ 3 ] | i D: j :} a b c e f g h[ i j TO a TO b +TO c TO e ADDR a",
    "IF {: a :} ELSE ABORT UNREACHABLE THEN a IF {: b :} ELSE EXIT THEN b",
    "LOCALS| a b | VAR c a b c +TO c",
    R"(." a  b" S" c" "d\"e" S\" \n\x01" C" f" ABORT" g")",
    "$FF 'a' [CHAR] b -5 12. 1.5e -0e",
    "['] DUP POSTPONE DUP POSTPONE IF RECURSE",
    "TO v +TO v IS d ACTION-OF d",
    "CREATE , DOES> {: a :} a IF EXIT THEN DOES> @",
    "[: 1 IF [: RECURSE ;] THEN ;] EXECUTE",
    "[ 4 ADDRESS, ] J<>0 1 2 ~~",
};

} // namespace

TEST_CASE("SEE prints a definition as it was written, at every level") {
  for (const int level : {0, 1, 2}) {
    TestMachine m(atLevel(level, level == 2));
    m.run("0 VALUE v  DEFER d");
    for (const std::string_view body : bodies) {
      const std::string source = format(": t ( a -- b ) {} ;", body);
      const UCell serial = m->dictionary.nextSerial();
      CHECK(squeeze(seen(m, source)) == squeeze(source));
      CHECK(faultsFrom(m, serial) == "");
    }
  }
}

TEST_CASE("SEE shows control words of the user's as they were written") {
  TestMachine m;
  REQUIRE(m.run(R"(
    "times" "unclosed times" FRAME-KIND times-kind
    : close-times  times-kind ";" CS> DROP POSTPONE LOOP ;
    : times  0 LIT, POSTPONE ?DO NEXT-SLOT ['] close-times times-kind >CS ; IMMEDIATE
    : unless  ]] 0= IF [[ ; IMMEDIATE
    : later-if  POSTPONE IF ;
    : letter?  ]] DUP [[ CHAR LIT, ]] = IF [[ ; IMMEDIATE
    : cond  0 ; IMMEDIATE
    : or-else  1+ >R POSTPONE ELSE R> ; IMMEDIATE
    : thens  0 ?DO POSTPONE THEN LOOP ; IMMEDIATE
    : unrolled  0 ?DO ]] DUP IF 1- THEN [[ LOOP ;
    : doubled  POSTPONE 2* AS-WRITTEN ; IMMEDIATE
    : five  5 ; IMMEDIATE)")
              .code == 0);
  const UCell serial = m->dictionary.nextSerial();
  for (const std::string_view body :
       {"3 times 7 . ;", "unless 1 ENDIF", "[ later-if ] 1 THEN", "letter? x 1 THEN", "[ 2 unrolled ]",
        "cond IF 1 or-else IF 2 or-else 3 thens", "[ HOLE, ] JMP IF THEN [ FILL-HOLE ]", "ASSERT( 1 )",
        "8 MEM+DO I . LOOP", "DO -1 -LOOP", "IFX ELSEX ENDIFX", "1 doubled"}) {
    const std::string source = format(": t {} ;", body);
    CHECK(squeeze(seen(m, source)) == source);
  }
  CHECK(seen(m, ": t five LITERAL IF THEN ;") == ": t 5 IF THEN ;\n");
  CHECK(std::regex_match(squeeze(seen(m, ": t unless THEN ;  : unless ;")),
                         std::regex(R"(: t \[ \$\w+ \( unless \) EXECUTE \] THEN ;)")));
  CHECK(seen(m, ": maker : ]] IF 1 THEN ; [[ ;  maker t") ==
        "\\ Made by maker.\n: t [ 3 ADDRESS, ] J=0 1 ;\n");
  CHECK(faultsFrom(m, serial) == "");
}

TEST_CASE("SEE names the word that made a word") {
  TestMachine m;
  CHECK(seen(m, "BEGIN-STRUCTURE t FIELD: x FIELD: y END-STRUCTURE") ==
        "\\ Made by BEGIN-STRUCTURE.\n16 CONSTANT t\n");
  CHECK(seen(m, "", "y") == "\\ Made by FIELD:.\n: y 8 + ;\n");
  CHECK(seen(m, "8 BUFFER: t  0 t !") == "\\ Made by BUFFER:.\nCREATE t  8 ALLOT\n");
  CHECK(seen(m, "CREATE t 5 ,") == "CREATE t  5 ,\n");
  CHECK(seen(m, ": counter 0 VALUE ;  counter t") == "\\ Made by counter.\n0 VALUE t\n");
}

TEST_CASE("SEE needs no source, and any base will do") {
  TestMachine m;
  m.run("0 VALUE v  DEFER d  : line SOURCE >IN @ /STRING  SOURCE NIP >IN ! ;");
  const UCell serial = m->dictionary.nextSerial();
  for (const std::string_view body : bodies)
    REQUIRE(m.run(format("line : t {} ;\nEVALUATE", body)).code == 0);
  for (const Cell base : {10, 2, 16, 36}) {
    const std::vector<Xt> words = colonWords(*m, serial);
    m->user().base = base;
    CHECK(faultsFrom(m, serial) == "");
    m->compiler.forget(colonWords(*m, words.back()->serial + 1).front());
  }
}

TEST_CASE("SEE indents what does not fit on a line") {
  TestMachine m;
  CHECK(seen(m, ": t ( n -- ) 0 ?do i case 1 of .\" one\" endof 2 of .\" two\" endof endcase loop cr ; "
                "immediate") == ": t ( n -- )\n"
                                "  0 ?DO\n"
                                "    I\n"
                                "    CASE\n"
                                "      1 OF .\" one\" ENDOF\n"
                                "      2 OF .\" two\" ENDOF\n"
                                "    ENDCASE\n"
                                "  LOOP\n"
                                "  CR ; IMMEDIATE\n");
}

TEST_CASE("SEE reaches words that their names no longer find") {
  TestMachine m;
  const UCell serial = m->dictionary.nextSerial();
  CHECK(seen(m, "VOCABULARY aside  ALSO aside DEFINITIONS : h ; FORTH DEFINITIONS aside : t h ; PREVIOUS") ==
        "ALSO aside\n: t h ;\nPREVIOUS\n");
  CHECK(std::regex_match(seen(m, ": t t ;"), std::regex(R"(: t \[ \$\w+ \( t \) COMPILE, \] ;\n)")));
  CHECK(seen(m, ": t 7 ;  0 CONSTANT 7") == ": t #7 ;\n");
  CHECK(squeeze(seen(m, ": t {: a :} SCOPE {: a dup :} ENDSCOPE a DUP ;")) ==
        ": t {: a :} SCOPE {: _a _dup :} ENDSCOPE a DUP ;");
  m.run(": u 8 MEM+DO I . LOOP ;  \"a b\" NEXTNAME : 1 ;  : w [ LATESTXT ] LITERAL [ 0e 0e F/ ] FLITERAL ;");
  CHECK(faultsFrom(m, serial) == "");
}

TEST_CASE("SEE of the other kinds of word") {
  TestMachine m;
  CHECK(seen(m, "-3 CONSTANT t") == "-3 CONSTANT t\n");
  CHECK(seen(m, "1 VALUE t  2 TO t") == "2 VALUE t\n");
  CHECK(seen(m, "VARIABLE t  ' + t !") == "VARIABLE t  ' + t !\n");
  CHECK(seen(m, "CREATE t 1 , 2 , 3 C,") == "CREATE t  1 ,  2 ,  3 C,\n");
  CHECK(seen(m, "CREATE t 800 ALLOT  t 800 ERASE") == "CREATE t  800 ALLOT\n");
  CHECK(seen(m, "CREATE t 1 C, 2 C,  CREATE next-word") == "CREATE t  1 C,  2 C,\n");
  for (const std::string source : {"1 -2 2CONSTANT t", "1.5e FCONSTANT t", "MARKER t", "VOCABULARY t"})
    CHECK(seen(m, source) == source + "\n");
  CHECK(seen(m, "1 2 2VALUE t  3 4 TO t") == "3 4 2VALUE t\n");
  CHECK(seen(m, "1e FVALUE t  2.5e TO t") == "2.5e FVALUE t\n");
  CHECK(seen(m, "DEFER t") == "DEFER t\n");
  CHECK(seen(m, "' DUP IS t") == "DEFER t  ' DUP IS t\n");
  CHECK(seen(m, "SYNONYM t SWAP") == "' SWAP ALIAS t\n");
  CHECK(seen(m, "", "DUP").starts_with("\\ DUP ( x -- x x ) is a primitive."));
  const std::string child = seen(m, ": adder CREATE , DOES> @ + ;  5 adder t");
  CHECK(child == "\\ Made by adder.\n:NONAME @ + ;\nCREATE t  5 ,  SET-DOES>\n");
  CHECK(m.run(child + "1 t .").output == "6 ");
  CHECK(m.run("SEE nothing-of-the-kind").code == -13);
}

TEST_CASE("SEE of every colon word of the boot dictionary compiles to the same :S") {
  TestMachine m;
  CHECK(colonWords(*m).size() > 300);
  CHECK(faultsFrom(m, 0) == "");
}

TEST_CASE("SEE and SEE-THREADED have something to say of every word") {
  TestMachine m;
  const std::vector<Xt> words(m->dictionary.words().begin(), m->dictionary.words().end());
  for (const Xt word : words) {
    for (const std::string_view tool : {"XT-SEE", "XT-SEE-THREADED"}) {
      const Result result = m.run(format("{} {}", toCell(word), tool));
      CHECK_MESSAGE((result.code == 0 && result.output.ends_with('\n')), std::string(word->name()));
    }
  }
}

TEST_CASE("SEE of random programs compiles to the same :S") {
  CHECK(rc::check([](std::uint64_t seed) {
    TestMachine m(atLevel(0));
    const UCell serial = m->dictionary.nextSerial();
    m.run(std::string(randomPrelude) + "\n" + randomProgram(seed, 4));
    RC_ASSERT(colonWords(*m, serial).size() >= 4U);
    RC_ASSERT(faultsFrom(m, serial) == "");
  }));
}

TEST_CASE("SEE of random jumps, which need not nest, compiles to the same :S") {
  constexpr std::string_view words[] = {
      "IF",    "IF",    "ELSE",   "THEN",    "THEN",      "AHEAD",         "BEGIN",        "UNTIL",
      "AGAIN", "WHILE", "REPEAT", "DO",      "?DO",       "LOOP",          "LOOP",         "LEAVE",
      "CASE",  "OF",    "ENDOF",  "ENDCASE", "?OF",       "CONTOF",        "WHEN",         "IFX",
      "THENX", "ELIFX", "ELSEX",  "ENDIFX",  "NEXT-CASE", "TRY",           "RESTORE",      "IFERROR",
      ";",     ";",     "DROP",   "1",       "EXIT",      "[ 1 CS-ROLL ]", "[ 2 CS-ROLL ]"};
  TestMachine m(atLevel(0));
  // A word that does not fit where it falls is passed over, and at the end only closers are tried.
  m.run(": attempt ( c-addr u -- ) ['] EVALUATE CATCH IF 2DROP THEN ] ;");
  const Xt attempt = m->dictionary.find("attempt");
  const std::regex opener("[?]?(IF|AHEAD|BEGIN|WHILE|DO|CASE|OF|WHEN|IFX|TRY)");
  int finished = 0;
  CHECK(rc::check([&](std::uint64_t seed) {
    std::mt19937_64 random(seed);
    for (int round = 0; round < 8; ++round) {
      const UCell serial = m->dictionary.nextSerial();
      m.run(": t");
      for (int i = 0; i < 400 && m->compiler.openCount() != 0; ++i) {
        const std::string_view word = words[random() % std::size(words)];
        const bool opens = std::regex_match(word.begin(), word.end(), opener);
        if ((i > 40 && opens) || (i <= 40 && word == ";" && m->compiler.structureCount() == 0))
          continue;
        m->pushTransient(word);
        m->engine.execute(attempt);
      }
      m->interpreter.quit();
      finished += static_cast<int>(colonWords(*m, serial).size());
      RC_ASSERT(faultsFrom(m, serial) == "");
    }
  }));
  CHECK(finished > 100);
}

TEST_CASE("SEE-THREADED lists the cells with their arrows") {
  TestMachine m(atLevel(0));
  const auto listing = [&](const std::string& code) {
    const std::string text = m.run(code + "\nSEE-THREADED t").output;
    return std::regex_replace(text, std::regex(R"(\$[0-9A-F]{8,})"), "@");
  };
  const std::string loop = listing(": t BEGIN DUP WHILE 1- REPEAT ;");
  CHECK(
      (loop ==
           "t\n  @ +-> DUP\n  @ |   J=0\n  @ |+-   @\n  @ ||  1-\n  @ ||  JMP\n  @ ++-   @\n  @  +> EXIT\n" ||
       loop ==
           "t\n  @ ┌─▸ DUP\n  @ │   J=0\n  @ │┌─   @\n  @ ││  1-\n  @ ││  JMP\n  @ └┼─   @\n  @  └▸ EXIT\n"));
  CHECK(listing(": u ; : t u 5 ;") ==
        "t\n  @  (CALL)\n  @    @, the code of u\n  @  (LIT)\n  @    5\n  @  EXIT\n");
  CHECK(listing(": maker CREATE DOES> @ ;  maker t") == "t pushes @ and runs\n  @  @\n  @  EXIT\n");
  CHECK(listing("1 CONSTANT t") == "t has no threaded code: it is a constant\n");
}

} // namespace boreal::test
