// Calls of C functions, under the System V convention. Functions::call does the same through libffi.

#include "kernel/native/x86_64/encoder.hpp"

#include <cerrno>

namespace boreal::native::x86_64 {
namespace {

using namespace asmjit::x86::regs;
using foreign::Letter;
using x86::Gp;
using x86::Mem;
using x86::Xmm;

constexpr std::array integerArguments{rdi, rsi, rdx, rcx, r8, r9};
constexpr int floatArguments = 8;

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
constexpr Mem callee = at(taskPointer, offsetof(Task, foreign.callee));
constexpr Mem eventful = at(taskPointer, offsetof(Task, foreign.eventful), 1);
constexpr Mem taskErrno = at(taskPointer, offsetof(Task, errorNumber));
#pragma GCC diagnostic pop

/// The C library's variables lie at the same distance from the thread pointer in every thread.
Mem threadErrno() { return inThread(toCell(&errno) - toCell(__builtin_thread_pointer()), sizeof errno); }

/// Cuts a cell to the size of a type, and widens it again by the type's sign.
void convert(Assembler& a, Letter letter, const Gp& to, const Gp& from) {
  switch (letter) {
  case Letter::Bool:
  case Letter::UInt8: a.movzx(to.r32(), from.r8()); break;
  case Letter::Int8: a.movsx(to, from.r8()); break;
  case Letter::Int16: a.movsx(to, from.r16()); break;
  case Letter::UInt16: a.movzx(to.r32(), from.r16()); break;
  case Letter::Int32: a.movsxd(to, from.r32()); break;
  case Letter::UInt32: a.mov(to.r32(), from.r32()); break;
  default:
    if (to != from)
      a.mov(to, from);
  }
}

/// Fills C's registers, and its stack once those are used up. r10 is the float stack's pointer.
class Arguments {
public:
  Arguments(Assembler& assembler, const ForeignCall& call)
      : a(assembler), call_(call), effect_(call.signature.effect()),
        depth_(effect_.data.in + (call.function == 0 ? 1 : 0)), floatDepth_(effect_.floats.in) {}

  [[nodiscard]] int cells() const { return effect_.data.in + (call_.function == 0 ? 1 : 0); }
  [[nodiscard]] int floats() const { return effect_.floats.in; }
  [[nodiscard]] int stackBytes() const {
    const int slots = std::max(effect_.data.in - static_cast<int>(integerArguments.size()), 0) +
                      std::max(floats() - floatArguments, 0);
    return (slots + 1) / 2 * 2 * cellSize;
  }

  /// In this order, no register is filled before the item in it has been taken.
  void load() {
    const std::vector<foreign::Type>& parameters = call_.signature.parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i)
      if (parameters[i].isInteger())
        loadInteger(parameters[i].letter);
      else
        loadFloat(parameters[i].letter, call_.signature.isVariable(i));
    // A function that was declared without its variable arguments may still look at this.
    if (call_.signature.fixed || floats() != 0)
      a.mov(eax, std::min(floats(), floatArguments));
  }

private:
  Mem nextSlot() { return at(rsp, cellSize * slots_++); }

  void loadInteger(Letter letter) {
    const bool inRegister = integers_ < integerArguments.size();
    const Gp to = inRegister ? integerArguments[integers_++] : rax;
    const bool atHome = --depth_ >= call_.cellsInRegisters;
    const Gp from = atHome ? to : gp(cellRegister(depth_));
    if (atHome)
      a.mov(to, at(dataPointer, depth_ * cellSize));
    if (letter == Letter::Bool) {
      a.test(from, from);
      a.setnz(from.r8());
    }
    convert(a, letter, to, from);
    if (!inRegister)
      a.mov(nextSlot(), rax);
  }

