// Random nests of all control structures print what a direct evaluation of their tree prints.
// For a long run: RC_PARAMS='seed=1 max_success=20000' build/tests/units -tc='random nests*'

#include "tests/control/compiler_text.hpp"

#include <doctest/doctest.h>
#include <rapidcheck.h>

namespace boreal::test {
namespace {

constexpr std::string_view nestPrelude = R"(
  VARIABLE dice  VARIABLE fuel
  : roll3 ( -- 0|1|2 )  dice @ 75 * 74 + 65537 MOD  DUP dice !  3 MOD ;
  : fuel? ( -- flag )  -1 fuel +!  fuel @ 0< 0= ;
)";

enum class Flow : std::uint8_t { Next, Leave, Exit };

struct World;

/// A subtree, as Forth and as what it means.
struct Nest {
  std::string text;
  std::function<Flow(World&)> run = [](World&) { return Flow::Next; };
};

struct World {
  Cell roll3() { return (dice = (dice * 75 + 74) % 65537) % 3; }
  bool hasFuel() { return --fuel >= 0; }
  Flow print(Cell number) {
    output += format("{} ", number);
    return Flow::Next;
  }

  const Nest& whole;
  Cell dice;
  /// Spent by RECURSE and by each turn of a BEGIN loop, so that every program ends.
  Cell fuel;
  Cell index = 0;
  std::string output{};
};

/// What surrounds a subtree.
struct Place {
  [[nodiscard]] Place inside() const { return {depth - 1, loops, atPrompt, inFamily}; }
  [[nodiscard]] Place insideLoop() const { return {depth - 1, loops + 1, atPrompt, inFamily}; }
  [[nodiscard]] Place insideFamily() const { return {depth - 1, loops, atPrompt, true}; }

  int depth;
  int loops;
  bool atPrompt;
  bool inFamily;
};

int below(int limit) { return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, limit)); }

Nest block(const Place& place);

/// Prints a number, from a varying count and kind of slots.
Nest padding() {
  const int n = below(100);
  const std::string texts[] = {format("{} .", n), format("\"{} \" type", n), format("{}e f>s .", n),
                               format("{} var v\nv .", n), format("( ; ) {} dup drop 0 + .", n)};
  return {texts[below(5)], [n](World& world) { return world.print(n); }};
}

Nest conditional(const Place& place) {
  const bool hasElse = below(2) != 0;
  const Nest yes = block(place.inside());
  const Nest no = hasElse ? block(place.inside()) : Nest{};
  const char* closer = (place.atPrompt || place.inFamily) && below(2) != 0 ? ";" : "then";
  return {format("roll3 if {} {} {} {}", yes.text, hasElse ? "else" : "", no.text, closer),
          [=](World& world) { return (world.roll3() != 0 ? yes : no).run(world); }};
}

Nest family(const Place& place, std::string_view opener, std::string_view guard) {
  const bool isIfx = opener == "ifx";
  std::vector<std::pair<Nest, Nest>> clauses(below(4));
  std::string text(opener);
  for (auto& [predicate, body] : clauses) {
    predicate = below(3) == 2 ? block(place.insideFamily()) : Nest{};
    body = block(place.insideFamily());
    const char* end = !isIfx ? ";" : &body == &clauses.back().second ? "" : "elifx";
    text += format(" {} roll3 2/ 5 * {} {} {}\n", predicate.text, guard, body.text, end);
  }
  const bool hasDefault = below(2) != 0;
  const Nest otherwise = hasDefault ? block(place.insideFamily()) : Nest{};
  text += format(" {} {} {}", isIfx && hasDefault ? "elsex" : "", otherwise.text, isIfx ? "endifx" : ";");
  return {text, [=](World& world) {
            for (const auto& [predicate, body] : clauses) {
              if (const Flow flow = predicate.run(world); flow != Flow::Next)
                return flow;
              if (world.roll3() == 2)
                return body.run(world);
            }
            return otherwise.run(world);
          }};
}

Nest standardCase(const Place& place) {
  std::vector<std::pair<int, Nest>> clauses(below(4));
  std::string text = "roll3 case";
  for (auto& [key, body] : clauses) {
    key = below(3);
    body = block(place.insideFamily());
    text += format(" {} of {} endof\n", key, body.text);
  }
  const Nest otherwise = block(place.insideFamily());
  return {format("{} drop {} 0 endcase", text, otherwise.text), [=](World& world) {
            const Cell selector = world.roll3();
            for (const auto& [key, body] : clauses)
              if (key == selector)
                return body.run(world);
            return otherwise.run(world);
          }};
}

