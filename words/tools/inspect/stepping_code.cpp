// A call is laid down as follows, and the hook chooses the way by patching the two operands:
//
//   (HOST) hook  JMP plain|diverted   diverted: (CALL) code  JMP after   plain: the call   after:

#include "words/tools/inspect/stepping_code.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/labels.hpp"
#include "words/tools/inspect/parts.hpp"

namespace boreal {
namespace {

/// In cells, from the one after the hook.
constexpr int choiceOperand = 1;
constexpr int diverted = 2;
constexpr int callOperand = 3;
constexpr int plain = 6;

/// A jump back to an earlier word's jump would show that word as a step of its own.
void straightenJumps(Code& code) {
  const PerLabel<std::uint32_t> places = labelPlaces(code);
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].op != Op::Jump || places[code[i].label()] > i)
      continue;
    if (const Instruction& next = code[places[code[i].label()] + 1]; next.op == Op::Jump)
      code[i].operand = next.operand;
  }
}

/// The code after a DOES> is named for its definer.
std::string titleOf(const Machine& machine, Xt word) {
  const Xt owner = recordOf(machine, word).word;
  return labelOf(machine, toCell(owner)) + (owner == word ? "" : " DOES>");
}

} // namespace

SteppingCode::SteppingCode(Machine& machine, Xt word, Xt hook)
    : serial(word->serial), title(titleOf(machine, word)), source(decompile(machine, word)), m_(machine) {
  const Parts parts = partsFrom(m_, word);
  const Record& record = recordOf(m_, word);
  Code code = readSlots(m_.archive, record, parts, parts.front(), m_.dictionary);
  straightenJumps(code);
  code = withStops(code, word, hook);
  for (std::size_t i = 0; i < record.localCount; ++i)
    if (const LocalName& local = m_.archive.local(record, i); local.slot >= parts.front().first)
      locals.push_back(local);

  // A definition may be open, and its relocations must stay.
  RelocationStack& relocations = m_.compiler.relocations;
  const std::size_t outer = relocations.enter();
  try {
    entry = link(lower(code, word, m_.engine, relocations), relocations, m_.code, CodeSpace::Area::Scratch);
  } catch (...) {
    relocations.leave(outer);
    throw;
  }
  relocations.leave(outer);

  end_ = entry;
  auto stop = stops_.begin();
  for (const Instruction& instruction : code) {
    if (instruction.op != Op::Label)
      end_ += instruction.info().hasOperand() ? 2 : 1;
    if (instruction == Instruction(Op::Host, toCell(hook)))
      stop++->after = end_;
  }
}

Code SteppingCode::withStops(const Code& code, Xt word, Xt hook) {
  const Tokens& tokens = source.tokens;
  const auto firstOrigin = static_cast<std::size_t>(Archive::originOf(recordOf(m_, word), 0));
  auto nextLabel = static_cast<Cell>(labelCount(code));
  Code result;
  std::size_t token = 0;
  for (Instruction instruction : code) {
    const Origin origin = instruction.origin;
    if (instruction.op == Op::Call || instruction.op == Op::Host)
      instruction = {Op::Run, instruction.operand, origin};
    if (instruction.op == Op::Exit)
      instruction = {Op::ExitChecked, 0, origin};
    while (tokens[token].end <= static_cast<std::size_t>(origin) - firstOrigin)
      ++token;
    if (instruction.op == Op::Label || instruction.op == Op::Enter ||
        (!stops_.empty() && stops_.back().token == token)) {
      result.push_back(instruction);
      // The stepper shows locals where they were declared, so they are lent as one.
      if (const Instruction bytes(Op::Literal, instruction.operand * cellSize, origin);
          instruction.op == Op::Enter && m_.memory.inspector() != nullptr)
        result.insert(result.end(), {bytes, bytes, {Op::Lend, 0, origin}});
      continue;
    }
    result.emplace_back(Op::Host, toCell(hook), origin);
    if (!stops_.emplace_back(Stop{token, instruction}).isCall()) {
      result.push_back(instruction);
      continue;
    }
    const Cell plainLabel = nextLabel++;
    const Cell afterLabel = nextLabel++;
    result.insert(result.end(), {{Op::Jump, plainLabel, origin},
                                 {Op::Call, toCell(word), origin},
                                 {Op::Jump, afterLabel, origin},
                                 {Op::Label, plainLabel, origin},
                                 instruction,
                                 {Op::Label, afterLabel, origin}});
  }
  return result;
}

const Stop* SteppingCode::stopBefore(CodeAddress next) const {
  const auto found = std::ranges::lower_bound(stops_, next, {}, &Stop::after);
  return found != stops_.end() && found->after == next ? &*found : nullptr;
}

void SteppingCode::divert(const Stop& stop, CodeAddress code) const {
  CodeCell* cells = m_.code.writable(stop.after);
  cells[choiceOperand].bits = toCell(stop.after + (code == nullptr ? plain : diverted));
  if (code != nullptr)
    cells[callOperand].bits = toCell(code);
}

} // namespace boreal
