// What the translator hands to a back end: simple three-address actions on numbered registers.
#pragma once

#include "kernel/code/op.hpp"

#include <vector>

namespace boreal::native {

/// Cell registers count from 0 and float registers from firstFloat. The back end says how many there are.
enum class Reg : std::uint8_t {
  Scratch = 31,
  FirstFloat = 32,
  FloatScratch = 63,
  /// The four stack pointers, in the order of StackId. They appear only as the base of an Address.
  DataPointer = 64,
  /// The running task. It too is only a base.
  TaskPointer = 68,
  None = 255
};

enum StackId : std::uint8_t { DataStack, FloatStack, ReturnStack, LocalsStack };
inline constexpr std::array allStacks{DataStack, FloatStack, ReturnStack, LocalsStack};

constexpr Reg cellRegister(int number) { return static_cast<Reg>(number); }
constexpr Reg pointerOf(StackId stack) {
  return static_cast<Reg>(static_cast<int>(Reg::DataPointer) + stack);
}
constexpr bool isFloat(Reg reg) { return reg >= Reg::FirstFloat && reg <= Reg::FloatScratch; }

using RegisterSet = std::uint64_t;
constexpr RegisterSet bit(Reg reg) {
  return reg < Reg::DataPointer ? RegisterSet{1} << static_cast<int>(reg) : 0;
}

/// Calls pass this many stack items at most, in the first cell registers, the top item in register 0.
inline constexpr int mostArguments = 3;

/// Each is followed or preceded by its opposite.
enum class Condition : std::uint8_t {
  Equal,
  NotEqual,
  Less,
  GreaterEqual,
  Greater,
  LessEqual,
  Below,
  AboveEqual,
  Above,
  BelowEqual,
  NoBits, ///< Of the two operands' bitwise and.
  AnyBits,
  FloatLess,
  NotFloatLess,
  FloatLessEqual,
  NotFloatLessEqual,
  FloatEqual,
  NotFloatEqual,
};
constexpr Condition opposite(Condition condition) {
  return static_cast<Condition>(static_cast<int>(condition) ^ 1);
}

/// A register, or with none a constant that fits 32 bits.
struct Operand {
  Operand() = default;
  Operand(Reg reg) : reg(reg) {}
  explicit Operand(Cell constant) : constant(static_cast<std::int32_t>(constant)) {}

  static constexpr bool fits(Cell constant) { return constant == static_cast<std::int32_t>(constant); }
  [[nodiscard]] bool isConstant() const { return reg == Reg::None; }

  Reg reg = Reg::None;
  std::int32_t constant = 0;
};

/// base + (index << shift) + offset. Either register may be missing.
struct Address {
  static constexpr int widestShift = 3;

  Cell offset = 0;
  Reg base = Reg::None;
  Reg index = Reg::None;
  std::uint8_t shift = 0;

  bool operator==(const Address&) const = default;
};

using LabelId = std::int32_t;
inline constexpr LabelId noLabel = -1;

enum class Act : std::uint8_t {
  Bind,     ///< label is here.
  BindLoop, ///< The same, at the head of a loop.
  Jump,
  Branch,    ///< To label, if a and b meet the condition.
  Switch,    ///< To entry a minus the address's offset of table b, or to label if there is no such entry.
  Compare,   ///< Tests a and b for the ComputeIfs that follow.
  ComputeIf, ///< As Compute, if the condition holds: that of the Compare, or its opposite.
  SetFlag,   ///< d = -1 if they do, else 0.
  SetBit,    ///< d = 1 if they do, else 0.
  Compute, ///< d = the address itself: a move, a constant or a sum. For a float register, a move or its bits.
  Load,    ///< d = what the fetch op reads at the address.
  Store,   ///< Writes b at the address as the store op does, or adds it for +!.
  Probe,   ///< Reads at the address, so that it faults if it must.
  Adjust,  ///< Adds the address's offset to its stack pointer. It may use the scratch register.
  Operate, ///< d = a op b, or op a. (LOCAL@) and (FLOCAL@) move bits between the two kinds of register.
  Multiply, ///< d and e = the low and high half of a op b, for UM* and M*. d may be missing.
  /// d and e = the floored quotient and remainder of a and b, which is not 0. Either may be missing.
  /// Goes to label if the quotient is wanted and does not fit.
  Divide,
  DivideWide, ///< The same, unsigned, with the dividend's high half in the address's base. The quotient fits.
  Call,       ///< Calls the machine code at the address's offset.
  Execute,    ///< Calls the native code of the xt in register 1, or else the runtime's resolver.
  ExecuteLast, ///< The same, as a jump.
  Serve,       ///< Calls the runtime service b, with the address's offset as its argument.
  Step,        ///< Calls the Step of op, for the instruction at the address's offset.
  Return,
  Unreachable, ///< The call before does not return.
  CheckRoom,   ///< Goes to label if the processor's stack is nearly full.
  Mark,        ///< Notes this place under the number b. It makes no code.
};

struct Action {
  Act act;
  Op op = Op::Label;
  Condition condition = Condition::Equal;
  Reg d = Reg::None;
  Reg e = Reg::None;
  Reg a = Reg::None;
  Operand b = {};
  LabelId label = noLabel;
  Address address = {};

  [[nodiscard]] bool binds() const { return act == Act::Bind || act == Act::BindLoop; }
  [[nodiscard]] bool fallsThrough() const {
    return act != Act::Jump && act != Act::Switch && act != Act::Return && act != Act::ExecuteLast &&
           act != Act::Unreachable;
  }
};

struct Listing {
  std::vector<Action> actions;
  LabelId labelCount = 0;
  std::vector<std::vector<LabelId>> tables;
};

} // namespace boreal::native
