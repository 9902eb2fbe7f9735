// Small graphs, written by hand.
#pragma once

#include "kernel/native/translator/builder.hpp"

#include <algorithm>

namespace boreal::native {

class Sketch : public Builder {
public:
  /// It holds every constant and every address.
  static constexpr Processor processor{.holdsConstant = [](const Action&) { return true; },
                                       .holdsAddress = [](const Action&) { return true; }};

  Sketch() : Builder(processor) { clear(); }

  Reg argument(int number) { return make({.act = Act::Receive, .b = Operand(Cell{number})}); }
  Reg number(Cell value) { return compute(Value::constant(value)); }
  Reg fetch(const Address& address) { return load(address, Op::Fetch, true); }
  void put(const Address& address, Reg value) { store(address, Value::in(value)); }

  /// These end the block, and the next one is opened by begin().
  void jump(BlockId target, const Registers& arguments = {}) {
    add({.act = Act::Jump, .label = target});
    graph[block].arguments = arguments;
  }
  /// To the next block if a is zero, and else to the one after it.
  void fork(Reg a) {
    add({.act = Act::Branch, .a = a, .label = block + 1});
    graph[block].next = block + 2;
  }
  void finish(Reg result) {
    add({.act = Act::Return, .a = result});
    graph.survey();
  }

  Registers begin(std::size_t parameters = 0) {
    Registers& made = graph[open(false)].parameters;
    while (made.size() < parameters)
      made.push_back(graph.fresh());
    return made;
  }

  [[nodiscard]] std::ptrdiff_t count(Act act, BlockId id) const {
    return std::ranges::count(graph[id].actions, act, &Action::act);
  }
  [[nodiscard]] std::ptrdiff_t count(Act act) const {
    std::ptrdiff_t total = 0;
    for (BlockId id = 0; id < graph.size(); ++id)
      total += count(act, id);
    return total;
  }
};

} // namespace boreal::native
