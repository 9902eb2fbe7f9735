// What a back end encodes: simple three-address actions on numbered registers.
#pragma once

#include "kernel/code/op.hpp"
#include "kernel/native/listing/foreign_call.hpp"

#include <vector>

namespace boreal::native {

/// The processor's cell registers count from 0, and its float registers from FirstFloat. The back end says
/// how many there are. A virtual register is set in one place only; an odd one holds a float.
enum class Reg : std::uint32_t {
  /// Any action may overwrite the scratch register of either kind, unless it only moves a value.
  Scratch = 31,
  FirstFloat = 32,
  FloatScratch = 63,
  /// The four stack pointers, in the order of StackId. They appear only as the base of an Address.
  DataPointer = 64,
  /// The running task, and the translation's frame on the processor's stack. They too are only bases.
  TaskPointer = 68,
  FramePointer = 69,
  /// As the operand b of an Operate or a Branch: the cell at the action's address.
  Memory = 70,
  None = 255,
  FirstVirtual = 256
};

enum StackId : std::uint8_t { DataStack, FloatStack, ReturnStack, LocalsStack };
inline constexpr std::array allStacks{DataStack, FloatStack, ReturnStack, LocalsStack};

constexpr Reg cellRegister(Cell number) { return static_cast<Reg>(number); }
constexpr Reg pointerOf(StackId stack) {
  return static_cast<Reg>(static_cast<int>(Reg::DataPointer) + stack);
}
constexpr bool isStackPointer(Reg reg) { return reg >= Reg::DataPointer && reg < Reg::TaskPointer; }
constexpr bool isVirtual(Reg reg) { return reg >= Reg::FirstVirtual; }
constexpr bool isFloat(Reg reg) {
  return isVirtual(reg) ? static_cast<std::uint32_t>(reg) % 2 != 0
                        : reg >= Reg::FirstFloat && reg <= Reg::FloatScratch;
}
/// Virtual registers of both kinds are counted together, from 0.
constexpr std::size_t numberOf(Reg reg) {
  return (static_cast<std::size_t>(reg) - static_cast<std::size_t>(Reg::FirstVirtual)) / 2;
}

using RegisterSet = std::uint64_t;
constexpr RegisterSet bit(Reg reg) {
  return reg < Reg::DataPointer ? RegisterSet{1} << static_cast<int>(reg) : 0;
}
/// The cell registers or the float registers.
constexpr RegisterSet registersOfKind(bool floats) {
  return floats ? ~RegisterSet{0} << 32 : ~RegisterSet{0} >> 32;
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
  BitClear, ///< The bit of the first operand that the second numbers, modulo 64.
  BitSet,
  FloatLess,
  NotFloatLess,
  FloatLessEqual,
  NotFloatLessEqual,
  FloatEqual,
  NotFloatEqual,
  FloatApart, ///< One is less than the other.
  NotFloatApart,
};
constexpr Condition opposite(Condition condition) {
  return static_cast<Condition>(static_cast<int>(condition) ^ 1);
}

/// The same comparison of cells, with its operands exchanged.
constexpr Condition mirrored(Condition condition) {
  const auto number = static_cast<int>(condition);
  return condition < Condition::Less ? condition
                                     : static_cast<Condition>(number + (number / 2 % 2 != 0 ? 2 : -2));
}

/// Sums of constants wrap round, as Forth's do.
constexpr Cell wrappedSum(Cell a, Cell b) {
  return static_cast<Cell>(static_cast<UCell>(a) + static_cast<UCell>(b));
}
constexpr Cell wrappedDifference(Cell a, Cell b) {
  return static_cast<Cell>(static_cast<UCell>(a) - static_cast<UCell>(b));
}

/// A register, or with none a constant. With the frame pointer, the constant is the offset of a cell in the
/// frame.
struct Operand {
  Operand() = default;
  Operand(Reg reg) : reg(reg) {}
  explicit Operand(Cell constant) : constant(constant) {}

  [[nodiscard]] bool isConstant() const { return reg == Reg::None; }
  bool operator==(const Operand&) const = default;

  Reg reg = Reg::None;
  Cell constant = 0;
};

/// base + (index << shift) + offset. Either register may be missing.
struct Address {
  /// Beyond this the translator shifts by an action of its own.
  static constexpr int widestShift = 3;

  Cell offset = 0;
  Reg base = Reg::None;
  Reg index = Reg::None;
  std::uint8_t shift = 0;

  [[nodiscard]] bool isConstant() const { return base == Reg::None && index == Reg::None; }
  bool operator==(const Address&) const = default;
};

using LabelId = std::int32_t;
inline constexpr LabelId noLabel = -1;

enum class Act : std::uint8_t {
  // Functions of their operands that cannot fail.
  Compute, ///< d = the address itself: a move, a constant or a sum. For a float register, a move or its bits.
  Operate, ///< d = a op b, or op a. (LOCAL@) and (FLOCAL@) move bits between the two kinds of register.
  Select,  ///< d = the address's base if a and b meet the condition, else its index.
  SetFlag, ///< d = -1 if they do, else 0.
  SetBit,  ///< d = 1 if they do, else 0.
  Multiply, ///< d and e = the low and high half of a op b, for UM* and M*. Either may be missing.

