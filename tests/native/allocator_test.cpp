// The choice of registers and the moves between them, checked by carrying them out on a model.

#include "kernel/native/allocator/allocator.hpp"
#include "kernel/native/allocator/moves.hpp"
#include "tests/native/model.hpp"
#include "tests/native/sketch.hpp"
#include "tests/optimiser/edges.hpp"

#include <doctest/doctest.h>

namespace boreal::native {

TEST_CASE("any moves among registers, cells of the frame and constants are done as if at once") {
  Model model;
  test::Chance chance(2012);
  const auto cellAt = [&](const Place& place) -> Cell& {
    return place.base == Reg::FramePointer ? model.frame[place.offset / cellSize] : model[place.base];
  };
  const std::array<std::array<Place, 5>, 2> places{{
      {inRegister(cellRegister(0)), inRegister(cellRegister(1)), inFrame(0), inFrame(1), inFrame(2)},
      {inRegister(Reg::FirstFloat), inRegister(cellRegister(33)), inFrame(3), inFrame(4), inFrame(5)},
  }};
  for (int round = 0; round < 2000; ++round) {
    Moves moves;
    for (const bool floats : {false, true}) {
      for (const Place& to : places[floats ? 1 : 0]) {
        cellAt(to) = chance.cell();
        const Place from =
            chance.below(10) == 0 ? Place{chance.edge()} : chance.among(places[floats ? 1 : 0]);
        moves.insert(moves.nth(chance.below(moves.size() + 1)), {to, from, floats});
      }
    }
    std::vector<std::pair<Place, Cell>> expected;
    for (const Move& move : moves)
      expected.emplace_back(move.to, move.from.isConstant() ? move.from.offset : cellAt(move.from));
    Listing listing;
    addMoves(listing.actions, moves);
    listing.actions.push_back({.act = Act::Return});
    model.run(listing);
    REQUIRE(std::ranges::all_of(expected, [&](const auto& end) { return cellAt(end.first) == end.second; }));
  }
}

TEST_CASE("a loop that turns its values round gives the same result with any number of registers") {
  Model model;
  for (int registers = 3; registers <= 8; ++registers) {
    Sketch s;
    const Reg count = s.argument(0);
    const Reg fixed = s.operate(Op::Subtract, count, Operand(100));
    s.jump(1, {count, s.number(1), s.number(20), s.number(300), s.number(4000)});
    const Registers p = s.begin(5);
    const Reg left = s.operate(Op::Subtract, p[0], Operand(1));
    const Reg changed = s.operate(Op::Subtract, p[1], fixed);
    s.fork(left);
    s.begin();
    s.jump(4);
    s.begin();
    s.jump(1, {left, p[2], p[3], p[4], changed});
    s.begin();
    s.finish(s.operate(Op::Subtract, changed, p[4]));

    Listing listing;
    const std::uint32_t frame = allocateRegisters(s.graph, {.usable = (RegisterSet{1} << registers) - 1});
    layOut(s.graph, listing);
    model[cellRegister(0)] = 7;
    model.run(listing);
    // The seventh turn starts with 393, 4093, 187 and 206.
    CHECK(model[cellRegister(0)] == 393 + 93 - 206);
    CHECK((frame == 0) == (registers >= 6));
  }
}

} // namespace boreal::native
