// A peephole over the end of the output. What a rule produces goes through the rules again.
//
// In the standard form a constant operand is a Literal just before its operator, every left shift by a
// constant is a product, subtracting a constant is adding one, and a comparison is followed by J=0.

#include "kernel/optimiser/optimiser.hpp"

#include <bit>
#include <optional>

namespace boreal {
namespace {
// The names of the ops would clash with those of types, where this file is joined to others.
namespace peephole {

using enum Op;

struct Comparison {
  Op op;
  Op opposite;
  Op swapped;
};

constexpr Comparison comparisons[] = {
    {Equal, NotEqual, Equal},
    {NotEqual, Equal, NotEqual},
    {Less, GreaterEqual, Greater},
    {Greater, LessEqual, Less},
    {LessEqual, Greater, GreaterEqual},
    {GreaterEqual, Less, LessEqual},
    {ULess, UGreaterEqual, UGreater},
    {UGreater, ULessEqual, ULess},
    {ULessEqual, UGreater, UGreaterEqual},
    {UGreaterEqual, ULess, ULessEqual},
};

const Comparison* comparisonOf(Op op) {
  const auto* found = std::find_if(std::begin(comparisons), std::end(comparisons),
                                   [op](const Comparison& comparison) { return comparison.op == op; });
  return found == std::end(comparisons) ? nullptr : found;
}

bool isAssociative(Op op) { return op == Add || op == Multiply || op == And || op == Or || op == Xor; }
bool isCommutative(Op op) { return isAssociative(op) || op == Min || op == Max; }

/// It turns the top item into another and looks at nothing else on the data stack.
bool isUnary(Op op) {
  const Primitive& info = primitive(op);
  return (info.role == Role::Pure || info.role == Role::Memory) && info.effect.data == Change{1, 1};
}

Cell folded(Op op, Cell a, Cell b) {
  Cell result = 0;
  evaluate(op, std::array{a, b}, {&result, 1});
  return result;
}

class Simplifier {
public:
  explicit Simplifier(Code& result) : result_(result) {}

  void add(const Instruction& instruction) {
    origin_ = instruction.origin;
    if (instruction.op == Literal || instruction.op == Label || !rewrite(instruction))
      result_.push_back(instruction);
  }

private:
  [[nodiscard]] Op before(std::size_t distance) const {
    return distance < result_.size() ? result_[result_.size() - 1 - distance].op : Label;
  }
  [[nodiscard]] Cell operand(std::size_t distance) const {
    return result_[result_.size() - 1 - distance].operand;
  }

  /// Takes instructions off the end and puts others through the rules. Always true.
  bool replace(std::size_t count, std::initializer_list<Instruction> replacement = {}) {
    const Origin origin = origin_;
    for (; count != 0; --count)
      result_.pop_back();
    for (Instruction instruction : replacement) {
      if (instruction.origin == Origin::None)
        instruction.origin = origin;
      add(instruction);
    }
    return true;
  }

  bool rewrite(const Instruction& instruction) {
    const Op last = before(0);
    if (last == Literal && (foldConstants(instruction) || withLiteral(instruction, operand(0))))
      return true;
    switch (instruction.op) {
    case JumpIfZero:
    case JumpIfTrue:
    case ZeroEqual:
    case ZeroNotEqual: return (last == Swap && afterSwap(instruction)) || test(instruction);
    default:
      return spellOut(instruction) || (last == Swap && afterSwap(instruction)) || cancel(instruction, last);
    }
  }

  bool foldConstants(const Instruction& instruction) {
    const Primitive& info = instruction.info();
    if (info.role > Role::Pure)
      return false;
    const auto in = static_cast<std::size_t>(info.effect.data.in);
    const auto out = static_cast<std::size_t>(info.effect.data.out);
    std::array<Cell, 4> inputs{};
    std::array<Cell, 6> outputs{};
    for (std::size_t i = 0; i < in; ++i) {
      if (before(i) != Literal)
        return false;
      inputs[in - 1 - i] = operand(i);
    }
    evaluate(instruction.op, {inputs.data(), in}, {outputs.data(), out});
    result_.resize(result_.size() - in);
    for (std::size_t i = 0; i < out; ++i)
      result_.emplace_back(Literal, outputs[i], origin_);
    return true;
  }

  /// Fewer different instructions make for better use of the superinstructions.
  [[gnu::always_inline]] bool spellOut(const Instruction& instruction) {
    switch (instruction.op) {
    case OnePlus: return replace(0, {{Literal, 1}, Add});
    case OneMinus: return replace(0, {{Literal, -1}, Add});
    case CellPlus: return replace(0, {{Literal, sizeof(Cell)}, Add});
    case TwoStar: return replace(0, {{Literal, 2}, Multiply});
    case Cells: return replace(0, {{Literal, sizeof(Cell)}, Multiply});
    case TwoSlash: return replace(0, {{Literal, 1}, ARShift});
    case Invert: return replace(0, {{Literal, -1}, Xor});
    case ZeroLess: return replace(0, {Literal, Less});
    case ZeroGreater: return replace(0, {Literal, Greater});
    case I: return replace(0, {RFetch});
    case Do: return replace(0, {TwoToR});
    default: return false;
    }
  }

