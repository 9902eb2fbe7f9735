#include "tests/optimiser/random_program.hpp"

#include "tests/optimiser/edges.hpp"

#include <cmath>
#include <tuple>
#include <utility>
#include <vector>

namespace boreal::test {

const char* const randomPrelude = R"(
create memory 256 allot  memory constant v0  0 value val  defer hook  variable vector
: adder create , does> @ + ;  5 adder five+  -77 adder less
: >at 127 and memory + ;  : out r> drop ;  : ?out if r> drop then ;
: push r> swap >r >r ;  : pull r> r> swap >r ;  : fails dup 3 and 0= 9 and throw 1+ ;
create table ' 1+ , ' negate , ' five+ , :noname 3 * ; , 
variable zero  : hide zero @ xor ;
create adders ' five+ , ' less ,  : send execute ;
: reset memory 256 erase  0 to val  ['] 1+ is hook  ['] invert vector ! ;
)";

namespace {

constexpr int mostItems = 16;

struct Phrase {
  std::string text;
  int in;
  int out;
  int floatsIn = 0;
  int floatsOut = 0;
};

/// Phrases with the same effect, between bars. <x> and <y> stand for edge values.
const Phrase phrases[] = {
    {"<x> +|<x> -|<x> swap -|<x> *|<x> and|<x> or|<x> xor|<x> min|<x> umax|<x> lshift|<x> rshift|<x> arshift|"
     "<x> swap lshift|<x> + <y> *|<x> + cells <y> +|<x> um* xor|<x> m* xor",
     1, 1},
    {"<x> =|<x> <|<x> u>|<x> + <y> <>|<x> <y> within|dup <x> >= swap <y> < and|dup <x> = swap <y> = or|"
     "<x> and if 3 else 4 then|<x> > if <x> else <y> then|<x> 2 or /|<x> 2 or mod|0 <x> 1 or um/mod xor|"
     "s>d <x> 2 or sm/rem xor",
     1, 1},
    {">at <x> - hide <x> + @|>at <x> - hide <x> + sw@|dup 4 * memory swap - <x> - hide swap 4 * + <x> + c@|"
     "15 and memory <x> - 3 arshift + hide cells <x> + 8 + l@|<x> over >at <y> - hide <y> + !|"
     "<x> over >at +!|<x> over >at w!|<x> over >at l!|dup >at 9 <x> fill",
     1, 1},
    {"+|-|*|and|or|xor|min|max|umin|umax|lshift|rshift|arshift|=|<>|<|>|<=|>=|u<|u>|u<=|u>=|nip|cells +|and "
     "0=",
     2, 1},
    {"1 or /|1 or mod|2dup < if swap then drop|= 1 and|swap 2* +|1 or 0 swap um/mod xor", 2, 1},
    {"negate|abs|invert|1+|1-|2*|2/|cells|cell+|0=|0<>|0<|0>|five+|less|hook|vector @ execute|['] abs "
     "execute",
     1, 1},
    {"7 /|-3 /|8 /|10 mod|16 mod|-5 mod|1000003 /|1 /|3 *|9 *|24 *|5 lshift|63 rshift|255 and|3 "
     "<|$123456789A mod",
     1, 1},
    {">at @|>at c@|>at w@|>at sw@|>at l@|>at sl@|15 and cells memory + @|dup 3 and cells table + @ execute",
     1, 1},
    {"?dup if 1+ else 5 then|?dup 0= if 9 then|depth >r ?dup depth r> > if + then", 1, 1},
    {"dup 0< if negate then|dup 1 and if 3 * 1+ else 2/ then|5 > if 1 else -1 then|dup 9 u< if drop 9 then",
     1, 1},
    // Tests that become one, and variables that a loop may or may not change.
    {"dup 3 = swap 5 = or|dup 4 <> swap 5 <> and|dup 2 >= swap 9 < and|dup 0< swap 7 u> or|log2|"
     "dup 0= val 0= and +|dup val <> v0 @ 3 <> or if 1+ then|15 and 0 swap 0 ?do val + loop|"
     "7 and 0 swap 0 ?do v0 @ + i memory i + c! loop|7 and 0 swap 0 ?do val + i 2 = if dup to val then loop|"
     "5 swap 1 and cells adders + @ send|val swap -|v0 @ -|val < if 2 else val then",
     1, 1},
    {"dup if drop >at @ else nip then dup if 1+ then|1 and if 8 + >at c@ 1 and else 0= then if 3 else val "
     "then|"
     "3 and v0 swap rot 3 and memory 8 + swap compare 0=|7 and swap 7 and v0 + swap v0 3 compare",
     2, 1},
    {"here swap , @ -8 allot|s>d d>f f>d xor|dup d>f f>d +|['] 1+ 3 0 do tuck execute swap loop drop", 1, 1},
    {"['] 1+ 3 0 do tuck execute nip ['] negate loop drop", 1, 1},
    {"dup >r try r> 1+ >r r@ 1 and throw 2 + iferror 2drop 3 then endtry r> +|1 n>r nr> drop|"
     "[: dup 3 and 0= 9 and throw 1+ ;] catch if drop 2 then|s\" 1 if 1+ then\" evaluate|0 <# #s #> nip",
     1, 1},
    {"dnegate|dabs|d2*|d2/|7 m+", 2, 2},
    {"2dup > if nip else drop then|dup if + else - then|over 3 and 0= if swap then -", 2, 1},
    {"4 pick 5 0 do xor loop|2over 3 0 do nip loop xor xor xor", 5, 1},
    {"dup|7 /mod|4 /mod|s>d|dup 5 +|0 pick", 1, 2},
    {"drop|.|to val|v0 !|v0 +!|v0 8 + c!|memory 24 + l!", 1, 0},
    {"swap|um*|m*|1 or /mod|1 roll|>r >r r> r>|2>r 2r@ 2drop 2r>", 2, 2},
    {"over|tuck|2dup +|1 pick", 2, 3},
    {"2dup|over over", 2, 4},
    {"2drop|>at !|>at c!|>at w!|>at +!|63 and memory + swap 31 and 7 fill|63 and memory + v0 rot 31 and move",
     2, 0},
    {"rot|-rot|2 roll", 3, 3},
    {"within|1 or >r drop s>d r> fm/mod xor|1 and pick nip nip", 3, 1},
    {"2swap|3 roll", 4, 4},
    {"2over", 4, 6},
    {"4 pick", 5, 6},
    {"d+|d-", 4, 2},
    {"val|v0 @|depth|true|false|s\" text\" nip", 0, 1},
    {"['] 2* is hook|['] five+ is hook|['] 1+ is hook|['] less vector !|['] hook vector !", 0, 0},
    {"s>f", 1, 0, 0, 1},
    {"1.5e|-0.25e|1e10", 0, 0, 0, 1},
    {"f+|f-|f*|fabs 1e f+ f/|fmin", 0, 0, 2, 1},
    {"fnegate|fabs|fabs fsqrt|floor|memory 160 + f! memory 160 + f@ 0 memory 160 + !", 0, 0, 1, 1},
    {"fdup", 0, 0, 1, 2},
    {"fswap", 0, 0, 2, 2},
    {"fover", 0, 0, 2, 3},
    {"frot", 0, 0, 3, 3},
    {"f>s", 0, 1, 1, 0},
    {"f<|f>|f=|f<=|f>=|f< 3 begin 1- dup 0= until drop|f> v0 @ if 1 else val 2* then drop", 0, 1, 2, 0},
    // Sums that are still pending when double arithmetic wants them.
    {"7 pick 7 pick + 6 pick 6 pick + 5 pick 5 pick + 4 pick 4 pick + d+|"
     "7 pick 7 pick + 6 pick 6 pick 2* + 5 pick 5 pick < 4 pick 4 pick + d-|"
     "7 pick 7 pick + 6 pick 6 pick + m* 5 pick 5 pick + 4 pick 4 pick + um* d+",
     8, 10},
    {"15 pick|11 pick 14 pick +", 16, 17},
    {"15 roll|9 roll|dup 7 and roll|3 0 do i 5 + roll loop", 16, 16},
    // Loops whose depth varies.
    {"depth >r dup 3 and 0 ?do dup i + loop begin depth r@ > while depth r@ - roll xor repeat rdrop|"
     "depth >r 1 2 3 4 begin depth r@ > while depth r@ - 1- roll drop repeat rdrop",
     1, 1},
    {"3 and dup >r 0 ?do i pick loop r> 0 ?do i 1 and roll + loop|3 and n>r nr> drop|drop 2 n>r 5 nr> drop "
     "rot drop",
     4, 3},
    {"sp@ @ +|sp@ 1 swap +! 2*|dup sp@ cell+ @ + xor|sp@ >r 1 2 r> sp!|push 3 0 do i drop loop pull", 1, 1},
    {"s>d 7 fm/mod|s>d -7 sm/rem|3 m* 1000 sm/rem|0 10 um/mod|0 16 um/mod|5 -9 */mod|1 3 um/mod|"
     "0 $FFFFFFFFFFFFFFF1 um/mod|-1 m* 5 fm/mod",
     1, 2},
    {"255 and 1+ >r s>d r> sm/rem|255 and 257 - >r s>d r> fm/mod|1 or 0 swap um/mod|7 and 3 - 1 or /mod", 2,
     2},
    // A store must be seen through any address that may be the same.
    {"v0 @ -rot >at ! v0 @ -|v0 ! v0 1+ c! v0 @|>at tuck ! dup @ 5 rot c!|>at dup @ -rot tuck +! @ +|"
     "to val if val else val 1+ then|v0 ! if 1 v0 +! then v0 @|memory 8 + c! memory 7 + ! memory 8 + c@",
     2, 1},
    {"dup v0 @ < if drop v0 @ then|3 0 do val 3 * i + + loop|dup 3 and 0 ?do dup 5 * 7 xor v0 +! loop|"
     "dup 1 and if val else v0 @ then +|dup 0< over 9 > or 1 and +|dup 3 > over 20 < and if 1+ then|"
     "dup 63 and 48 + emit|16 allocate throw tuck ! dup @ swap free throw|['] five+ >body @ +|dup 1 and if "
     "['] less else table 2 cells + @ then >body @ +",
     1, 1},
    {"v0 memory 40 + 8 move|v0 1+ v0 16 move|v0 v0 3 + 5 move|memory 9 + 8 -1 fill|v0 3 erase|v0 0 1 fill|"
     "v0 4 memory 8 + 4 compare v0 +!",
     0, 0},
    {"1 swap lshift and 0=|63 and 1 swap lshift swap and if 3 else 4 then|127 and rshift|31 and lshift|"
     "31 and >r >at v0 swap r> move val|63 and >r >at r> -3 fill val|4 0 do rdrop 3 >r 1+ loop +|15 and v0 "
     "swap rot >at 9 compare",
     2, 1},
    {"fdepth|here 0 c, here swap - -1 allot", 0, 1},
    {"2 fpick|val 1 and fpick|0 fpick", 0, 0, 3, 4},
    {"fover fover f< if fswap then fdrop|fover fover f* frot frot f* f+", 0, 0, 2, 1},
    {"fround|fsin|fdup f0< if fnegate then|3 0 do 1.5e f* fdup fsin f+ loop", 0, 0, 1, 1},
    {"f>d", 0, 2, 1, 0},
    {"d>f", 2, 0, 0, 1},
};

class Generator {
public:
  explicit Generator(std::uint64_t seed) : chance_(seed) {}

