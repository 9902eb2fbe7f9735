// The ways between C++ and native code, under the System V convention.

#include "kernel/native/x86_64/registers.hpp"

namespace boreal::native::x86_64 {
namespace {

using namespace asmjit::x86;

constexpr std::array savedByCallee{rbx, rbp, r12, r13, r14, r15};

/// Copies the machine's registers to or from memory. It uses rdi and r8.
void exchange(Assembler& a, const Environment& environment, bool storing) {
  const auto move = [&](const Gp& reg, const Mem& memory) {
    storing ? a.mov(memory, reg) : a.mov(reg, memory);
  };
  const Stacks& stacks = *environment.stacks;
  a.mov(r8, toCell(&stacks.sp));
  move(dataPointer, qword_ptr(r8));
  move(returnPointer, qword_ptr(r8, static_cast<int>(toCell(&stacks.rp) - toCell(&stacks.sp))));
  a.mov(rdi, toCell(environment.shared));
  for (int i = 0; i < mostArguments; ++i)
    move(cellRegisters[i], qword_ptr(rdi, static_cast<int>(offsetof(Shared, registers) + i * sizeof(Cell))));
}

} // namespace

void emitStubs(Assembler& a, Cell address, Fixtures& fixtures, Stubs& stubs) {
  const Environment& environment = fixtures.environment;
  const auto here = [&] { return address + static_cast<Cell>(a.offset()); };
  const Mem entryFrame = qword_ptr(rdi, offsetof(Shared, entryFrame));

  fixtures.stackFloor = here();
  a.embedInt64(environment.stackFloor);

  a.align(asmjit::AlignMode::kCode, 16);
  stubs.enter = reinterpret_cast<Cell (*)(Cell)>(here());
  for (const Gp& reg : savedByCallee)
    a.push(reg);
  a.mov(rax, rdi);
  exchange(a, environment, false);
  a.push(entryFrame);
  a.mov(entryFrame, rsp);
  a.call(rax);
  exchange(a, environment, true);
  a.mov(eax, Shared::resume);
  const asmjit::Label exit = a.newLabel();
  a.bind(exit);
  a.pop(entryFrame);
  for (auto reg = savedByCallee.rbegin(); reg != savedByCallee.rend(); ++reg)
    a.pop(*reg);
  a.ret();

  const asmjit::Label elsewhere = a.newLabel();
  for (std::size_t service = 0; service < fixtures.services.size(); ++service) {
    a.align(asmjit::AlignMode::kCode, 16);
    fixtures.services[service] = here();
    exchange(a, environment, true);
    a.mov(rsi, rdx);
    a.mov(rdx, qword_ptr(rsp));
    a.mov(rbp, rsp);
    a.and_(rsp, -16);
    a.call(qword_ptr(rdi, static_cast<int>(offsetof(Shared, servers) + service * sizeof(Shared::Server))));
    a.mov(rsp, rbp);
    exchange(a, environment, false);
    a.cmp(rax, Shared::leave);
    a.jae(elsewhere);
    a.ret();
  }
  stubs.link = fixtures.services[static_cast<std::size_t>(Service::Link)];

  const asmjit::Label leave = a.newLabel();
  a.bind(elsewhere);
  a.je(leave);
  a.jmp(rax);
  a.bind(leave);
  a.mov(rsp, entryFrame);
  a.jmp(exit);
}

} // namespace boreal::native::x86_64
