// AsmJit's assembler, which would cut some numbers short in silence, with each of them checked.
#pragma once

#include "kernel/native/listing/immediate.hpp"

#include <asmjit/x86.h>

namespace boreal::native::x86_64 {

namespace x86 = asmjit::x86;

/// A displacement, or the constant of an operation on cells.
using Signed32 = Immediate<INT32_MIN, INT32_MAX>;
/// The logarithm of an index's factor.
using Scale = Immediate<0, 3>;

/// Every instruction passes here, and its immediates become those of the fields that it has.
class Assembler : public x86::Assembler {
public:
  asmjit::Error _emit(asmjit::InstId id, const asmjit::Operand_& first, const asmjit::Operand_& second,
                      const asmjit::Operand_& third, const asmjit::Operand_* more) override;
};

// An operand in memory is already narrow when it comes to the assembler, so only these may make one. A test
// sees to that.

constexpr x86::Mem at(const x86::Gp& base, Signed32 offset = 0, std::uint32_t size = sizeof(Cell)) {
  return x86::ptr(base, offset.value(), size);
}
inline x86::Mem at(const x86::Gp& base, const x86::Gp& index, Scale scale, Signed32 offset,
                   std::uint32_t size) {
  return x86::ptr(base, index, scale.value(), offset.value(), size);
}
inline x86::Mem at(const asmjit::Label& label) { return x86::qword_ptr(label); }
inline x86::Mem atIndex(const x86::Gp& index, Scale scale, Signed32 offset, std::uint32_t size) {
  return x86::ptr_abs(Cell{offset.value()}, index, scale.value(), size);
}
inline x86::Mem inThread(Signed32 offset, std::uint32_t size) {
  x86::Mem place = x86::ptr_abs(Cell{offset.value()}, size);
  place.setSegment(x86::fs);
  return place;
}
/// AsmJit refuses an address that is too far from the instruction.
inline x86::Mem inCode(Cell address) { return x86::ptr_rel(address); }

} // namespace boreal::native::x86_64