  bool withLiteral(const Instruction& instruction, Cell value) {
    const Op op = instruction.op;
    if (isAssociative(op) && before(1) == op && before(2) == Literal)
      return replace(3, {{Literal, folded(op, operand(2), value)}, op});
    switch (op) {
    case Subtract: return replace(1, {{Literal, folded(Subtract, 0, value)}, Add});
    case LShift: return replace(1, {{Literal, folded(LShift, 1, value)}, Multiply});
    case Add:
    case Or:
    case Xor:
    case RShift:
    case ARShift: return value == 0 && replace(1);
    case And: return value == -1 && replace(1);
    case Multiply:
      if (before(1) == Add && before(2) == Literal)
        return replace(3, {{Literal, value}, Multiply, {Literal, folded(Multiply, operand(2), value)}, Add});
      return value == 1 && replace(1);
    case Divide:
    case Mod:
    case DivideMod:
      return value > 0 && std::has_single_bit(static_cast<UCell>(value)) && divideByPower(op, value);
    case Equal: return value == 0 && replace(1, {ZeroEqual});
    case NotEqual: return value == 0 && replace(1, {ZeroNotEqual});
    case Pick: return value >= 0 && value < 4 && replace(1, {std::array{Dup, Over, Third, Fourth}[value]});
    case Roll:
      return value == 0 ? replace(1) : (value == 1 || value == 2) && replace(1, {value == 1 ? Swap : Rot});
    case Throw: return value == 0 && replace(1);
    case JumpIfZero:
    case JumpIfTrue:
      return (value == 0) == (op == JumpIfZero) ? replace(1, {{Jump, instruction.operand}}) : replace(1);
    case PlusLoop: return value == 1 && replace(1, {{Loop, instruction.operand}});
    default: return sinkLiteral(op, value);
    }
  }

  /// Floored division by a power of two is a shift, whatever the sign.
  bool divideByPower(Op op, Cell power) {
    const Instruction mask{Literal, power - 1};
    const Instruction bits{Literal, std::countr_zero(static_cast<UCell>(power))};
    if (op == DivideMod)
      return replace(1, {Dup, mask, And, Swap, bits, ARShift});
    return op == Mod ? replace(1, {mask, And}) : replace(1, {bits, ARShift});
  }

  bool sinkLiteral(Op op, Cell value) {
    if (op == Nip)
      return replace(1, {Drop, {Literal, value}});
    return op == TwoDrop && replace(1, {Drop});
  }

  bool afterSwap(const Instruction& instruction) {
    const Op op = instruction.op;
    if (op == Swap)
      return replace(1);
    if (isCommutative(op) || op == TwoDrop)
      return replace(1, {op});
    if (op == Drop || op == Nip)
      return replace(1, {op == Drop ? Nip : Drop});
    if (const Comparison* comparison = comparisonOf(op))
      return replace(1, {comparison->swapped});
    return before(1) == Literal && isUnary(op) && replace(2, {instruction, {Literal, operand(1)}, Swap});
  }

  [[gnu::always_inline]] bool cancel(const Instruction& instruction, Op last) {
    const Op op = instruction.op;
    // A constant that was pushed early, as DOES> pushes an array's address, moves up to its use.
    if (last == Literal && before(1) == Swap && before(2) == Literal &&
        instruction.info().role == Role::Pure && instruction.info().effect.data == Change{2, 1})
      return replace(3, {{Literal, operand(0)}, op, {Literal, operand(2)}, Swap});
    if (op == Add && last == Add && before(1) == Literal)
      return replace(2, {Add, {Literal, operand(1)}, Add});
    if ((op == Drop && (last == Dup || last == Over)) || (op == RFrom && last == ToR) ||
        (op == Rot && last == MinusRot) || (op == MinusRot && last == Rot))
      return replace(1);
    if (op == Drop && (last == Drop || last == RFrom))
      return replace(1, {last == Drop ? TwoDrop : RDrop});
    if (op == DToF && last == Less && before(1) == Literal && operand(1) == 0 && before(2) == Dup)
      return replace(3, {SToF});
    if (op == Swap && last == Dup)
      return true;
    if (op == Over && last == Over)
      return replace(1, {TwoDup});
    return op == Rot && last == Rot && replace(1, {MinusRot});
  }

  bool test(const Instruction& instruction) {
    const Op op = instruction.op;
    const Op last = before(0);
    const Comparison* comparison = comparisonOf(last);
    if (op == ZeroNotEqual)
      return comparison != nullptr || last == ZeroEqual || last == ZeroNotEqual;
    if (last == ZeroNotEqual)
      return replace(1, {instruction});
    if (op == ZeroEqual)
      return last == ZeroEqual ? replace(1, {ZeroNotEqual})
                               : comparison != nullptr && replace(1, {comparison->opposite});
    const Cell label = instruction.operand;
    if (last == ZeroEqual)
      return replace(1, {{op == JumpIfZero ? JumpIfTrue : JumpIfZero, label}});
    if (last == QueryDup)
      return replace(1, {{op == JumpIfZero ? KeepOrJump : KeepAndJump, label}});
    return op == JumpIfTrue && comparison != nullptr &&
           replace(1, {comparison->opposite, {JumpIfZero, label}});
  }

  Code& result_;
  Origin origin_ = Origin::None;
};

} // namespace peephole
} // namespace

Code simplify(const Code& code) {
  Code result;
  peephole::Simplifier simplifier(result);
  for (const Instruction& instruction : code)
    simplifier.add(instruction);
  return result;
}

} // namespace boreal
