#include "words/tools/drawing/labels.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

#include <bit>

namespace boreal {
namespace {

constexpr std::size_t longestLabel = 24;

std::string textLabel(const Machine& m, Cell counted) {
  try {
    const std::string_view text = m.memory.text(counted + Cell{sizeof(Cell)}, m.memory.fetch(counted));
    return format("\"{}\"", clipped(drawable(text.substr(0, 4 * longestLabel)), longestLabel - 8));
  } catch (const ForthError&) {
    return std::to_string(counted);
  }
}

} // namespace

std::string labelOf(const Machine& m, Cell xt) {
  if (!m.dictionary.isLive(xt))
    return std::to_string(xt);
  const std::string_view name = toPointer<const Word>(xt)->name();
  return name.empty() ? "(nameless)" : clipped(drawable(name), longestLabel);
}

std::string labelOf(const Machine& m, const std::vector<Slot>& slots, std::size_t index) {
  const Slot& slot = slots[index];
  if (slot.kind == SlotKind::Word)
    return labelOf(m, slot.value);
  if (slot.kind == SlotKind::Address)
    return slot.value == Slot::hole ? "?" : std::to_string(slot.value);
  const Slot* next = index + 1 < slots.size() ? &slots[index + 1] : nullptr;
  const bool primitiveFollows = next != nullptr && next->kind == SlotKind::Word &&
                                m.dictionary.isLive(next->value) && next->word()->kind == WordKind::Primitive;
  return operandLabel(
      m, primitiveFollows ? primitive(static_cast<Op>(next->word()->parameter)).operand : OperandKind::Number,
      slot.value);
}

std::string numberLabel(const Machine& m, Cell value) {
  if (m.dictionary.isLive(value))
    return format("'{}", labelOf(m, value));
  return m.memory.allows(value, 1, Access::Read) ? addressText(value) : std::to_string(value);
}

std::string floatLabel(Float value) {
  const std::string text = format("{}", value);
  return text.find_first_of("en") == std::string::npos ? text + 'e' : text;
}

std::string operandLabel(const Machine& m, OperandKind kind, Cell value) {
  switch (kind) {
  case OperandKind::Float: return floatLabel(std::bit_cast<Float>(value));
  case OperandKind::Text: return textLabel(m, value);
  case OperandKind::Callee:
  case OperandKind::Word: return labelOf(m, value);
  default: return numberLabel(m, value);
  }
}

std::string addressText(Cell address) { return format("${:X}", static_cast<UCell>(address)); }

} // namespace boreal
