// The moves between two states, checked by carrying them out on a model of the registers.

#include "kernel/native/translator/merge.hpp"

#include <doctest/doctest.h>

#include <map>
#include <numeric>

namespace boreal::native {
namespace {

State holding(std::initializer_list<Value> items) {
  State state;
  state[DataStack].items = items;
  return state;
}

Value inRegister(int number) { return Value::in(cellRegister(number)); }

std::vector<Action> movesBetween(const State& from, const State& to) {
  Builder builder;
  REQUIRE(conform(from, to, builder));
  Listing listing;
  builder.finish(listing);
  return listing.actions;
}

} // namespace

TEST_CASE("every permutation of registers is reached without touching memory") {
  std::array<int, 4> order{};
  std::iota(order.begin(), order.end(), 0);
  const State from = holding({inRegister(0), inRegister(1), inRegister(2), inRegister(3)});
  while (std::next_permutation(order.begin(), order.end())) {
    std::map<Reg, int> registers;
    for (int i = 0; i < 4; ++i)
      registers[cellRegister(i)] = 100 + i;
    for (const Action& move : movesBetween(from, holding({inRegister(order[0]), inRegister(order[1]),
                                                          inRegister(order[2]), inRegister(order[3])}))) {
      REQUIRE(move.act == Act::Compute);
      registers[move.d] = registers.at(move.address.base);
    }
    for (int i = 0; i < 4; ++i)
      CHECK(registers[cellRegister(order[i])] == 100 + i);
  }
}

TEST_CASE("paths keep a constant that they agree on, and a register for one that they do not") {
  const State first = holding({Value::constant(7), Value::constant(1)});
  const State second = holding({Value::constant(7), inRegister(2)});
  const State common = commonState(std::array{&first, &second}, 0xFF);
  CHECK(common[DataStack].get(1).sameAs(Value::constant(7)));
  CHECK(common[DataStack].get(0).sameAs(inRegister(2)));
  CHECK(movesBetween(second, common).empty());
  CHECK(movesBetween(first, common).size() == 1);
}

TEST_CASE("a state that needs another constant is refused") {
  Builder builder;
  CHECK_FALSE(conform(holding({Value::constant(1)}), holding({Value::constant(2)}), builder));
}

} // namespace boreal::native
