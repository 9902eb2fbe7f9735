// The passes over a listing, each alone.

#include "kernel/native/listing/passes.hpp"
#include "tests/native/model.hpp"
#include "tests/optimiser/edges.hpp"

#include <doctest/doctest.h>

#include <algorithm>

namespace boreal::native {
namespace {

constexpr Reg first = cellRegister(0);
constexpr Reg second = cellRegister(1);

Action bind(LabelId label) { return {.act = Act::Bind, .label = label}; }
Action jump(LabelId label) { return {.act = Act::Jump, .label = label}; }
Action set(Cell value) { return {.act = Act::Compute, .d = second, .address = {value}}; }
Action unless(Cell value, LabelId label) {
  return {
      .act = Act::Branch, .condition = Condition::NotEqual, .a = first, .b = Operand(value), .label = label};
}
const Action leave{.act = Act::Return};
const Action load{.act = Act::Load, .op = Op::Fetch, .d = second, .address = {0, first}};

Listing listingOf(std::vector<Action> actions) {
  Listing listing;
  listing.actions = std::move(actions);
  listing.labelCount = 32;
  return listing;
}

std::vector<Act> actsOf(const Listing& listing) {
  std::vector<Act> acts;
  for (const Action& action : listing.actions)
    acts.push_back(action.act);
  return acts;
}

Listing chain(std::initializer_list<Cell> keys) {
  std::vector<Action> actions;
  LabelId label = 0;
  for (const Cell key : keys) {
    actions.insert(actions.end(), {unless(key, label), set(key * 10), leave, bind(label)});
    ++label;
  }
  actions.insert(actions.end(), {set(-1), leave});
  return listingOf(actions);
}

/// Any tests and jumps among two registers with small values. The stores show which way was taken.
Listing randomListing(test::Chance& chance) {
  const LabelId labels = 2 + chance.below(6);
  const auto reg = [&] { return chance.below(4) == 0 ? second : first; };
  const auto number = [&] { return Cell{chance.below(6)}; };
  std::vector<Action> actions;
  Action usual = unless(1, 0);
  usual.condition = static_cast<Condition>(chance.below(4));
  usual.b = chance.below(2) == 0 ? second : usual.b;
  for (LabelId label = 0; label < labels; ++label) {
    actions.push_back({.act = chance.below(3) == 0 ? Act::BindLoop : Act::Bind, .label = label});
    for (int count = chance.below(6); count > 0; --count) {
      Action test{.act = Act::Branch, .a = reg(), .label = chance.below(labels + 1)};
      switch (chance.below(12)) {
      case 0: actions.push_back({.act = Act::Compute, .d = reg(), .address = {number()}}); break;
      case 1: actions.push_back({.act = Act::Compute, .d = reg(), .address = {1, reg()}}); break;
      case 2:
        actions.push_back({.act = Act::Multiply, .op = Op::UMStar, .e = reg(), .a = first, .b = first});
        break;
      case 3:
      case 4:
        actions.push_back({.act = Act::Store,
                           .op = Op::Store,
                           .b = Operand(std::ssize(actions)),
                           .address = {0, Reg::FramePointer}});
        break;
      case 5: actions.push_back(jump(test.label)); break;
      case 6:
        for (int key = 0; key < 6; ++key)
          actions.push_back({.act = Act::Branch,
                             .condition = chance.below(8) == 0 ? Condition::NotEqual : Condition::Equal,
                             .a = chance.below(8) == 0 ? second : first,
                             .b = Operand(number() + key),
                             .label = chance.below(labels + 1)});
        break;
      case 7:
      case 8:
      case 9:
        usual.label = test.label;
        actions.push_back(usual);
        break;
      default:
        test.condition = static_cast<Condition>(chance.below(4));
        test.b = chance.below(2) == 0 ? Operand(number() / 3) : test.a == first ? second : first;
        if (chance.below(4) == 0)
          std::tie(test.b, test.address) = std::pair{Reg::Memory, Address{cellSize, Reg::FramePointer}};
        actions.push_back(test);
      }
    }
  }
  actions.insert(actions.end(), {bind(labels), leave});
  Listing listing = listingOf(actions);
  listing.labelCount = labels + 1;
  return listing;
}

} // namespace

TEST_CASE("the passes over a listing keep what any listing does") {
  Model model;
  test::Chance chance(2012);
  // A listing that is still running after so many jumps is not compared.
  const auto outcome = [&](const Listing& listing, Cell input, int jumps) {
    model[first] = input % 6;
    model[second] = input / 6;
    if (!model.run(listing, jumps))
      return std::vector<Cell>{};
    model.trace.insert(model.trace.end(), {model[first], model[second]});
    return model.trace;
  };
  for (int round = 0; round < 3000; ++round) {
    const Listing original = randomListing(chance);
    Listing listing = original;
    improve(listing);
    for (Cell input = round % 2; input < 24; input += 2)
      if (const std::vector<Cell> expected = outcome(original, input, 10); !expected.empty())
        REQUIRE_MESSAGE(outcome(listing, input, 100) == expected, "round ", round);
  }
}

TEST_CASE("tidyJumps turns a branch over a jump round, and drops what nothing reaches") {
  Listing listing =
      listingOf({unless(1, 0), jump(1), set(5), bind(0), load, bind(1), jump(2), bind(2), load, leave});
  tidyJumps(listing);
  CHECK(actsOf(listing) == std::vector{Act::Branch, Act::Load, Act::Bind, Act::Load, Act::Return});
  CHECK(listing.actions[0].condition == Condition::Equal);
  CHECK(listing.actions[0].label == listing.actions[2].label);
}

TEST_CASE("skipKnownTests drops a test that has just been made, until its register changes") {
  Listing repeated = listingOf({unless(1, 0), load, unless(1, 0), leave, bind(0), load, leave});
  CHECK(skipKnownTests(repeated));
  CHECK(std::ranges::count(actsOf(repeated), Act::Branch) == 1);

  const Action change{.act = Act::Operate, .op = Op::Negate, .d = first, .a = first};
  Listing changed = listingOf({unless(1, 0), change, unless(1, 0), leave, bind(0), load, leave});
  CHECK_FALSE(skipKnownTests(changed));
}

TEST_CASE("skipKnownTests sends a jump past a test whose result it knows") {
  Listing listing =
      listingOf({unless(1, 0), {.act = Act::Call}, bind(0), unless(1, 1), load, bind(1), leave});
  CHECK(skipKnownTests(listing));
  CHECK(listing.actions[0].label == 1);
}

TEST_CASE("tidyJumps survives a ring of jumps") {
  Listing ring = listingOf({bind(0), jump(1), bind(1), jump(0)});
  tidyJumps(ring);
  CHECK(ring.actions.back().act == Act::Jump);
}

TEST_CASE("useJumpTables sends each key where its first test would") {
  Listing listing = chain({3, 4, 6, 7, 4, 9});
  listing.actions[17] = set(99);
  REQUIRE(useJumpTables(listing));
  tidyJumps(listing);
  REQUIRE(listing.actions[0].act == Act::Switch);
  CHECK(listing.actions[0].address.offset == 3);
  const LabelUses uses(listing);
  std::vector<Cell> results;
  for (const LabelId label : listing.tables[0])
    results.push_back(listing.actions[uses.placeOf(label) + 1].address.offset);
  CHECK(results == std::vector<Cell>{30, 40, -1, 60, 70, -1, 90});
}

TEST_CASE("useJumpTables leaves short and sparse chains alone") {
  for (Listing listing : {chain({1, 2, 3}), chain({1, 2, 3, 4, 100000})})
    CHECK_FALSE(useJumpTables(listing));
}

TEST_CASE("rotateLoops leaves one branch in each turn of a loop that tests first") {
  Listing listing =
      listingOf({{.act = Act::BindLoop, .label = 0}, load, unless(1, 1), set(5), jump(0), bind(1), leave});
  rotateLoops(listing);
  REQUIRE(actsOf(listing) == std::vector{Act::Bind, Act::Load, Act::Branch, Act::BindLoop, Act::Compute,
                                         Act::Load, Act::Branch, Act::Bind, Act::Return});
  CHECK(listing.actions[6].condition == Condition::Equal);
  CHECK(listing.actions[6].label == listing.actions[3].label);
}

} // namespace boreal::native
