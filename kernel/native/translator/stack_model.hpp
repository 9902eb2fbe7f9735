// The stacks as the translation of an instruction sees them: it pops values and pushes others.
#pragma once

#include "kernel/native/translator/builder.hpp"

namespace boreal::native {

class StackModel {
public:
  explicit StackModel(Builder& builder) : builder_(builder) {}

  /// Never at home: such an item is loaded. Floats says which kind of register a local is wanted in.
  Value peek(StackId stack, int depth, bool floats = false);
  Value pop(StackId stack = DataStack);
  /// Reads an item that is not known to exist, so that an underflow faults.
  void drop(StackId stack = DataStack);
  /// Faults unless the data stack has so many items. A load would also take the cell beneath it for one.
  void require(int items);
  void push(const Value& value, StackId stack = DataStack);
  void push(Reg reg) { push(Value::in(reg), isFloat(reg) ? FloatStack : DataStack); }
  void set(StackId stack, int depth, const Value& value);
  /// Takes items and puts some back: output i is input sources[i], both counted from the bottom.
  void shuffle(StackId stack, int taken, std::span<const Cell> sources);

  /// Copies of the value on the stacks take the register too.
  Reg inRegister(const Value& value, bool floats = false);
  Reg peekRegister(int depth) { return inRegister(peek(DataStack, depth)); }
  Reg popRegister(StackId stack = DataStack) { return inRegister(pop(stack), stack == FloatStack); }
  Operand operand(const Value& value);
  /// A flag becomes a register, and a sum stays.
  Address address(const Value& value);
  [[nodiscard]] bool holds(const Value& value) const;

  /// Puts the items from one depth to before another into memory too.
  void store(StackId stack, int from = 0, int to = INT16_MAX);
  void storeAll();
  /// Stores a stack's items, and will load them again.
  void sendHome(StackId stack);
  /// Moves the stack pointer so that the top item's home lies this many cells above it.
  void point(StackId stack, int offset = 0);

  State state;

private:
  Builder& builder_;
};

} // namespace boreal::native
