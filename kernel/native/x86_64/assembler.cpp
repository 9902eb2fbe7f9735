#include "kernel/native/x86_64/assembler.hpp"

namespace boreal::native::x86_64 {
namespace {

/// The destination's size decides the field. One that is as wide as it may hold a number of either sign.
Cell fitted(asmjit::InstId id, const asmjit::Operand_& destination, Cell number) {
  switch (id) {
  case x86::Inst::kIdShl:
  case x86::Inst::kIdShr:
  case x86::Inst::kIdSar:
  case x86::Inst::kIdRol:
  case x86::Inst::kIdRor:
  case x86::Inst::kIdRorx:
  case x86::Inst::kIdBt: return Immediate<0, 63>(number).value();
  default: break;
  }
  switch (destination.size()) {
  case 2: return Immediate<INT16_MIN, UINT16_MAX>(number).value();
  case 4: return Immediate<INT32_MIN, UINT32_MAX>(number).value();
  case 8: return id == x86::Inst::kIdMov && destination.isReg() ? number : Signed32(number).value();
  default: return Immediate<INT8_MIN, UINT8_MAX>(number).value();
  }
}

} // namespace

/// An immediate in the first place is the target of a call, whose distance AsmJit checks.
asmjit::Error Assembler::_emit(asmjit::InstId id, const asmjit::Operand_& first,
                               const asmjit::Operand_& second, const asmjit::Operand_& third,
                               const asmjit::Operand_* more) {
  const auto checked = [&](const asmjit::Operand_& operand) {
    return operand.isImm()
               ? asmjit::Operand(asmjit::imm(fitted(id, first, operand.as<asmjit::Imm>().value())))
               : asmjit::Operand(operand);
  };
  const asmjit::Operand rest[] = {checked(more[0]), checked(more[1]), checked(more[2])};
  return x86::Assembler::_emit(id, first, checked(second), checked(third), rest);
}

} // namespace boreal::native::x86_64
