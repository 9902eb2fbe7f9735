// The choice of registers and the moves between them, checked by carrying them out on a model.

#include "kernel/native/allocator/allocator.hpp"
#include "kernel/native/allocator/moves.hpp"
#include "kernel/native/listing/passes.hpp"
#include "tests/native/sketch.hpp"

#include <doctest/doctest.h>

#include <map>
#include <numeric>

namespace boreal::native {
namespace {

/// Runs moves, subtractions and branches on zero.
struct ModelProcessor {
  Cell& operator[](const Place& place) { return cells[{place.base, place.offset}]; }
  Cell valueOf(const Operand& b) { return b.isConstant() ? b.constant : (*this)[{b.constant, b.reg}]; }

  void run(const Listing& listing) {
    const LabelUses uses(listing);
    for (std::size_t place = 0;
         place < listing.actions.size() && listing.actions[place].act != Act::Return;) {
      const Action& action = listing.actions[place++];
      if (action.act == Act::Compute || action.act == Act::Peek)
        (*this)[inRegister(action.d)] =
            action.makesConstant() ? action.address.offset : (*this)[action.address];
      else if (action.act == Act::Store)
        (*this)[action.address] = valueOf(action.b);
      else if (action.act == Act::Operate)
        (*this)[inRegister(action.d)] = valueOf(action.a) - valueOf(action.b);
      else if (action.act == Act::Jump ||
               (action.act == Act::Branch &&
                (valueOf(action.a) == 0) == (action.condition == Condition::Equal)))
        place = uses.placeOf(action.label);
    }
  }

  std::map<std::pair<Reg, Cell>, Cell> cells;
};

} // namespace

TEST_CASE("every permutation of registers and cells of the frame is reached") {
  const std::array places{inRegister(cellRegister(0)), inRegister(cellRegister(1)), inFrame(0), inFrame(1),
                          inRegister(cellRegister(2))};
  std::array<std::size_t, places.size()> order{};
  std::iota(order.begin(), order.end(), 0);
  while (std::next_permutation(order.begin(), order.end())) {
    ModelProcessor model;
    Moves moves;
    for (std::size_t i = 0; i < places.size(); ++i) {
      model[places[i]] = static_cast<Cell>(i);
      moves.push_back({places[order[i]], places[i]});
    }
    Listing listing;
    addMoves(listing.actions, moves);
    model.run(listing);
    for (std::size_t i = 0; i < places.size(); ++i)
      CHECK(model[places[order[i]]] == static_cast<Cell>(i));
  }
}

TEST_CASE("a loop that turns its values round gives the same result with any number of registers") {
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
    ModelProcessor model;
    model[inRegister(cellRegister(0))] = 7;
    model.run(listing);
    // The seventh turn starts with 393, 4093, 187 and 206.
    CHECK(model[inRegister(cellRegister(0))] == 393 + 93 - 206);
    CHECK((frame == 0) == (registers >= 6));
  }
}

} // namespace boreal::native
