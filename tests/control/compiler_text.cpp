#include "tests/control/compiler_text.hpp"

namespace boreal::test {
namespace {

std::string slotText(const Slot& slot) {
  if (slot.kind == SlotKind::Word)
    return std::string(slot.word()->name());
  return slot.kind == SlotKind::Address && slot.value == Slot::hole ? "?" : std::to_string(slot.value);
}

std::string frameText(const ControlStack& control, const Frame& frame) {
  std::string text(control.kindOf(frame).name);
  if (frame.slot != Frame::nil)
    text += format(":{}", frame.slot);
  if (frame.clause != Frame::nil)
    text += format(",{}", frame.clause);
  return text;
}

} // namespace

std::string compilerText(TestMachine& machine) {
  const Compiler& compiler = machine->compiler;
  std::string text;
  for (std::size_t i = 0; i < compiler.slots.size(); ++i)
    text += slotText(compiler.slots[i]) + " ";
  text += "|";
  for (const Cell index : std::span(compiler.relocations.data(), compiler.relocations.size()))
    text += format(" {}", index);
  text += " |";
  for (const Frame& frame : std::span(compiler.control.data(), compiler.control.size()))
    text += " " + frameText(compiler.control, frame);
  return text;
}

bool isAtRest(TestMachine& machine) {
  const Stacks& stacks = machine->stacks();
  return compilerText(machine) == "| |" && machine->compiler.openCount() == 0 && machine.stack().empty() &&
         stacks.floatDepth() == 0 && stacks.rp == stacks.returnBase() && machine->user().state == 0 &&
         machine->user().parser == toCell(machine->dictionary.find("INTERPRET"));
}

} // namespace boreal::test
