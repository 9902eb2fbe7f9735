// The table of primitives, derived from their statements.

#include "kernel/code/rows.hpp"
#include "kernel/engine/perform.hpp"

namespace boreal {
namespace {

template <Op op>
constexpr auto stepOf() -> void (*)(Registers&) {
  if constexpr (Traits<op>::role <= Role::Raw)
    return [](Registers& r) { Row<op>::perform(r); };
  return nullptr;
}

} // namespace

constinit const std::array<Primitive, primitiveCount + 1> primitives{{
#define PRIMITIVE(op, name, stack, set, role, help, ...)                                                     \
  {name, stack, set, help, Stated<Op::op>::effect, Role::role, Traits<Op::op>::operand, stepOf<Op::op>()},
#include "words/engine/all.inc"
#undef PRIMITIVE
    {"label", "( -- )", "linker", "", {}},
}};

std::size_t handlerCount() { return std::size(rows::all); }

std::span<const Op> partsOf(Handler handler) { return rows::all[static_cast<std::size_t>(handler)].parts(); }

void evaluate(Op op, std::span<const Cell> inputs, std::span<Cell> outputs) {
  std::array<Cell, Window::capacity + 1> stack{};
  Registers r{};
  r.sp = &stack.back();
  for (const Cell input : inputs)
    r.push(input);
  primitive(op).step(r);
  for (std::size_t i = outputs.size(); i-- > 0;)
    outputs[i] = r.pop();
}

} // namespace boreal
