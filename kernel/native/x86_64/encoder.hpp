// Actions to x86-64 instructions.
#pragma once

#include "kernel/native/x86_64/registers.hpp"

namespace boreal::native::x86_64 {

namespace Inst = x86::Inst;
using x86::CondCode;
using x86::rax;
using x86::rdx;

class Encoder {
public:
  Encoder(Assembler& assembler, const Listing& listing, const Fixtures& fixtures, MachineCode& code);

  void encodeAll();

private:
  // control.cpp
  void encode(const Action& action);
  const asmjit::Label& labelOf(const Action& action) const;
  CondCode test(const Action& action);
  void setFlag(const Action& action);
  void execute(bool last);
  void select(const Action& action);
  void leaveFrame();
  void jumpByTable(const Action& action);
  void callC(Cell function);
  void step(const Action& action);
  void addSlowPaths();
  void addTables();
  void addConstants();

  // foreign.cpp
  void callForeign(const ForeignCall& call);
  void addDetours();

  // moves.cpp
  /// The operand b.
  asmjit::Operand source(const Action& action);
  void move(const x86::Gp& to, const x86::Gp& from);
  void move(const x86::Xmm& to, const x86::Xmm& from);
  void constant(const x86::Gp& to, Cell value);
  /// A cell that lies behind the code.
  x86::Mem pooled(Cell value);
  static x86::Mem pointerCell(Reg pointer);
  x86::Gp baseRegister(Reg base);
  x86::Mem memory(const Address& address, std::uint32_t size);
  void subtract(const x86::Gp& to, const x86::Gp& from, Cell value);
  void adjust(const Address& address);
  void compute(Reg to, const Address& address);
  void load(const Action& action);
  void store(const Action& action);

  // arithmetic.cpp
  void twoAddress(asmjit::InstId id, const Action& action, bool commutes);
  void shift(asmjit::InstId id, asmjit::InstId withAnyRegister, const Action& action);
  void extreme(CondCode code, const Action& action);
  void operate(const Action& action);
  void floatBinary(asmjit::InstId id, const Action& action);
  void maskSign(asmjit::InstId id, Cell mask, const Action& action);
  void operateOnFloats(const Action& action);
  void takeResults(const Action& action);
  void multiply(const Action& action);
  void divide(const Action& action);

  /// The places in the code of an Execute that its slow path needs.
  struct SlowPath {
    asmjit::Label unknownToken;
    asmjit::Label checked;
    asmjit::Label noCode;
    asmjit::Label call;
  };

  /// The way to a service that a foreign call seldom needs.
  struct Detour {
    asmjit::Label start;
    asmjit::Label back;
    Service service;
    Cell argument;
  };

  Assembler& a;
  const Listing& listing_;
  const Fixtures& fixtures_;
  MachineCode& code_;
  std::vector<asmjit::Label> labels_;
  /// The float or locals stack pointer, if rdx holds one.
  Reg inRdx_ = Reg::None;
  std::vector<SlowPath> slowPaths_;
  std::vector<Detour> detours_;
  /// The Select just before, if the processor's flags are still those of its operands.
  const Action* selected_ = nullptr;
  /// The register of which the flags say whether it is zero. compute() keeps this up to date itself.
  Reg tested_ = Reg::None;
  /// The label and the number of each table that is used.
  std::vector<std::pair<asmjit::Label, std::size_t>> tables_;
  std::vector<std::pair<asmjit::Label, Cell>> constants_;
};

} // namespace boreal::native::x86_64