  std::string program(int words) {
    for (int i = 0; i < words; ++i)
      define(format("w{}", i));
    text_ += "reset ";
    for (int round = 0; round < 4; ++round) {
      depth_ = floats_ = 0;
      use(defined_[defined_.size() - 1 - static_cast<std::size_t>(below(std::min(words, 3)))]);
    }
    if (below(16) == 0)
      heat();
    return text_;
  }

private:
  int below(int limit) { return chance_.below(limit); }
  void say(std::string_view text) { (text_ += text) += ' '; }

  /// Calls one of the first words, which are the cheapest, until the loop is translated.
  void heat() {
    depth_ = floats_ = 0;
    say(": hot 1100 0 do");
    use(defined_[static_cast<std::size_t>(below(std::min(static_cast<int>(defined_.size()), 2)))]);
    settle(0, 0);
    say("loop ; hot");
  }

  void number() {
    const int kind = below(8);
    say(format("{}", kind == 0 ? chance_.cell() : kind < 3 ? chance_.edge() : below(24) - 6));
    ++depth_;
  }

  void settle(int depth, int floats) {
    for (; floats_ > floats; --floats_, ++depth_)
      say("f>s");
    for (; floats_ < floats; ++floats_)
      say("2.5e");
    while (depth_ < depth)
      number();
    for (; depth_ > depth; --depth_)
      say(depth_ > 1 && below(4) != 0 ? "xor" : "v0 +!");
  }

