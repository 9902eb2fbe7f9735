// Adds actions to a graph, and makes registers of values.
#pragma once

#include "kernel/native/graph/graph.hpp"
#include "kernel/native/translator/state.hpp"

namespace boreal::native {

inline constexpr int cellBits = 64;

class Builder {
public:
  explicit Builder(const Processor& processor) : processor_(processor) {}

  /// Starts again, in the entry block.
  void clear();
  /// Goes on in a new block.
  BlockId open(bool cold);

  /// A constant or an address that the processor cannot hold in the action is first put into registers.
  void add(Action action);
  /// Gives the action a new register for its result.
  Reg make(Action action, bool floats = false);
  Reg operate(Op op, Reg a, Operand b = {});
  /// Floats says which kind of register is wanted. The bits are the same in both.
  Reg compute(const Value& value, bool floats = false);
  /// 1 for a true flag, and 0 for a false one.
  Reg bitOf(const Value& flag);
  Operand operand(const Value& value);
  Reg load(const Address& address, Op fetch, bool mayFault);
  /// Stores a cell or a float.
  void store(const Address& address, const Value& value);

  /// How many of the low bits of a value may be set.
  [[nodiscard]] int widthOf(const Value& value) const;
  void narrow(Reg reg, int width);
  /// The flag is a test of a register that holds 1 for true and 0 for false.
  [[nodiscard]] bool isBit(const Value& flag) const;

  /// How many actions there are.
  [[nodiscard]] std::size_t size() const { return size_; }

  Graph graph;
  /// Where actions go, and the site that they get.
  BlockId block = 0;
  std::uint32_t site = noSite;

private:
  void takeApartAddress(Action& action);
  void moveToRegister(Address& address, Cell part);

  Processor processor_;
  std::vector<std::uint8_t> widths_;
  std::size_t size_ = 0;
};

} // namespace boreal::native
