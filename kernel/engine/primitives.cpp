// The table of primitives, derived from their statements.

#include "kernel/code/rows.hpp"
#include "kernel/engine/perform.hpp"

namespace boreal {
namespace {

/// Keeps ip and rp where the fault handler looks for them.
[[gnu::always_inline]] inline void pin(Registers& r) {
  register CodeAddress ip BOREAL_IP_REGISTER = r.ip;
  register Cell* rp BOREAL_RP_REGISTER = r.rp;
  asm volatile("" : "+r"(ip), "+r"(rp) : : "memory");
  r.ip = ip;
  r.rp = rp;
}

template <Op op>
[[gnu::flatten]] Cell* step(Cell* sp, Cell* rp, CodeAddress ip, Task* task) {
  constexpr bool usesFloats = Traits<op>::effect.floats != Change{} || op == Op::FPick || op == Op::FDepth;
  Registers r{ip, nullptr, *sp, sp, rp, nullptr, nullptr, task};
  if constexpr (usesFloats)
    r.fp = r.stacks().fp;
  if constexpr (Traits<op>::role > Role::Pure)
    pin(r);
  Row<Registers, op>::perform(r);
  *r.sp = r.top;
  if constexpr (Traits<op>::role == Role::Memory)
    pin(r);
  if constexpr (usesFloats)
    r.stacks().fp = r.fp;
  if constexpr (Traits<op>::effect.returns != Change{})
    r.stacks().rp = r.rp;
  return r.sp;
}

#ifdef __x86_64__
extern "C" [[gnu::used]] Cell* borealSwitchStep(Cell* sp, Cell* rp, CodeAddress ip, Task* task) {
  return step<Op::SwitchTask>(sp, rp, ip, task);
}

/// A switch comes back in another task's code. The processor would mispredict a return there, but learns a
/// jump.
[[gnu::naked]] Cell* switchAndJump(Cell* /*sp*/, Cell* /*rp*/, CodeAddress /*ip*/, Task* /*task*/) {
  asm("push %rax; call borealSwitchStep; pop %rcx; pop %rcx; jmp *%rcx");
}
#endif

template <Op op>
constexpr Step stepOf() {
#ifdef __x86_64__
  if constexpr (op == Op::SwitchTask)
    return switchAndJump;
#endif
  if constexpr (Traits<op>::role <= Role::Raw && Traits<op>::operand == OperandKind::None &&
                (Traits<op>::effect.returns == Change{} || Traits<op>::role == Role::Raw))
    return step<op>;
  return nullptr;
}

template <Op op>
constexpr Float (*functionOf())(Float, Float) {
  constexpr Effect effect = Stated<op>::effect;
  if constexpr (effect == Effect{{}, {1, 1}, {}})
    return [](Float a, Float /*unused*/) { return Stated<op>::body(a); };
  else if constexpr (effect == Effect{{}, {2, 1}, {}})
    return Stated<op>::body;
  return nullptr;
}

} // namespace

constinit const std::array<Primitive, primitiveCount + 1> primitives{{
#define PRIMITIVE(op, name, stack, set, role, help, ...)                                                     \
  {name,                                                                                                     \
   stack,                                                                                                    \
   set,                                                                                                      \
   help,                                                                                                     \
   Stated<Op::op>::effect,                                                                                   \
   Role::role,                                                                                               \
   Traits<Op::op>::operand,                                                                                  \
   stepOf<Op::op>(),                                                                                         \
   functionOf<Op::op>()},
#include "words/engine/all.inc"
#undef PRIMITIVE
    {"label", "( -- )", "linker", "", {}},
}};

std::size_t handlerCount() { return std::size(rows::all); }

std::span<const Op> partsOf(Handler handler) { return rows::all[static_cast<std::size_t>(handler)].parts(); }

void evaluate(Op op, std::span<const Cell> inputs, std::span<Cell> outputs) {
  std::array<Cell, Window::capacity + 1> stack{};
  Cell* sp = &stack.back();
  for (const Cell input : inputs)
    *--sp = input;
  sp = primitive(op).step(sp, nullptr, nullptr, nullptr);
  std::reverse_copy(sp, sp + outputs.size(), outputs.begin());
}

} // namespace boreal
