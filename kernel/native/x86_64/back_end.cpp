// The back end for x86-64, over AsmJit's assembler.

#include "kernel/native/x86_64/encoder.hpp"

#include <cpuid.h>

#include <cstring>

namespace boreal::native {
namespace x86_64 {
namespace {

struct Identity {
  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
};

/// Each CPUID traps in a virtual machine, and __builtin_cpu_supports would have a dozen run at every start.
Identity identify(unsigned leaf) {
  Identity answer;
  __get_cpuid_count(leaf, 0, &answer.eax, &answer.ebx, &answer.ecx, &answer.edx);
  return answer;
}

/// The count of a shift and the number of a bit are taken modulo 64.
bool holdsConstant(const Action& action) {
  const bool counts = action.compares()
                          ? action.condition >= Condition::BitClear
                          : action.op == Op::LShift || action.op == Op::RShift || action.op == Op::ARShift;
  return counts || Signed32::holds(action.b.constant);
}

bool holdsAddress(const Action& action) {
  return action.makesConstant() ||
         (Signed32::holds(action.address.offset) && Scale::holds(action.address.shift));
}

class Back : public BackEnd, private asmjit::ErrorHandler {
public:
  explicit Back(bool withExtensions) : withExtensions_(withExtensions) {}

  [[nodiscard]] Processor processor() const override {
    const auto regOf = [](const x86::Gp& reg) {
      return static_cast<Reg>(std::ranges::find(cellRegisters, reg) - cellRegisters.begin());
    };
    return {((RegisterSet{1} << cellRegisters.size()) - 1) |
                ((RegisterSet{1} << floatRegisterCount) - 1) * bit(Reg::FirstFloat),
            bit(regOf(x86::rbx)) | bit(regOf(x86::rbp)),
            bit(regOf(rax)),
            {regOf(x86::rdi), regOf(x86::rsi), regOf(x86::rcx)},
            regOf(rax),
            withExtensions_ && (identify(1).ecx & bit_SSE4_1) != 0,
            holdsConstant,
            holdsAddress};
  }

  MachineCode encodeStubs(Cell address, const Environment& environment, Stubs& stubs) override {
    fixtures_.environment = environment;
    fixtures_.hasBmi2 = withExtensions_ && (identify(7).ebx & bit_BMI2) != 0;
    return assemble(address, nullptr,
                    [&](MachineCode&) { emitStubs(assembler_, address, fixtures_, stubs); });
  }

  MachineCode encode(const Listing& listing, Cell address, std::string* text) override {
    asmjit::StringLogger logger;
    logger.setIndentation(asmjit::FormatIndentationGroup::kCode, 2);
    logger.setFlags(asmjit::FormatFlags::kMachineCode | asmjit::FormatFlags::kHexImms |
                    asmjit::FormatFlags::kHexOffsets);
    MachineCode code = assemble(address, text != nullptr ? &logger : nullptr, [&](MachineCode& made) {
      Encoder(assembler_, listing, fixtures_, made).encodeAll();
    });
    if (text != nullptr)
      text->append(logger.data(), logger.dataSize());
    return code;
  }

  [[nodiscard]] Patch relink(Cell returnPc, Cell target) const override {
    const auto distance = Signed32(target - returnPc).value();
    Patch patch{returnPc - Cell{sizeof distance}, std::vector<std::uint8_t>(sizeof distance)};
    std::memcpy(patch.bytes.data(), &distance, sizeof distance);
    return patch;
  }

private:
  template <class Emit>
  MachineCode assemble(Cell address, asmjit::Logger* logger, Emit emit) {
    error_.clear();
    holder_.reset();
    holder_.init(asmjit::Environment::host(), static_cast<std::uint64_t>(address));
    holder_.setErrorHandler(this);
    holder_.setLogger(logger);
    holder_.attach(&assembler_);
    assembler_.addEncodingOptions(asmjit::EncodingOptions::kOptimizedAlign);
    MachineCode code;
    emit(code);
    holder_.setLogger(nullptr);
    if (!error_.empty() || holder_.hasUnresolvedLinks() || holder_.hasRelocEntries())
      fail(Throw::Unsupported, "cannot assemble: {}", error_);
    const asmjit::CodeBuffer& buffer = holder_.textSection()->buffer();
    code.bytes.assign(buffer.begin(), buffer.end());
    return code;
  }

  void handleError(asmjit::Error /*error*/, const char* message, asmjit::BaseEmitter* /*origin*/) override {
    error_ = message;
  }

  bool withExtensions_;
  asmjit::CodeHolder holder_;
  Assembler assembler_;
  Fixtures fixtures_;
  std::string error_;
};

} // namespace
} // namespace x86_64

std::unique_ptr<BackEnd> makeBackEnd(bool withExtensions) {
  return std::make_unique<x86_64::Back>(withExtensions);
}

} // namespace boreal::native
