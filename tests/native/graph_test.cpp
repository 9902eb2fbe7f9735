// The passes over a graph, each alone.

#include "kernel/native/graph/passes.hpp"
#include "tests/native/sketch.hpp"

#include <doctest/doctest.h>

#include <functional>

namespace boreal::native {
namespace {

constexpr Address variable{0x1000};

/// Block 1 is a loop with a fixed parameter and a changing one, whose next value the body gives.
Sketch loopOf(const std::function<Reg(Sketch&, Reg, Reg)>& body) {
  Sketch s;
  const Reg first = s.argument(0);
  s.fetch(variable);
  s.jump(1, {first, first});
  const Registers items = s.begin(2);
  const Reg next = body(s, items[0], items[1]);
  s.fork(next);
  s.begin();
  s.jump(1, {items[0], next});
  s.begin();
  s.finish(next);
  return s;
}

/// Blocks 1 and 2 are the arms, which give block 3 its parameter.
Sketch diamondOf(const std::function<Reg(Sketch&, Reg)>& arm) {
  Sketch s;
  const Reg x = s.argument(0);
  s.fork(x);
  for (int i = 0; i < 2; ++i) {
    s.begin();
    s.jump(3, {arm(s, x)});
  }
  s.finish(s.begin(1)[0]);
  return s;
}

} // namespace

TEST_CASE("survey finds dominators and loops, also of a loop that is entered in the middle") {
  Sketch s;
  s.fork(s.argument(0));
  s.begin();
  s.jump(4);
  s.begin();
  s.jump(3);
  s.begin();
  s.jump(4);
  s.begin();
  s.jump(3);
  s.graph.survey();
  CHECK(s.graph[3].loopEnd == 4);
  CHECK(s.graph[4].loop == 3);
  CHECK(s.graph.dominates(0, 4));
  CHECK_FALSE(s.graph.dominates(2, 3));
}

TEST_CASE("dropFixedParameters keeps only what a loop changes") {
  Sketch s = loopOf([](Sketch& s, Reg fixed, Reg changing) { return s.operate(Op::Add, changing, fixed); });
  dropFixedParameters(s.graph);
  REQUIRE(s.graph[1].parameters.size() == 1);
  CHECK(s.graph[1].actions[0].a == s.graph[1].parameters[0]);
  CHECK(s.graph[1].actions[0].b.reg == s.graph[0].actions[0].d);
  CHECK(s.graph[2].arguments.size() == 1);
}

TEST_CASE("numberValues computes a value once, but takes none from the other arm") {
  Sketch s = diamondOf([](Sketch& s, Reg x) {
    const Reg square = s.operate(Op::Multiply, x, x);
    return s.operate(Op::Xor, square, s.operate(Op::Multiply, x, x));
  });
  numberValues(s.graph, Sketch::processor);
  CHECK(s.count(Act::Operate, 1) == 2);
  CHECK(s.count(Act::Operate, 2) == 2);
}

TEST_CASE("numberValues reloads a cell only after what may have changed it") {
  const auto loadsAfter = [](const std::function<void(Sketch&, Reg)>& between) {
    Sketch s;
    const Reg x = s.argument(0);
    s.put(variable, x);
    between(s, x);
    s.finish(s.fetch(variable));
    numberValues(s.graph, Sketch::processor);
    return s.count(Act::Load);
  };
  CHECK(loadsAfter([](Sketch&, Reg) {}) == 0);
  CHECK(loadsAfter([](Sketch& s, Reg x) { s.put({variable.offset + 8}, x); }) == 0);
  CHECK(loadsAfter([](Sketch& s, Reg x) { s.put({variable.offset + 7}, x); }) == 1);
  CHECK(loadsAfter([](Sketch& s, Reg x) { s.put({variable.offset - 7}, x); }) == 1);
  CHECK(loadsAfter([](Sketch& s, Reg x) { s.put({0, x}, x); }) == 1);
  CHECK(loadsAfter([](Sketch& s, Reg) { s.add({.act = Act::Call}); }) == 1);
  CHECK(loadsAfter([](Sketch& s, Reg) { s.add({.act = Act::Step, .op = Op::Move}); }) == 1);
}

TEST_CASE("numberValues tests one bit without a shift or a mask") {
  Sketch s;
  const Reg bits = s.argument(0);
  const Reg number = s.argument(1);
  const Reg mask = s.operate(Op::LShift, s.number(1), s.operate(Op::And, number, Operand(63)));
  s.finish(s.bitOf(Value::flag(Condition::AnyBits, mask, bits)));
  numberValues(s.graph, Sketch::processor);
  removeUnused(s.graph);
  REQUIRE(s.graph[0].actions.size() == 4);
  const Action& test = s.graph[0].actions[2];
  CHECK(test.condition == Condition::BitSet);
  CHECK(test.a == bits);
  CHECK(test.b.reg == number);
}

TEST_CASE("each turn of a loop reads a variable again, while what it computes from fixed values is hoisted") {
  Sketch s = loopOf([](Sketch& s, Reg fixed, Reg /*changing*/) {
    const Reg square = s.operate(Op::Multiply, fixed, fixed);
    return s.operate(Op::And, s.fetch(variable), square);
  });
  dropFixedParameters(s.graph);
  numberValues(s.graph, Sketch::processor);
  hoistInvariants(s.graph, false);
  CHECK(s.count(Act::Load, 1) == 1);
  CHECK(s.count(Act::Operate, 0) == 1);
  CHECK(s.count(Act::Operate, 1) == 1);
}

TEST_CASE("a variable is read before the loop only if neither the loop nor anyone else can change it") {
  const auto isHoisted = [](bool onlyWriter, const std::function<void(Sketch&, Reg)>& more) {
    Sketch s = loopOf([&](Sketch& s, Reg /*fixed*/, Reg changing) {
      const Reg next = s.operate(Op::Xor, changing, s.load(variable, Op::Fetch, false));
      more(s, next);
      return next;
    });
    hoistInvariants(s.graph, onlyWriter);
    return s.count(Act::Peek, 1) == 0;
  };
  CHECK(isHoisted(true, [](Sketch&, Reg) {}));
  CHECK(isHoisted(true, [](Sketch& s, Reg x) { s.put({variable.offset + 8}, x); }));
  CHECK_FALSE(isHoisted(false, [](Sketch&, Reg) {}));
  CHECK_FALSE(isHoisted(true, [](Sketch& s, Reg x) { s.put({variable.offset + 7}, x); }));
  CHECK_FALSE(isHoisted(true, [](Sketch& s, Reg x) { s.put({0, x}, x); }));
  CHECK_FALSE(isHoisted(true, [](Sketch& s, Reg) { s.add({.act = Act::Step, .op = Op::Move}); }));
}

TEST_CASE("takeOperandsFromMemory takes a load that has one use, but not past a store to its cell") {
  const auto loadsLeft = [](const std::function<Reg(Sketch&, Reg, Reg)>& use) {
    Sketch s;
    const Reg x = s.argument(0);
    s.finish(use(s, x, s.load(variable, Op::Fetch, false)));
    takeOperandsFromMemory(s.graph);
    return s.count(Act::Peek);
  };
  CHECK(loadsLeft([](Sketch& s, Reg x, Reg cell) { return s.operate(Op::Subtract, x, cell); }) == 0);
  CHECK(loadsLeft([](Sketch& s, Reg x, Reg cell) { return s.operate(Op::And, cell, x); }) == 0);
  CHECK(loadsLeft([](Sketch& s, Reg x, Reg cell) { return s.operate(Op::Subtract, cell, x); }) == 1);
  CHECK(loadsLeft([](Sketch& s, Reg /*x*/, Reg cell) { return s.operate(Op::And, cell, cell); }) == 1);
  CHECK(loadsLeft([](Sketch& s, Reg x, Reg cell) {
          s.put({0, x}, x);
          return s.operate(Op::And, x, cell);
        }) == 1);
}

TEST_CASE("selectWithoutJumps joins two tests round a load, unless the first guards its address") {
  for (const bool guards : {false, true}) {
    Sketch s;
    const Reg x = s.argument(0);
    const Reg other = s.argument(1);
    s.fork(x);
    s.begin();
    s.jump(3, {x});
    s.begin();
    s.jump(3, {s.fetch({8, guards ? x : other})});
    s.fork(s.begin(1)[0]);
    s.begin();
    s.add({.act = Act::Return, .a = x});
    s.begin();
    s.finish(other);
    selectWithoutJumps(s.graph);
    CHECK(s.count(Act::Branch) == (guards ? 2 : 1));
    // One chooses the address, and one the result.
    CHECK(s.count(Act::Select) == (guards ? 0 : 2));
  }
}

TEST_CASE("removeUnused drops a parameter that only feeds itself, and keeps a load that may fault") {
  Sketch s = loopOf([](Sketch& s, Reg fixed, Reg changing) {
    s.operate(Op::Negate, fixed);
    s.fetch({0, changing});
    return s.operate(Op::Abs, changing);
  });
  removeUnused(s.graph);
  CHECK(s.graph[1].parameters.size() == 1);
  CHECK(s.count(Act::Operate) == 1);
  CHECK(s.count(Act::Load, 1) == 1);
}

TEST_CASE("selectWithoutJumps takes arms that only compute, and never one that may fault") {
  Sketch sums = diamondOf([](Sketch& s, Reg x) { return s.operate(Op::Xor, x, Operand(Cell{s.block})); });
  selectWithoutJumps(sums.graph);
  CHECK(sums.count(Act::Branch) == 0);
  REQUIRE(sums.count(Act::Select) == 1);
  const std::vector<Action>& actions = sums.graph[0].actions;
  CHECK(actions[1].b.constant == 1);
  CHECK(actions[3].address.base == actions[1].d);

  Sketch loads = diamondOf([](Sketch& s, Reg x) { return s.fetch({0, x}); });
  selectWithoutJumps(loads.graph);
  CHECK(loads.count(Act::Branch) == 1);
}

} // namespace boreal::native