  // These too can be left out if nothing needs their results.
  /// d and e = the quotient, rounded towards zero, and the remainder of a and b, which is not 0 or -1.
  Divide,
  DivideWide, ///< The same, unsigned, with any high half in the address's base. The quotient fits.
  Peek,       ///< A Load that cannot fault.
  Locate,     ///< d = the address of the machine code at label.
  Receive,    ///< d = what the entry or the call just before has left in the cell register b.

  Load,   ///< d = what the fetch op reads at the address.
  Store,  ///< Writes b at the address as the store op does, or adds it for +!.
  Probe,  ///< Reads at the address, so that it faults if it must.
  Adjust, ///< Adds the address's offset to its stack pointer.
  Step,   ///< Calls the Step of op at the address's offset, or else a shortcut, whose result is d.
  Apply,  ///< d = the C function at the address's offset, of floats or of three cells.

  // These pass a, the address's base and its index in the first cell registers, and keep no register.
  Call,        ///< Calls the machine code at the address's offset.
  Execute,     ///< Calls the native code of the xt in register 1, or else the runtime's resolver.
  Serve,       ///< Calls the runtime service b, with the address's offset as its argument.
  CallForeign, ///< Makes the foreign call b.
  ExecuteLast, ///< As Execute, but a jump.
  Return,

  Unreachable, ///< The call before does not return.
  Jump,
  Switch,    ///< To entry a minus the address's offset of table b, or to label if there is no such entry.
  Branch,    ///< To label, if a and b meet the condition.
  CheckRoom, ///< To label, if the processor's stack is nearly full.
  Bind,      ///< label is here.
  BindLoop,  ///< The same, at the head of a loop.
};

inline constexpr std::uint32_t noSite = UINT32_MAX;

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
  /// The place in the threaded code that it stands for. With none, that of the action before it.
  std::uint32_t site = noSite;

  [[nodiscard]] bool binds() const { return act >= Act::Bind; }
  [[nodiscard]] bool fallsThrough() const { return act < Act::ExecuteLast || act > Act::Switch; }
  [[nodiscard]] bool passesArguments() const { return act >= Act::Call && act <= Act::Return; }
  [[nodiscard]] bool isRemovable() const { return act <= Act::Receive; }
  /// It gives the same result wherever its operands exist.
  [[nodiscard]] bool isPure() const { return act <= Act::Multiply && !isStackPointer(address.base); }
  [[nodiscard]] bool commutes() const {
    return act == Act::Operate &&
           (op == Op::Add || op == Op::Multiply || op == Op::And || op == Op::Or || op == Op::Xor);
  }
  [[nodiscard]] bool compares() const {
    return act == Act::Branch || (act >= Act::Select && act <= Act::SetBit);
  }
  /// Its operand b may lie in the frame.
  [[nodiscard]] bool readsFrame() const {
    return compares() ? condition < Condition::NoBits
                      : commutes() || (act == Act::Operate && op == Op::Subtract);
  }
  /// Its operand b may be any cell of memory.
  [[nodiscard]] bool readsMemory() const {
    return (readsFrame() && (act == Act::Branch || act == Act::Operate)) ||
           (act == Act::Operate &&
            (op == Op::FAdd || op == Op::FSubtract || op == Op::FMultiply || op == Op::FDivide));
  }
  /// Its operand b is a value that may be a constant, and its address is a sum that is to be formed.
  [[nodiscard]] bool takesConstant() const { return compares() || act == Act::Operate || act == Act::Store; }
  [[nodiscard]] bool formsAddress() const {
    return act == Act::Compute || act == Act::Peek || (act >= Act::Load && act <= Act::Probe);
  }
  [[nodiscard]] bool makesConstant() const { return act == Act::Compute && address.isConstant(); }
};

struct Listing {
  std::vector<Action> actions;
  LabelId labelCount = 0;
  std::vector<std::vector<LabelId>> tables;
  std::vector<ForeignCall> foreignCalls;
  /// The cells of its frame.
  std::uint32_t frameCells = 0;
};

/// What a processor offers.
struct Processor {
  RegisterSet usable = 0;
  /// Those that a Step leaves as they are.
  RegisterSet keptByStep = 0;
  /// Those that Multiply and the divisions need for themselves.
  RegisterSet wide = 0;
  /// Where Apply wants three cells, and leaves its int. For floats the first two registers serve.
  std::array<Reg, 3> passedToC{};
  Reg returnedByC = Reg::None;
  /// Operate can do FLOOR and FROUND.
  bool roundsFloats = false;

  /// Whether an action that takesConstant() can hold its constant b. If not, that is put into a register.
  /// Zero and the number of a bit are always held, and all actions that compare hold the same constants.
  bool (*holdsConstant)(const Action& action) = nullptr;
  /// Whether an action that formsAddress() can hold its address. If not, that is taken apart. A base alone is
  /// always held. A Compute also holds any constant, any sum of two registers, and what a Load holds.
  /// The translator's own offsets from the stack, task and frame pointers are never taken apart.
  bool (*holdsAddress)(const Action& action) = nullptr;
};

} // namespace boreal::native
