// What the items of the four stacks are, at one point of the translated code.
#pragma once

#include "kernel/native/listing/listing.hpp"

#include <boost/container/small_vector.hpp>

namespace boreal::native {

/// A stack item. Sums and comparisons are not computed until something needs the result, since the action
/// that uses one can often hold it.
struct Value {
  enum class Kind : std::uint8_t {
    Home, ///< Only in its own cell of the stack.
    Sum,  ///< The address arithmetic of parts: a constant, a register, or more.
    Flag, ///< Whether parts.base and parts.index, or else parts.offset, meet the condition.
  };

  static Value sum(const Address& parts) { return {parts, Kind::Sum, {}, false}; }
  static Value constant(Cell value) { return sum({value}); }
  static Value in(Reg reg) { return sum({0, reg}); }
  static Value flag(Condition condition, Reg a, Operand b) {
    return {{b.constant, a, b.reg}, Kind::Flag, condition, false};
  }

  [[nodiscard]] bool isHome() const { return kind == Kind::Home; }
  [[nodiscard]] bool isFlag() const { return kind == Kind::Flag; }
  [[nodiscard]] bool isConstant() const { return kind == Kind::Sum && parts.isConstant(); }
  [[nodiscard]] bool is(Cell value) const { return isConstant() && parts.offset == value; }
  [[nodiscard]] bool isRegister() const {
    return kind == Kind::Sum && parts.base != Reg::None && parts.index == Reg::None && parts.offset == 0;
  }
  [[nodiscard]] bool holdsFloat() const { return isRegister() && isFloat(parts.base); }
  [[nodiscard]] Operand compared() const {
    return parts.index == Reg::None ? Operand(parts.offset) : Operand(parts.index);
  }
  /// For a flag or a constant.
  [[nodiscard]] Value negated() const {
    return isFlag() ? flag(opposite(condition), parts.base, compared()) : constant(toFlag(is(0)));
  }
  [[nodiscard]] bool sameAs(const Value& other) const {
    return kind == other.kind && parts == other.parts && condition == other.condition;
  }

  Address parts;
  Kind kind = Kind::Home;
  Condition condition = Condition::Equal;
  /// Its cell of the stack holds it too.
  bool stored = true;
  /// Where a sum was asked for. The profiler lays its time there, though its code comes later.
  std::uint32_t site = noSite;
};

struct VirtualStack {
  [[nodiscard]] int size() const { return static_cast<int>(items.size()); }
  /// Depth 0 is the top. The stack must have been made to reach that deep.
  Value& at(int depth) { return items[items.size() - 1 - static_cast<std::size_t>(depth)]; }
  [[nodiscard]] Value get(int depth) const {
    return depth < size() ? items[items.size() - 1 - static_cast<std::size_t>(depth)] : Value{};
  }
  void reach(int count) {
    if (count > size())
      items.insert(items.begin(), static_cast<std::size_t>(count - size()), Value{});
  }

  void forgetBeneath(int count) { items.erase(items.begin(), items.end() - std::min(count, size())); }

  /// The top last. These are known to exist, and all beneath them are at home.
  boost::container::small_vector<Value, 8> items;
  /// How many cells the top item's home lies above the stack pointer, which moves only when it must.
  int offset = 0;
};

struct State : std::array<VirtualStack, allStacks.size()> {
  [[nodiscard]] Address homeOf(StackId stack, int depth) const {
    return {((*this)[stack].offset + depth) * Cell{sizeof(Cell)}, pointerOf(stack)};
  }
  /// False if reading the item may be an underflow.
  [[nodiscard]] bool has(StackId stack, int depth) const {
    return stack > FloatStack || depth < (*this)[stack].size();
  }

  /// The items of the return stack above the return address of the whole translation.
  int returns = 0;
  /// The flag that the latest branch on the way here has shown to be true, if any.
  Value proven;
};

} // namespace boreal::native