  void use(const Phrase& phrase) {
    settle(std::max(depth_, phrase.in), std::max(floats_, phrase.floatsIn));
    const Cell x = chance_.edge();
    const Cell y = chance_.edge();
    say(withNumbers(chance_.choice(phrase.text), x, y));
    depth_ += phrase.out - phrase.in;
    floats_ += phrase.floatsOut - phrase.floatsIn;
  }

  void block(int nesting) {
    const std::size_t visible = locals_.size();
    if (nesting == 0 && mayHaveLocals_ && below(4) == 0)
      for (int count = 1 + below(70); count > 0; --count) {
        fetch();
        declare();
      }
    for (int count = below(nesting == 0 ? 16 : 7); count > 0; --count)
      statement(nesting);
    if (below(3) == 0)
      for (const auto& local : locals_) {
        read(local);
        settle(std::min(depth_, mostItems), std::min(floats_, mostItems));
      }
    locals_.resize(nesting == 0 ? locals_.size() : visible);
  }

  /// A block that leaves the depths as it found them.
  void evenBlock(int nesting) {
    const auto [depth, floats] = std::pair{depth_, floats_};
    block(nesting + 1);
    settle(depth, floats);
  }

  void conditional(int nesting) {
    use({"if|0< if|1 and if|3 > if|0= if|<x> < if|<x> and if", 1, 0});
    const auto [depth, floats] = std::pair{depth_, floats_};
    block(nesting + 1);
    if (mayExit_ && onReturnStack_ == 0 && below(4) == 0) {
      settle(current_.out, current_.floatsOut);
      // A word that left through OUT would skip the release of its locals.
      say(!mayHaveLocals_ && below(4) == 0 ? below(2) == 0 ? "out" : "val 1 or ?out exit" : "exit");
      std::tie(depth_, floats_) = std::pair{depth, floats};
    }
    const auto [depthAfter, floatsAfter] = std::pair{depth_, floats_};
    say("else");
    std::tie(depth_, floats_) = std::pair{depth, floats};
    block(nesting + 1);
    settle(depthAfter, floatsAfter);
    say("then");
  }

