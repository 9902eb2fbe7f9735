// The instruction set: what every part knows of the primitives in words/engine/.
#pragma once

#include "kernel/base/effect.hpp"
#include "kernel/base/types.hpp"

#include <array>
#include <span>
#include <string_view>

namespace boreal {

enum class Op : std::uint16_t {
#define PRIMITIVE(op, ...) op,
#include "words/engine/all.inc"
#undef PRIMITIVE
  /// Not an instruction: the place that jumps with the same operand go to.
  Label
};
inline constexpr std::size_t primitiveCount = static_cast<std::size_t>(Op::Label);

enum class Role : std::uint8_t {
  Shuffle, ///< Rearranges the data stack.
  Pure,    ///< A function of its cells that cannot fail.
  Checked, ///< Follows no address of the program's, but may throw.
  Plain,   ///< Works on the other stacks.
  Memory,  ///< Follows an address, so it may fault.
  Varying, ///< As Raw, and a number on the stack says how deep it reaches. Its comment gives no counts.
  Raw,     ///< Needs the data stack as it really is.
  Branch,
  Jump,
  Call,
  Run,
  Return,
  Service, ///< Leaves the inner interpreter for a while.
};

enum class OperandKind : std::uint8_t { None, Number, Float, Text, Local, Target, Callee, Word };

class Task;

/// Runs a primitive alone on the stacks in memory, and returns the new stack pointer. A fault in it is
/// taken to be at ip, which may be an address in machine code.
using Step = Cell* (*)(Cell* sp, Cell* rp, CodeAddress ip, Task* task);

struct Primitive {
  std::string_view name;
  std::string_view stack;
  std::string_view set;
  std::string_view help;
  Effect effect;
  Role role = Role::Plain;
  OperandKind operand = OperandKind::None;
  /// Null if the body has an operand, or works on the instruction pointer or on one item of the return stack.
  Step step = nullptr;
  /// The body, if it only makes a float of one or two others.
  Float (*function)(Float, Float) = nullptr;

  [[nodiscard]] constexpr bool hasOperand() const { return operand != OperandKind::None; }
  [[nodiscard]] constexpr bool hasTarget() const { return operand == OperandKind::Target; }
  [[nodiscard]] constexpr bool fallsThrough() const { return role != Role::Jump && role != Role::Return; }
  [[nodiscard]] constexpr bool callsOut() const {
    return role == Role::Call || role == Role::Run || role == Role::Service;
  }
  [[nodiscard]] constexpr bool mayThrow() const {
    return role == Role::Checked || role == Role::Memory || callsOut();
  }
};

/// One entry for each Op, Label included.
extern const std::array<Primitive, primitiveCount + 1> primitives;

inline const Primitive& primitive(Op op) { return primitives[static_cast<std::size_t>(op)]; }

/// Runs a Shuffle or Pure primitive without an operand on known cells, the top one last.
void evaluate(Op op, std::span<const Cell> inputs, std::span<Cell> outputs);

/// Several primitives that share one dispatch. Their operands follow in order.
struct Superinstruction {
  static constexpr std::size_t longest = 6;

  std::array<Op, longest> ops;
  std::uint16_t length;

  [[nodiscard]] constexpr std::span<const Op> parts() const { return {ops.data(), length}; }
};

/// What a code cell dispatches to: the primitives first, then the superinstructions.
enum class Handler : std::uint16_t { None = UINT16_MAX };

constexpr Handler handlerOf(Op op) { return static_cast<Handler>(op); }
std::size_t handlerCount();
std::span<const Op> partsOf(Handler handler);

} // namespace boreal
