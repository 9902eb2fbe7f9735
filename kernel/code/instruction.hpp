// Code between :S and the linker.
#pragma once

#include "kernel/code/op.hpp"

#include <boost/container/small_vector.hpp>

namespace boreal {

/// The slot that an instruction came from, and the calls that it was inlined through. The Archive resolves
/// it.
enum class Origin : std::uint32_t { None = 0 };

struct Instruction {
  Instruction() = default;
  Instruction(Op op, Cell operand = 0, Origin origin = Origin::None)
      : op(op), handler(handlerOf(op)), origin(origin), operand(operand) {}

  [[nodiscard]] const Primitive& info() const { return primitive(op); }
  [[nodiscard]] Xt word() const { return toPointer<const Word>(operand); }
  [[nodiscard]] std::size_t label() const { return static_cast<std::size_t>(operand); }
  bool operator==(const Instruction& other) const { return op == other.op && operand == other.operand; }

  Op op = Op::Label;
  /// The first part of a superinstruction names it, and the other parts have None.
  Handler handler = Handler::None;
  Origin origin = Origin::None;
  /// A Target is the number of a Label, and a Callee is an xt.
  Cell operand = 0;
};

using Code = boost::container::small_vector<Instruction, 48>;

/// A table with an entry for each label.
template <class T>
using PerLabel = boost::container::small_vector<T, 24>;

/// One more than the highest label number.
inline std::size_t labelCount(const Code& code) {
  std::size_t count = 0;
  for (const Instruction& instruction : code)
    if (instruction.op == Op::Label)
      count = std::max(count, instruction.label() + 1);
  return count;
}

/// The index of each label in the code.
inline PerLabel<std::uint32_t> labelPlaces(const Code& code) {
  PerLabel<std::uint32_t> places(labelCount(code));
  for (std::uint32_t i = 0; i < code.size(); ++i)
    if (code[i].op == Op::Label)
      places[code[i].label()] = i;
  return places;
}

} // namespace boreal