  void loop(int nesting) {
    const std::pair<const char*, const char*> forms[] = {
        {"3 and 0 ?do", "loop"},
        {"drop 3 0 do", "loop"},
        {"3 and 5 + 0 do", "3 +loop"},
        {"3 and 0 swap do", "-1 +loop"},
        {"3 and 1+ 0 do", "i 1 and 1+ +loop"},
        {"3 and <x> + <x> ?do", "loop"},
        {"drop <x> 2 + <x> do", "loop"},
        {"3 and <x> swap over + do", "-1 +loop"},
        {"1 and 1+ <y> * <x> + <x> do", "<y> +loop"},
        {"3 and >r begin r@ while", "r> 1- >r repeat rdrop"},
        {"3 and >r ahead begin 1 v0 +! [ 1 cs-roll ] then", "r> 1- dup >r 0< until rdrop"}};
    const int form = below(std::size(forms));
    const Cell start = chance_.edge();
    // A loop whose stride is 0 would not end.
    const Cell edge = chance_.edge();
    const Cell stride = edge == 0 ? 1 : edge;
    use({withNumbers(forms[form].first, start, stride), 1, 0});
    ++onReturnStack_;
    ++loops_;
    evenBlock(nesting);
    if (form < 9 && below(3) == 0)
      say("v0 @ i xor 3 and 0= if leave then");
    --onReturnStack_;
    --loops_;
    say(withNumbers(forms[form].second, start, stride));
  }

  void selection(int nesting) {
    const bool isLong = below(3) == 0;
    // The keys start at an edge, end at one, or lie round it.
    const UCell least = below(3) == 0 ? 0 : static_cast<UCell>(chance_.edge()) - below(3) * (isLong ? 4 : 1);
    use({format("{} and {} + case", isLong ? 15 : 3, static_cast<Cell>(least - below(2))), 1, 0});
    for (int clause = 0; clause < (isLong ? 8 : 3); ++clause) {
      say(format("{} of", static_cast<Cell>(least + (isLong ? below(9) : clause))));
      evenBlock(isLong ? 3 : nesting);
      say("endof");
    }
    say("endcase");
  }

  void call() {
    if (defined_.empty() || loops_ > 1)
      return;
    Phrase callee = defined_[static_cast<std::size_t>(below(static_cast<int>(defined_.size())))];
    const int way = below(6);
    if (way == 0)
      callee.text = format("['] {} execute", callee.text);
    if (way != 1 || callee.floatsIn != 0 || callee.floatsOut != 0) {
      use(callee);
      return;
    }
    // What a THROW leaves in place of the arguments is not specified.
    std::string repair;
    for (int i = 0; i < callee.in + callee.out; ++i)
      repair += i < callee.in ? " drop" : " 1";
    callee.text = format("['] {} catch ?dup if . {} then", callee.text, repair);
    use(callee);
  }

  /// Something that the translator cannot know.
  void fetch() {
    use({format("memory {0} + @|val {0} +|v0 @ {0} xor|val v0 @ {0} * +", 8 * below(16)), 0, 1});
  }

  void crowd() {
    for (const int wanted = 8 + below(mostItems - 7); depth_ < wanted;)
      fetch();
    for (const int wanted = below(2) * below(mostItems + 1); floats_ < wanted;)
      use({format("val {} + s>f", floats_), 0, 0, 0, 1});
  }