  void loadFloat(Letter letter, bool isVariable) {
    const bool inRegister = floats_ < floatArguments;
    const Xmm to = inRegister ? x86::xmm(static_cast<std::uint32_t>(floats_++)) : xmm15;
    a.movsd(to, at(r10, --floatDepth_ * cellSize));
    if (letter == Letter::Float)
      a.cvtsd2ss(to, to);
    if (letter == Letter::Float && isVariable)
      a.cvtss2sd(to, to);
    if (!inRegister)
      a.movsd(nextSlot(), to);
  }

  Assembler& a;
  const ForeignCall& call_;
  Summary effect_;
  /// Of the argument that was taken last.
  int depth_;
  int floatDepth_;
  std::size_t integers_ = 0;
  int floats_ = 0;
  int slots_ = 0;
};

void takeResult(Assembler& a, const foreign::Type& type) {
  if (type.letter == Letter::Pair) {
    a.mov(gp(cellRegister(1)), rax);
    a.mov(gp(cellRegister(0)), rdx);
  } else if (type.isInteger()) {
    convert(a, type.letter, gp(cellRegister(0)), rax);
  } else if (type.letter == Letter::Float) {
    a.cvtss2sd(xmm0, xmm0);
  }
}

} // namespace

void Encoder::callForeign(const ForeignCall& call) {
  const auto unless = [&](Service service, Cell argument = 0) {
    const Detour detour = detours_.emplace_back(Detour{a.newLabel(), a.newLabel(), service, argument});
    a.jne(detour.start);
    return detour.back;
  };
  // Forth's output must be out, and errno the task's. Both nearly always hold already.
  const auto [first, next] = fixtures_.environment.outputBounds;
  a.mov(rdx, toCell(first));
  a.mov(rax, at(rdx));
  a.sub(rax, at(rdx, toCell(next) - toCell(first)));
  a.mov(edx, threadErrno());
  a.xor_(edx, at(taskPointer, taskErrno.offset(), sizeof errno));
  a.or_(rax, rdx);
  a.bind(unless(Service::BeforeC));

  // A callback, and the backtrace of a fault, find the stacks through the task.
  Arguments arguments(a, call);
  const Mem floatPointer = pointerCell(pointerOf(FloatStack));
  a.lea(rax, at(dataPointer, arguments.cells() * cellSize));
  a.mov(at(taskPointer, inTask::sp), rax);
  a.mov(at(taskPointer, inTask::rp), returnPointer);
  if (arguments.floats() != 0) {
    a.mov(r10, floatPointer);
    a.lea(rax, at(r10, arguments.floats() * cellSize));
    a.mov(floatPointer, rax);
  }
  a.mov(rbp, rsp);
  a.and_(rsp, -16);
  if (arguments.stackBytes() != 0)
    a.sub(rsp, arguments.stackBytes());
  arguments.load();
  if (Signed32::holds(toCell(call.word))) {
    a.mov(callee, toCell(call.word));
  } else {
    a.mov(r11, toCell(call.word));
    a.mov(callee, r11);
  }
  if (call.function != 0)
    a.mov(r11, call.function);
  a.call(call.function != 0 ? Gp(r11) : gp(cellRegister(0)));
  a.mov(rsp, rbp);

  takeResult(a, call.signature.result);
  a.movsxd(rax, threadErrno());
  a.mov(taskErrno, rax);
  a.mov(callee, 0);
  if (call.signature.result.floats != 0) {
    a.mov(rax, floatPointer);
    a.sub(rax, cellSize);
    a.movsd(at(rax), xmm0);
    a.mov(floatPointer, rax);
  }
  const Change change{static_cast<std::int16_t>(arguments.cells()), call.signature.result.cells};
  a.cmp(eventful, 0);
  a.bind(unless(Service::AfterC, std::bit_cast<std::int32_t>(change)));
}

void Encoder::addDetours() {
  for (const Detour& detour : detours_) {
    a.bind(detour.start);
    constant(rdx, detour.argument);
    a.call(fixtures_.services[static_cast<std::size_t>(detour.service)]);
    a.jmp(detour.back);
  }
}

} // namespace boreal::native::x86_64
