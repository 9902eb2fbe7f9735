// How the translator's registers lie on x86-64.
#pragma once

#include "kernel/native/listing/back_end.hpp"
#include "kernel/native/x86_64/assembler.hpp"

namespace boreal::native::x86_64 {

/// rdx and xmm15 are the scratch registers. The float and locals stack pointers are seldom needed, and stay
/// in the task.
inline constexpr x86::Gp taskPointer = x86::r13;
inline constexpr x86::Gp dataPointer = x86::r14;
inline constexpr x86::Gp returnPointer = x86::r15;
/// Holds 0, as the base of fixed addresses: AMD's processors hand a stored value to a load at no cost, but
/// only if both name a register.
inline constexpr x86::Gp zero = x86::r12;
inline constexpr std::array<x86::Gp, 10> cellRegisters{x86::rbx, x86::rcx, x86::rsi, x86::rdi, x86::rbp,
                                                       x86::r8,  x86::r9,  x86::r10, x86::r11, x86::rax};
inline constexpr int floatRegisterCount = 15;

inline x86::Gp gp(Reg reg) {
  return reg == Reg::Scratch ? x86::rdx : cellRegisters[static_cast<std::size_t>(reg)];
}
inline x86::Xmm xmm(Reg reg) {
  return reg == Reg::FloatScratch
             ? x86::xmm15
             : x86::xmm(static_cast<std::uint32_t>(reg) - static_cast<std::uint32_t>(Reg::FirstFloat));
}

/// The addresses of the shared code and data that translations refer to.
struct Fixtures {
  Environment environment{};
  /// Shifts can take their count from any register.
  bool hasBmi2 = false;
  /// One for each Service. The argument comes in rdx.
  std::array<Cell, std::tuple_size_v<Servers>> services{};
};

/// Calls C, which wants the processor's stack aligned. It overwrites rdx afterwards.
void callAligned(Assembler& assembler, const asmjit::Operand& function);
void emitStubs(Assembler& assembler, Cell address, Fixtures& fixtures, Stubs& stubs);

} // namespace boreal::native::x86_64