  /// The name of a float local starts with y.
  void declare() {
    const bool isFloat = below(4) == 0;
    const std::string& name = locals_.emplace_back(format("{}{}", isFloat ? 'y' : 'x', localCount_++));
    use({isFloat ? format("s>f {{ f: {} }}", name) : format("var {}", name), 1, 0});
  }

  void read(const std::string& name) { use(name[0] == 'y' ? Phrase{name, 0, 0, 0, 1} : Phrase{name, 0, 1}); }

  void local() {
    if (locals_.empty() || below(3) == 0) {
      declare();
      return;
    }
    const std::string& name = locals_[static_cast<std::size_t>(below(static_cast<int>(locals_.size())))];
    if (below(3) != 0)
      read(name);
    else
      use({format("to {0}|+to {0}", name), name[0] == 'y' ? 0 : 1, 0, name[0] == 'y' ? 1 : 0});
  }

  /// The guarded code has items of its own, since a THROW leaves those that it changed unspecified.
  void guarded(int nesting) {
    const auto [depth, floats] = std::pair{depth_, floats_};
    const int outerItems = std::exchange(onReturnStack_, 0);
    const bool mayExit = std::exchange(mayExit_, false);
    depth_ = floats_ = 0;
    say("try");
    block(nesting + 1);
    use({"fails", 1, 1});
    block(nesting + 1);
    settle(1, 0);
    say(below(2) == 0 ? "iferror 1+ then endtry" : "endtry-iferror negate then");
    std::tie(depth_, floats_, onReturnStack_, mayExit_) = std::tuple{depth + 1, floats, outerItems, mayExit};
  }

  void statement(int nesting) {
    const int choice = below(nesting < 3 ? 42 : 32);
    if (choice < 18 || depth_ > mostItems)
      use(phrases[below(std::size(phrases))]);
    else if (choice < 21)
      number();
    else if (choice < 25)
      call();
    else if (choice < 29 && mayHaveLocals_)
      local();
    else if (choice < 31)
      onReturnStack_ != 0 ? use({"r@", 0, 1}) : number();
    else if (choice == 31)
      below(4) == 0 ? use({"63 and 5 = 42 and throw|100 swap 31 and / drop|3 and 0 swap 0 ?do i swap 1+ loop "
                           "0 ?do v0 +! loop",
                           1, 0})
                    : number();
    else if (choice < 35)
      conditional(nesting);
    else if (choice < 38)
      loop(nesting);
    else if (choice == 38)
      selection(nesting);
    else if (choice == 39)
      guarded(nesting);
    else if (choice == 40)
      crowd();
    else
      stash(nesting);
  }

  void stash(int nesting) {
    use({">r", 1, 0});
    ++onReturnStack_;
    block(nesting + 1);
    --onReturnStack_;
    use({"r>", 0, 1});
  }

  void define(const std::string& name) {
    current_ = {name, below(5), below(5), below(6) / 4, below(6) / 4};
    std::tie(depth_, floats_) = std::pair{current_.in, current_.floatsIn};
    mayHaveLocals_ = below(2) == 0;
    say(format(": {}", name));
    // Only the loops of such a word can be translated.
    if (below(12) == 0)
      say("rp@ drop");
    block(0);
    locals_.clear();
    settle(current_.out, current_.floatsOut);
    text_ += ";\n";
    defined_.push_back(current_);
  }

  Chance chance_;
  std::string text_;
  std::vector<Phrase> defined_;
  Phrase current_{};
  std::vector<std::string> locals_;
  int localCount_ = 0;
  int depth_ = 0;
  int floats_ = 0;
  int onReturnStack_ = 0;
  int loops_ = 0;
  bool mayHaveLocals_ = false;
  bool mayExit_ = true;
};

} // namespace

std::string randomProgram(std::uint64_t seed, int words) { return Generator(seed).program(words); }

Outcome outcomeOf(TestMachine& machine, const std::string& program) {
  machine.run("marker forget-it");
  const Result result = machine.run(program);
  std::string outcome = format("code {}\noutput {}\nstack", result.code, result.output);
  for (const Cell item : machine.stack())
    outcome += format(" {}", item);
  for (Stacks& stacks = machine->stacks(); stacks.floatDepth() > 0;) {
    const Float item = stacks.popFloat();
    outcome += std::isnan(item) ? " nan" : format(" {}", item);
  }
  machine->stacks().clear();
  outcome +=
      "\nmemory " + machine.run(format("{} 0 do memory i + @ . 8 +loop forget-it", randomMemoryBytes)).output;
  return {result.code, outcome};
}

} // namespace boreal::test
