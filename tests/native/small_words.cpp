#include "tests/native/small_words.hpp"

namespace boreal::test {
namespace {

constexpr std::string_view anyComparison = "=|<>|<|>|<=|>=|u<|u>|u<=|u>=";
constexpr std::string_view anyOperator = "+|+|-|*|and|or|xor|min|max|umin|umax|lshift|rshift|arshift";

struct Tokens {
  std::string_view choices;
  int in;
  int out;
};

constexpr Tokens phraseTokens[] = {
    {"<x>|<y>", 0, 1},
    {"0|1|-1|2|4|8", 0, 1},
    {anyOperator, 2, 1},
    {anyComparison, 2, 1},
    {"swap|swap|swap|um*|m*|1 roll|>r r>", 2, 2},
    {"negate|abs|invert|1+|1-|2*|2/|cells|cell+|log2|0=|0=|0<>|0<|0>|0 roll|s>d d>f f>s", 1, 1},
    {"<x> +|<y> +|<x> *|<x> and|<y> or|<x> xor|<x> /|<y> mod|<x> lshift|<y> rshift|<x> arshift|<x> swap -", 1,
     1},
    {"255 and|15 and|$FFFFFFFF and|1 rshift|60 rshift|3 lshift|8 /|7 /|10 mod|3 *|-1 *|7 and spot + c@", 1,
     1},
    {"if 1 else 0 then|?dup if 3 + else 5 then|?dup 0= if 6 then|dup if then|dup if 2* then", 1, 1},
    {"if 1+ then|if else 3 * then|nip|drop|/|mod", 2, 1},
    {"dup|0 pick|s>d|4 /mod|<x> /mod|dup 0<", 1, 2},
    {"over|tuck|1 pick", 2, 3},
    {"rot|-rot|2 roll", 3, 3},
    {"2drop|within|sm/rem mix|fm/mod mix|um/mod mix", 3, 1},
    {"2 pick|third", 3, 4},
    {"3 pick", 4, 5},
    {"d+|d-", 4, 2},
};

/// In a rule, a name between braces stands for any choice of that name's rule. The first choice of each
/// leads to an end.
constexpr std::pair<std::string_view, std::string_view> grammar[] = {
    {"comparison", anyComparison},
    {"operator", anyOperator},
    {"small", "0|0|1|2|3|-1"},
    {"local", "a|a|b|b|c"},
    {"float", "r|s|t"},
    {"byte", "0|0|0|8|8|1|7|-1|-7|-8|4"},
    {"address", "spot {byte} +|spot {byte} +|spot|p|p {byte} +|{local} 1 and cells spot +|{local} 7 and p +"},
    {"fetch", "@|@|@|@|c@|w@|sw@|l@|sl@"},
    {"store", "!|!|!|+!|c!|w!|l!"},
    {"atom", "{local}|{local}|{local}|{small}|{address} {fetch}|spot @"},
    {"value", "{atom}|{atom}|{atom} {atom} {operator}|{value} {value} {operator}|{value} <x> {operator}|<y>|"
              "{test} 0<>|{test} if {atom} else {atom} then|{local} {local} {comparison} 1 and|"
              "{local} {local} um* {operator}|{local} {local} 2 or 1 rshift /mod {operator}|{float} f>s|"
              "{local} {local} 1 or 0 swap um/mod {operator}|ok if q @ else {local} then"},
    {"simple", "a b {comparison}|a b {comparison}|{local} {small} {comparison}|{local} {small} {comparison}|"
               "{atom} {atom} {comparison}|{local}|{local} 0=|{local} <x> {comparison}|{local} {local} and|"
               "1 {local} lshift {local} and|{float} {float} f<|{float} {float} f=|{small}"},
    {"test",
     "{simple}|{simple}|{simple}|{simple} {simple} and|{simple} {simple} or|{test} 0=|"
     "{test} if {test} else 0 then|{test} if -1 else {test} then|ok if q @ 1 and else 0 then|"
     "ok 0= if {small} else q c@ 2 and then|{test} if {small} else {small} then|{value} ?dup if else 0 then"},
    {"step", "{value} to {local}|{value} to {local}|{value} {address} {store}|{atom} {address} {store}|"
             "{value} h mix to h|{atom} h 3 * + to h|1 +to h|a b to a to b|a b c to b to a to c|"
             "r s t to s to r to t|{float} {local} s>f f+ to {float}|{float} {address} f! {atom} +to h|"
             "{address} {local} 7 and {atom} fill|spot 8 + {address} {local} 3 and move|{address} 3 erase|"
             "{local} bump to {local}|{float} fatan to {float}|{local} xc-size +to h|{others}"},
    {"others", "d e to d to e|e f g to f to e to g|d a + to d|e f xor g + to g|a d to a to d"},
    {"arm", "{step}|{step}|{steps}| "},
    {"clause", "{local} {key} = if {step} else|a {key} = if {step} else|a {key} <> if"},
    {"key", "0|1|2|3|4|5|-1"},
    {"statement",
     "{step}|{step}|{step}|{test} if {arm} then|{test} if {arm} then|{test} if {arm} else {arm} then|"
     "{local} 3 and 0 ?do {steps} i +to h loop|3 0 do {steps} {test} if leave then loop|"
     "5 hide 0 do spot @ h 3 * + to h {step} loop|"
     "begin fuel while {steps} repeat|begin {test} while {steps} fuel while repeat {arm} then|"
     "begin {steps} fuel while {test} until then|"
     "begin a 4 u< while a 1+ to a {test} if {others} then repeat|"
     "{clause} {clause} {clause} {clause} {clause} {clause} {step} then then then then then then"},
    {"steps", "{step}|{statement}|{step} {step}|{statement} {step}|{step} {statement}"},
    {"part", "{statement}|{statement}|{statement}|{statement}|{test} if {step} h exit then"},
};

void expand(std::string_view text, int depth, Chance& chance, std::string& out) {
  constexpr int deepest = 9;
  constexpr std::size_t longest = 900;
  for (std::size_t open = 0; (open = text.find('{')) != std::string_view::npos;) {
    const std::size_t close = text.find('}');
    const std::string_view name = text.substr(open + 1, close - open - 1);
    const std::string_view rule =
        std::ranges::find(grammar, name, [](const auto& it) { return it.first; })->second;
    out += text.substr(0, open);
    const bool mustEnd = (depth > deepest || out.size() > longest) && rule.starts_with('{');
    expand(mustEnd ? choicesIn(rule).front() : chance.choice(rule), depth + 1, chance, out);
    text.remove_prefix(close + 1);
  }
  out += text;
}

} // namespace

std::string randomPhrase(Chance& chance) {
  std::string text = "over 5 + hide over 3 and 2swap";
  int depth = 4;
  for (int count = 2 + chance.below(9); count > 0; --count) {
    const Tokens tokens = chance.among(phraseTokens);
    if (tokens.in > depth)
      continue;
    (text += ' ') += chance.choice(tokens.choices);
    depth += tokens.out - tokens.in;
  }
  for (; depth > 1; --depth)
    text += " 31 * xor";
  const Cell x = chance.edge();
  return withNumbers(text, x, chance.edge());
}

/// Q is a wild address unless OK is true. Locals that are not read at the end are dead sooner.
std::string randomStatements(Chance& chance) {
  std::string text = "{: a b :} a b - a 1+ b 2* a 3 * b 7 + 0 {: c d e f g h :} b 1 and 0<> {: ok :} "
                     "spot b 2 and cells + ok and hide spot a 8 and + {: q p :} "
                     "a s>f b s>f 0.5e {: f: r f: s f: t :} 9 tank ! ";
  expand("{part} {part} {part} h ", 0, chance, text);
  for (const std::string_view rest :
       {"a 3 * + b 5 * + c 7 * + ", "d + e 3 * + f 5 * + g 7 * + ", "r s f- t f* f>s + "})
    text += chance.below(3) != 0 ? rest : "";
  const Cell x = chance.edge();
  return withNumbers(text, x, chance.edge());
}

} // namespace boreal::test
