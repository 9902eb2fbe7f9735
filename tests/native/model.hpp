// What a listing means. The model carries it out with the primitives' own bodies, which are what -O0 runs.
#pragma once

#include "kernel/native/listing/listing.hpp"
#include "tests/support/test_machine.hpp"

namespace boreal::native {

/// The others need the runtime, so only Forth programs can try them.
bool isModelled(Act act);
/// One of each action that computes, tests, loads or stores, by its act, op and condition.
const std::vector<Action>& everyOperation();

class Model {
public:
  Model();

  /// A float is held as its bits. Memory is the process's own.
  Cell& operator[](Reg reg) { return registers_.at(static_cast<std::size_t>(reg)); }
  /// Returns false if it has not returned after so many jumps.
  bool run(const Listing& listing, int jumps = INT32_MAX);

  test::TestMachine machine{test::atLevel(0)};
  std::array<Cell, 64> frame{};
  /// What each Store has written, and what each operand in memory has read, since that may fault.
  std::vector<Cell> trace;

private:
  /// The inputs come in the order of the stack comment, floats first. The top result is the last.
  std::array<Cell, 2> apply(Op op, std::initializer_list<Cell> inputs);
  Cell valueOf(Reg reg) { return reg == Reg::None ? 0 : (*this)[reg]; }
  Cell sumOf(const Address& address);
  Cell operandOf(const Action& action);
  bool holds(const Action& action);
  void setBoth(const Action& action, Cell d, Cell e);
  void perform(const Action& action);

  std::array<Cell, static_cast<std::size_t>(Reg::Memory)> registers_{};
};

} // namespace boreal::native