Nest countedLoop(const Place& place) {
  const int turns = below(4);
  const int step = 1 + below(2);
  const Nest body = block(place.insideLoop());
  return {format("{} 0 {} {} {}", turns * step, turns == 0 || below(2) != 0 ? "?do" : "do", body.text,
                 step == 1 ? "loop" : "2 +loop"),
          [=](World& world) {
            const Cell outer = world.index;
            Flow flow = Flow::Next;
            for (Cell turn = 0; turn < turns && flow == Flow::Next; ++turn) {
              world.index = turn * step;
              flow = body.run(world);
            }
            world.index = outer;
            return flow == Flow::Leave ? Flow::Next : flow;
          }};
}

Nest beginLoop(const Place& place) {
  const bool hasWhile = below(2) != 0;
  const Nest first = block(place.inside());
  const Nest second = hasWhile ? block(place.inside()) : Nest{};
  return {format("begin {} roll3 fuel? and {} {} {}", first.text, hasWhile ? "while" : "0=", second.text,
                 hasWhile ? "repeat" : "until"),
          [=](World& world) {
            for (;;) {
              if (const Flow flow = first.run(world); flow != Flow::Next)
                return flow;
              if (const Cell roll = world.roll3(); !world.hasFuel() || roll == 0)
                return Flow::Next;
              if (const Flow flow = second.run(world); flow != Flow::Next)
                return flow;
            }
          }};
}

Nest earlyExit(const Place& place) {
  std::string text;
  for (int i = 0; i < place.loops; ++i)
    text += "unloop ";
  return {text + "exit", [](World&) { return Flow::Exit; }};
}

Nest recursion() {
  return {"fuel? if recurse then", [](World& world) {
            if (world.hasFuel())
              world.whole.run(world);
            return Flow::Next;
          }};
}

Nest leaf(const Place& place) {
  const int choice = below(16);
  if (choice == 15)
    return earlyExit(place);
  if (choice == 14 && !place.atPrompt)
    return recursion();
  if (choice >= 11 && place.loops > 0)
    return {"leave", [](World&) { return Flow::Leave; }};
  if (choice >= 7 && place.loops > 0)
    return {"i .", [](World& world) { return world.print(world.index); }};
  return padding();
}

Nest item(const Place& place) {
  switch (place.depth == 0 ? 0 : below(14)) {
  case 5: return {format("ahead {} then", block(place.inside()).text)};
  case 6: return conditional(place);
  case 7: return family(place, "when", "do");
  case 8: return family(place, "case", "of");
  case 9: return family(place, "ifx", "thenx");
  case 10: return standardCase(place);
  case 11: return beginLoop(place);
  case 12:
  case 13: return countedLoop(place);
  default: return leaf(place);
  }
}

Nest block(const Place& place) {
  std::vector<Nest> items(below(3) + place.depth / 3);
  std::string text;
  for (Nest& each : items) {
    each = item(place);
    text += each.text + " ";
  }
  return {text, [=](World& world) {
            for (const Nest& each : items)
              if (const Flow flow = each.run(world); flow != Flow::Next)
                return flow;
            return Flow::Next;
          }};
}

} // namespace

TEST_CASE("random nests of structures run as their tree says") {
  TestMachine plain(atLevel(0));
  TestMachine optimised(atLevel(1));
  TestMachine translated(atLevel(2, true));
  const auto machines = {&plain, &optimised, &translated};
  for (TestMachine* machine : machines)
    REQUIRE(machine->run(nestPrelude).errors == "");

  CHECK(rc::check([&] {
    const bool atPrompt = below(3) == 2;
    const Nest nest = block({.depth = 4, .loops = 0, .atPrompt = atPrompt, .inFamily = false});
    const std::string program = atPrompt ? format("1 if {} then", nest.text) : "nest";
    RC_LOG() << nest.text << "\n";
    for (TestMachine* machine : machines)
      RC_ASSERT(machine->run(atPrompt ? "" : format(": nest {} ;", nest.text)).errors == "");
    for (Cell dice = 0; dice < 8; ++dice) {
      World world{.whole = nest, .dice = dice, .fuel = 12};
      nest.run(world);
      for (TestMachine* machine : machines) {
        const Result result = machine->run(format("{} dice ! 12 fuel ! {}", dice, program));
        RC_ASSERT(result.errors == "");
        RC_ASSERT(result.output == world.output);
        RC_ASSERT(isAtRest(*machine));
      }
    }
  }));
}

} // namespace boreal::test
