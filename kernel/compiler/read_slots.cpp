#include "kernel/compiler/read_slots.hpp"

namespace boreal {
namespace {

/// The primitive in a slot, if it takes its operand from the slot before.
inline const Primitive* operandTaker(const Slot& slot, const Dictionary& dictionary) {
  if (slot.kind != SlotKind::Word || dictionary.checked(slot.value)->kind != WordKind::Primitive)
    return nullptr;
  const Primitive& info = primitive(static_cast<Op>(slot.word()->parameter));
  return info.hasOperand() ? &info : nullptr;
}

Instruction instructionFor(Xt word, Xt self) {
  if (word->kind == WordKind::Primitive)
    return {static_cast<Op>(word->parameter)};
  if (word->kind == WordKind::Colon || word == self)
    return {Op::Call, toCell(word)};
  return {word->kind == WordKind::Host ? Op::Host : Op::Run, toCell(word)};
}

[[noreturn]] void failAddress(std::size_t slot, Cell value) {
  if (value == Slot::hole)
    fail(Throw::ControlMismatch, "invalid branch placeholder: the hole in slot {} was never filled", slot);
  fail(Throw::ControlMismatch, "invalid branch placeholder: slot {} cannot jump to slot {}", slot, value);
}

class Reader {
public:
  Reader(const Archive& archive, const Record& record, const Parts& parts, const Part& part,
         const Dictionary& dictionary, Code& code)
      : archive_(archive), record_(record), parts_(parts), part_(part), dictionary_(dictionary), code_(code) {
  }

  void read() {
    findLabels();
    for (std::size_t i = 0; i < record_.localCount; ++i)
      if (const LocalName& local = archive_.local(record_, i);
          local.slot >= part_.first && local.slot < part_.end)
        frame_ = std::max(frame_, local.offset + local.size);
    if (frame_ != 0)
      add({Op::Enter, frame_}, part_.first);
    for (std::size_t i = part_.first; i < part_.end; ++i) {
      if (!labels_.empty() && labelOf(i) != noLabel)
        add({Op::Label, labelOf(i)}, i);
      if (i + 1 < part_.end && slot(i).kind != SlotKind::Word &&
          operandTaker(slot(i + 1), dictionary_) != nullptr)
        addWithOperand(i++);
      else
        addAlone(i);
    }
    if (code_.back().info().fallsThrough())
      add({Op::Exit}, part_.end - 1);
  }

private:
  static constexpr std::int32_t noLabel = -1;

  [[nodiscard]] const Slot& slot(std::size_t index) const { return archive_.slot(record_, index); }
  std::int32_t& labelOf(std::size_t index) { return labels_[index - part_.first]; }

  void findLabels() {
    std::int32_t count = 0;
    for (std::size_t i = part_.first; i + 1 < part_.end; ++i) {
      if (slot(i).kind != SlotKind::Address || operandTaker(slot(i + 1), dictionary_) == &primitive(Op::Part))
        continue;
      const auto target = static_cast<std::size_t>(slot(i).value);
      if (target < part_.first || target >= part_.end || operandTaker(slot(target), dictionary_) != nullptr)
        failAddress(i, slot(i).value);
      labels_.resize(part_.end - part_.first, noLabel);
      if (labelOf(target) == noLabel)
        labelOf(target) = count++;
    }
  }

  [[gnu::always_inline]] void add(Instruction instruction, std::size_t index) {
    instruction.origin = Archive::originOf(record_, index);
    if (instruction.op == Op::Exit && frame_ != 0)
      code_.emplace_back(Op::Leave, frame_, instruction.origin);
    code_.push_back(instruction);
  }

  void addAlone(std::size_t i) {
    const Slot& here = slot(i);
    if (here.kind == SlotKind::Address)
      fail(Throw::ControlMismatch, "the relative address in slot {} needs a jump after it", i);
    if (const Primitive* info = operandTaker(here, dictionary_))
      fail(Throw::ControlMismatch, "{} in slot {} needs its operand in the slot before", info->name, i);
    add(here.kind == SlotKind::Number ? Instruction{Op::Literal, here.value}
                                      : instructionFor(here.word()->xt(), part_.word),
        i);
  }

  void addWithOperand(std::size_t i) {
    Instruction instruction(static_cast<Op>(slot(i + 1).word()->parameter), slot(i).value);
    const Primitive& info = instruction.info();
    if (info.hasTarget() != (slot(i).kind == SlotKind::Address) ||
        (info.operand == OperandKind::Local && (instruction.operand < 0 || instruction.operand >= frame_)))
      fail(Throw::ControlMismatch, "slot {} does not hold an operand that {} can take", i, info.name);
    if (instruction.op == Op::Part) {
      const auto part = std::partition_point(
          parts_.begin(), parts_.end(), [&](const Part& other) { return other.first < instruction.label(); });
      instruction = {Op::Literal, toCell(part->word)};
    } else if (info.hasTarget()) {
      instruction.operand = labelOf(instruction.label());
    }
    add(instruction, i + 1);
  }

  const Archive& archive_;
  const Record& record_;
  const Parts& parts_;
  const Part& part_;
  const Dictionary& dictionary_;
  Code& code_;
  /// For each slot, unless there are no jumps.
  boost::container::small_vector<std::int32_t, 128> labels_;
  Cell frame_ = 0;
};

} // namespace

Parts findParts(const Archive& archive, const Record& record, const Dictionary& dictionary) {
  Parts parts{{0, record.slotCount, record.word}};
  for (std::size_t i = 0; i + 1 < record.slotCount; ++i) {
    const Slot& slot = archive.slot(record, i);
    if (slot.kind != SlotKind::Address ||
        operandTaker(archive.slot(record, i + 1), dictionary) != &primitive(Op::Part))
      continue;
    const auto start = static_cast<std::size_t>(slot.value);
    if (start <= std::max(i + 1, parts.back().first) || start >= record.slotCount)
      failAddress(i, slot.value);
    parts.back().end = start;
    parts.push_back({start, record.slotCount, nullptr});
  }
  return parts;
}

Code readSlots(const Archive& archive, const Record& record, const Parts& parts, const Part& part,
               const Dictionary& dictionary) {
  Code code;
  Reader(archive, record, parts, part, dictionary, code).read();
  return code;
}

} // namespace boreal
