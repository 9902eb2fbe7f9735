#include "tests/native/near_misses.hpp"

#include "tests/optimiser/edges.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>

namespace boreal::test {

const char* const nearMissPrelude = R"(
  spot 1+ constant spot+1  spot 7 + constant spot+7  spot 8 + constant spot+8  spot 7 - constant spot-7
  : cell[] 1 and cells + ;  : next[] cell[] 8 + ;  : byte[] 1 and + 8 + ;  : half[] 1 and 2* + ;
  : wild 0 hide ;  : plus + ;  : zero? 0= ;  : spent fuel 0= ;
)";

namespace {

/// A, B and C are locals, and P is one that holds SPOT. Five items lie on the stack, and each shape adds one.
/// Only what is in lower case, or a plain number, is changed. At "__" something may come in between.
constexpr std::string_view shapes[] = {
    // The peephole.
    "a -1 and 0 or 1 * 0 rshift",
    "a 3 + 5 + 2 *",
    "a 6 and 3 and",
    "a 3 - 2 lshift",
    "a 8 /",
    "a 8 mod",
    "a 4 /mod +",
    "$1 PICK $2 ROLL",
    "a 0 = 0=",
    "a b < 0= 0<>",
    "a b swap u< 0= if 3 else 4 then",
    "a b swap +",
    "a b swap drop",
    "a 5 nip",
    "a b 5 2DROP",
    "a 5 swap negate +",
    "a 9 swap 8 * +",
    "a b 3 + +",
    "a dup drop",
    "a rot rot",
    "a rot -rot",
    "over over +",
    "dup swap",
    "a >r __ r>",
    "a dup 0 < D>F F>S",
    "a 0 THROW",
    "a ?DUP IF 1+ ELSE 7 THEN",
    "a ?DUP ZERO? IF 7 THEN",
    "a 0 if 1+ then",
    // Jumps.
    "a if 0 else __ -1 then if b else c then",
    "a if else __ 1+ then b",
    "a if b if 1+ then else 2* then c",
    "a if BEGIN 1+ SPENT UNTIL else 2* then b",
    "a if 1 else b then if AHEAD THEN else 2* then c",
    "a if AHEAD BEGIN 1+ [ #1 CS-ROLL ] THEN 2* SPENT UNTIL then b",
    ("a if a b xor +TO C BEGIN 1+ BEGIN 2* [ #2 CS-ROLL ] THEN a b xor c * TO C "
     "SPENT UNTIL a b xor + SPENT UNTIL c"),
    "a b < if __ a b < if BUMP then else __ a b < if BUMP BUMP then then c",
    "a 1 = if BUMP then __ a 1 = if BUMP then c",
    ("a 0 = if #3 else a 1 = if #5 else a 2 = if #7 else a 3 = if #9 else a 4 = if b else c "
     "then then then then then"),
    "WILD @ a < if then b",
    "WILD @ DROP a",
    "WILD @ __ b spot ! a +",
    // Values that are known, or are made twice.
    "a b * __ a b * +",
    "a b < a b < 2* +",
    "a b < if a b xor else c then a b xor +",
    "a b UM* XOR a b M* XOR +",
    "a b 63 and lshift",
    "1 b lshift a and if 3 else 4 then",
    "a 1 5 LATE lshift and 0=",
    "a 255 and 1 + 511 and",
    "a 15 and b 15 and * 255 and",
    "a 60 rshift 3 lshift 127 and",
    "a 1 rshift 0 <",
    "a 7 and b 15 and or 15 and",
    "a 255 and 2 arshift 63 and",
    "a 1 rshift 10 mod 15 and",
    "a 0 10 UM/MOD +",
    "a 1 rshift b 1 rshift mod",
    "a 3 * 9 * b +",
    "a 17 * b 15 * +",
    "a 2 * 4 * b +",
    "a 3 + 5 = b +",
    "a 2 < a 2 = or",
    "a 1 = a 3 = or",
    "a 1 > a 4 < and",
    "a 1 <> b 2 <> or",
    "a b < 1 and",
    "a b < c and",
    "a b < b c < xor invert",
    "a b < negate",
    "a 0 b 0 D+ +",
    "a dup 0< b FM/MOD +",
    // Memory that is known, or is read late.
    "a spot ! __ spot @",
    "spot @ __ spot @ +",
    "a p ! __ p @",
    "5 spot ! spot @ a +",
    "a SPOT ! __ SPOT F@ F>S",
    "P A cell[] @ b P A next[] ! P A cell[] @ +",
    "a if b spot ! else __ b spot ! then spot @",
    "spot @ a if __ then spot @ +",
    "spot @ __ b 1 * +",
    "b spot @ __ -",
    "spot @ __ a < if BUMP then b",
    "b P A cell[] @ - a +",
    "a S>F SPOT+8 F! b S>F SPOT+8 F@ __ f- F>S",
    "b if p @ a and else 0 then if BUMP then c",
    "B IF P ELSE WILD THEN TO P B IF P @ else 0 then if BUMP then a",
    "a b < if a 1+ else b then",
    "c if a b < else a b < then",
    "a b < if b a TO B TO A then a b 2* +",
    "a S>F b S>F f< if a else b then",
    "a S>F #0 HIDE S>F F/ b S>F f< 0= if BUMP then c",
    // Loops.
    "0 #3 HIDE #0 DO spot @ + 3 * __ LOOP",
    "0 #3 HIDE #0 DO a b * + __ LOOP",
    "0 #3 #0 DO I + 3 * __ LOOP",
    "0 #3 HIDE #0 DO I #1 = if __ then spot @ + LOOP",
    "0 BEGIN a b < WHILE __ 1+ FUEL WHILE REPEAT 2* THEN",
    "0 #3 HIDE #0 DO #2 HIDE #0 DO a J xor + LOOP __ LOOP",
    "#3 HIDE #0 DO a b c TO B TO A TO C __ LOOP a b -",
    "#3 HIDE #0 DO rot swap 1+ LOOP a",
    "0 a b DO I + SPENT IF LEAVE THEN 1 +LOOP",
    "a b c DEPTH #-2 PLUS >R BEGIN #3 * + DEPTH R@ XOR WHILE REPEAT RDROP",
    "0 #3 HIDE #0 DO spot @ + TRY __ I THROW IFERROR DROP THEN ENDTRY a + LOOP",
};

/// A token may give way to any other of its row.
constexpr std::string_view alike[] = {
    "a|b|c|1",
    "dup|over|third",
    "swap|rot|-rot| ",
    "drop|nip",
    "+|-|*|and|or|xor|min|umax",
    "lshift|rshift|arshift|*",
    "/|mod",
    "=|<>|<|>|<=|>=|u<|u>|u<=|u>=|-",
    "0=|0<>|0<|negate|invert|abs",
    "if|0= if",
    "f<|f>|f=|f<=|f>=",
    "f-|f+|f*|fmin|fmax",
    "$0|$1|$2|$3|$4",
    "spot|spot+1|spot+7|spot+8|spot-7|p",
    "cell[]|next[]|byte[]|half[]",
    "@|c@|w@|sw@|l@|sl@",
    "!|+!|c!|w!|l!",
};

constexpr std::string_view inBetween =
    "c spot +!|c spot+7 c!|c spot-7 !|c p +!|a s>f spot f!|spot 40 c fill 1 +to c|p a 7 and c fill|"
    "spot+8 spot 40 move|c bump drop|1 +to a|c to b|a b um* to a to b|a 7 and xc-size to b|a s>f fatan f>s "
    "to a|"
    "1 spot +!@ drop|c if 1 spot +! then|a b 1 or 0 swap um/mod to b to a";

std::vector<std::string> othersFor(const std::string& token) {
  if (token == "__") {
    const std::vector<std::string_view> all = choicesIn(inBetween);
    return {all.begin(), all.end()};
  }
  if (token != "-" && token.find_first_not_of("-0123456789") == std::string::npos) {
    const Cell number = std::stoll(token);
    std::vector<std::string> others{"b"};
    for (const Cell other :
         {number - 1, number + 1, number / 2, -number, number + (Cell{1} << 32), INT64_MIN})
      others.push_back(std::to_string(other));
    return others;
  }
  for (const std::string_view row : alike)
    if (const std::vector<std::string_view> all = choicesIn(row); std::ranges::count(all, token) != 0)
      return {all.begin(), all.end()};
  return {};
}

std::string bodyOf(const std::vector<std::string>& tokens) {
  std::string body = "{: a b :} a b - spot hide {: c p :} 4 tank ! c b a c 1+ b 1+ ";
  for (const std::string& token : tokens)
    body += token == "__" ? "" : token + ' ';
  return body + "3 * + 5 * + 7 * + 9 * + 11 * +";
}

} // namespace

std::vector<std::string> shapesAndNearMisses() {
  std::vector<std::string> bodies;
  for (const std::string_view shape : shapes) {
    std::istringstream text{std::string(shape)};
    std::vector<std::string> tokens(std::istream_iterator<std::string>(text), {});
    bodies.push_back(bodyOf(tokens));
    for (std::string& token : tokens) {
      const std::string original = token;
      for (const std::string& other : othersFor(original))
        if ((token = other) != original)
          bodies.push_back(bodyOf(tokens));
      token = original;
    }
  }
  return bodies;
}

} // namespace boreal::test
