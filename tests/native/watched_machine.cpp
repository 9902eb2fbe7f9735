#include "tests/native/watched_machine.hpp"

#include "kernel/native/runtime/translations.hpp"
#include "tests/native/model.hpp"

namespace boreal::native {
namespace {

const Processor& plainProcessor() {
  static const Processor processor = makeBackEnd(false)->processor();
  return processor;
}

bool narrowHoldsConstant(const Action& action) {
  const Cell number = action.b.constant;
  if (number == 0 || action.condition >= Condition::BitClear)
    return true;
  return action.act != Act::Store && action.op != Op::Multiply && number > -2048 && number < 4096 &&
         plainProcessor().holdsConstant(action);
}

bool narrowHoldsAddress(const Action& action) {
  const auto [offset, base, index, shift] = action.address;
  const bool isShort = index == Reg::None ? offset >= -256 && offset < 4096 : offset == 0 && shift % 3 == 0;
  return action.makesConstant() || (base != Reg::None && isShort && plainProcessor().holdsAddress(action));
}

Processor narrowProcessor() {
  Processor processor = plainProcessor();
  processor.usable &= 0b11111 | processor.wide | 0b111 * bit(Reg::FirstFloat);
  processor.holdsConstant = narrowHoldsConstant;
  processor.holdsAddress = narrowHoldsAddress;
  return processor;
}

/// What tells the entries of everyOperation() apart.
std::pair<Act, int> kindOf(const Action& action) {
  if (action.compares())
    return {action.act, static_cast<int>(action.condition)};
  return {action.act, action.act == Act::Compute ? 0 : static_cast<int>(action.op)};
}

class WatchedBackEnd : public BackEnd {
public:
  WatchedBackEnd(test::WatchedMachine& machine, bool narrow)
      : machine_(machine), inner_(makeBackEnd(!narrow)),
        processor_(narrow ? narrowProcessor() : inner_->processor()) {
    for (const Action& action : everyOperation())
      swept_.insert(kindOf(action));
    for (const Act act : {Act::Return, Act::Jump, Act::Bind, Act::BindLoop})
      swept_.insert(kindOf({.act = act}));
  }

  [[nodiscard]] Processor processor() const override { return processor_; }
  MachineCode encodeStubs(Cell address, const Environment& environment, Stubs& stubs) override {
    return inner_->encodeStubs(address, environment, stubs);
  }
  [[nodiscard]] Patch relink(Cell returnPc, Cell target) const override {
    return inner_->relink(returnPc, target);
  }

  MachineCode encode(const Listing& listing, Cell address, std::string* text) override {
    for (const Action& action : listing.actions)
      inspect(action);
    try {
      return inner_->encode(listing, address, text);
    } catch (const ForthError& error) {
      machine_.complaint = error.message;
      throw;
    }
  }

private:
  void inspect(const Action& action) {
    const auto complain = [&](std::string_view what) {
      machine_.complaint =
          format("act {} with {} {}", static_cast<int>(action.act), primitive(action.op).name, what);
    };
    const std::pair<Act, int> kind = kindOf(action);
    // Most actions are of a kind that has been seen, and a search is dear where nothing is optimised.
    if (!std::exchange(seen_[static_cast<int>(kind.first)][kind.second], true)) {
      machine_.acts.insert(action.act);
      if (isModelled(action.act) && !swept_.contains(kind))
        complain("is not in everyOperation()");
    }
    if (action.takesConstant() && action.b.isConstant() && !processor_.holdsConstant(action))
      complain("has a constant that the processor does not hold");
    const Reg base = action.address.base;
    if (action.formsAddress() && (base < Reg::DataPointer || base == Reg::None) &&
        !processor_.holdsAddress(action))
      complain("has an address that the processor does not hold");
  }

  test::WatchedMachine& machine_;
  std::unique_ptr<BackEnd> inner_;
  Processor processor_;
  std::set<std::pair<Act, int>> swept_;
  bool seen_[UINT8_MAX + 1][primitiveCount + 1] = {};
};

} // namespace
} // namespace boreal::native

namespace boreal::test {

WatchedMachine::WatchedMachine(Width width)
    : TestMachine(atLevel(2, true)), original_((*this)->engine.accelerator) {
  Machine& machine = **this;
  original_->forget(0);
  runtime_ = native::makeRuntime(machine.engine, machine.dictionary, machine.code, true, [this, width] {
    return std::make_unique<native::WatchedBackEnd>(*this, width == Width::Narrow);
  });
  machine.engine.accelerator = runtime_.get();
}

WatchedMachine::~WatchedMachine() {
  runtime_->forget(0);
  (*this)->engine.accelerator = original_;
}

} // namespace boreal::test
