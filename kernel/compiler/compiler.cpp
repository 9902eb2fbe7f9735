// Opening a definition and filling its slots.

#include "kernel/compiler/compiler.hpp"

namespace boreal {

Compiler::Compiler(Memory& memory, Dictionary& dictionary, CodeSpace& code, Archive& archive, Engine& engine,
                   std::size_t mostSlots, int level)
    : slots(memory, mostSlots), relocations(memory, mostSlots / 2), control(memory), memory_(memory),
      dictionary_(dictionary), code_(code), archive_(archive), engine_(engine), tasks_(engine.tasks()),
      level_(level) {}

void Compiler::failNotOpen() const {
  fail(Throw::CompileOnly, "compile-only: no definition is open to compile into");
}

Definition& Compiler::start(std::string_view name) {
  if (!definitions_.empty() && openCount() == 0)
    fail(Throw::CompilerNesting, "another task has a definition open: only one at a time can compile");
  // A word that no word in the source makes, such as one for a name in a C header, may come amid data.
  if (Inspector* const inspector = memory_.inspector();
      inspector != nullptr && !name.empty() && dictionary_.running != nullptr)
    inspector->endData();
  const Xt word = dictionary_.add(name, WordKind::Unfinished, 0, tasks_.current().input.position());
  dictionary_.edit(word).body = memory_.data.here();
  Definition& definition = definitions_.emplace_back();
  definition.word = word;
  definition.frameBase = control.size();
  definition.outerSlots = slots.enter();
  definition.outerRelocations = relocations.enter();
  definition.literalsBefore = memory_.literals.used();
  definition.latestBefore = dictionary_.latest;
  definition.task = &tasks_.current();
  definition.parserBefore = definition.task->user->parser;
  definition.outerDefinition = std::exchange(definition.task->definition, word->serial);
  return definition;
}

Xt Compiler::open(std::string_view name) {
  const Xt word = start(name).word;
  dictionary_.latest = word;
  control.push({.closer = toCell(endXt), .opener = tasks_.current().input.position()});
  return word;
}

void Compiler::openAtPrompt() { start({}).atPrompt = true; }

[[gnu::flatten]] SlotIndex Compiler::append(Cell value, SlotKind kind) {
  return slots.push({value, tasks_.current().input.position(), kind}, current().locals.scope());
}

void Compiler::compile(Xt word) {
  word = word->xt();
  Locals& locals = current().locals;
  if (word->kind != WordKind::Primitive) {
    append(toCell(word), SlotKind::Word);
    return;
  }
  const auto op = static_cast<Op>(word->parameter);
  if (primitive(op).hasTarget() && (slots.size() == 0 || slots[slots.size() - 1].kind != SlotKind::Address))
    fail(Throw::ControlMismatch, "{} needs a relative address in the slot before it: see HOLE, and ADDRESS,",
         word->name());
  if (op == Op::Part)
    locals.startFrame();
  append(toCell(word), SlotKind::Word);
  if (!primitive(op).fallsThrough())
    locals.markUnreachable();
}

void Compiler::string(std::string_view text) {
  current();
  number(memory_.literals.add(text));
  compile(Op::String);
}

SlotIndex Compiler::address(Cell target) {
  const SlotIndex slot = append(target, SlotKind::Address);
  touchFrames(0);
  relocations.push(static_cast<std::size_t>(slot));
  return slot;
}

void Compiler::fillHole(Cell hole, Cell target) {
  const auto index = static_cast<std::size_t>(hole);
  if (index >= slots.size() || slots[index].kind != SlotKind::Address || slots[index].value != Slot::hole)
    fail(Throw::ControlMismatch, "invalid branch placeholder: slot {} is not an open hole", hole);
  slots.set(static_cast<SlotIndex>(index), target, SlotKind::Address);
  current().recorder.touchHole(index);
  // (DO) never takes its jump, so the locals of the loop's body stay visible after it.
  const std::size_t jump = std::min(index + 1, slots.size() - 1);
  if (static_cast<std::size_t>(target) == slots.size() &&
      slots[jump].word() != primitiveWords[static_cast<std::size_t>(Op::Do)])
    current().locals.join(slots.scopeAt(jump));
}

void Compiler::replaceWord(Cell slot, Xt word) {
  const auto index = static_cast<std::size_t>(slot);
  if (index >= slots.size() || slots[index].kind != SlotKind::Word)
    fail(Throw::ControlMismatch, "invalid branch placeholder: slot {} does not hold a word", slot);
  slots.set(static_cast<SlotIndex>(index), toCell(word->xt()), SlotKind::Word);
  touchFrames(0);
}

std::size_t Compiler::structureCount() const {
  if (openCount() == 0)
    return 0;
  return control.size() - definitions_.back().frameBase - (definitions_.back().atPrompt ? 0 : 1);
}

void Compiler::pushFrame(Frame frame) {
  touchFrames(0);
  frame.opener = tasks_.current().input.position();
  control.push(frame);
}

} // namespace boreal
