// The stacks as the translation of one instruction sees them: it pops values, asks for registers and pushes.
#pragma once

#include "kernel/native/translator/builder.hpp"

namespace boreal::native {

/// A register is free if no stack item needs it and the current instruction has not been given it.
class Allocator {
public:
  Allocator(Builder& builder, RegisterSet usable) : builder_(builder), usable_(usable) {}

  /// The registers of the last instruction's operands are free again.
  void nextInstruction() {
    held_ = shared_ = 0;
    ++clock_;
  }

  /// Never at home: such an item is loaded. Floats says which kind of register a local is wanted in.
  Value peek(StackId stack, int depth, bool floats = false);
  Value pop(StackId stack = DataStack);
  /// Reads an item that is not known to exist, so that an underflow faults.
  void drop(StackId stack = DataStack);
  void push(const Value& value, StackId stack = DataStack);
  void push(Reg reg) { push(Value::in(reg), isFloat(reg) ? FloatStack : DataStack); }
  void set(StackId stack, int depth, const Value& value);
  /// Takes items and puts some back: output i is input sources[i], both counted from the bottom.
  void shuffle(StackId stack, int taken, std::span<const Cell> sources);

  Reg inRegister(const Value& value, bool floats = false);
  Reg popRegister(StackId stack = DataStack) { return inRegister(pop(stack), stack == FloatStack); }
  Operand operand(const Value& value);
  /// A flag becomes a register, and a sum stays.
  Address address(const Value& value);
  Reg fresh(bool floats = false);
  /// For the result of one action: an operand's register if nothing else needs it, or else a fresh one.
  Reg reuse(Reg first, Reg second = Reg::None);

  /// Makes every value simple.
  void settle();
  /// Stores a stack's items and forgets them.
  void sendHome(StackId stack);

  [[nodiscard]] RegisterSet usable() const { return usable_; }

  State state;

private:
  void hold(RegisterSet registers);
  void evict(StackId stack, int depth);
  void spill(RegisterSet candidates);

  Builder& builder_;
  RegisterSet usable_;
  /// The registers of this instruction's values, and those that more than one of them needs.
  RegisterSet held_ = 0;
  RegisterSet shared_ = 0;
  std::uint32_t clock_ = 0;
  std::array<std::uint32_t, 64> lastUse_{};
};

/// The cell registers or the float registers.
constexpr RegisterSet registersOfKind(bool floats) {
  return floats ? ~RegisterSet{0} << 32 : ~RegisterSet{0} >> 32;
}

} // namespace boreal::native
