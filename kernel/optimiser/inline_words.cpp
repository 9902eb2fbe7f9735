#include "kernel/analysis/inference.hpp"
#include "kernel/code/decode.hpp"
#include "kernel/optimiser/optimiser.hpp"

namespace boreal {
namespace {

/// In instructions, labels and the final EXIT included.
constexpr std::uint32_t longestInlined = 28;

class Inliner {
public:
  Inliner(const Code& code, const OptimiserContext& context, Code& result)
      : context_(context), result_(result), nextLabel_(labelCount(code)) {}

  void add(const Instruction& instruction) {
    const Dictionary& dictionary = context_.dictionary;
    switch (instruction.op) {
    case Op::Call:
    case Op::Run: addWord(instruction.word(), instruction.origin); return;
    case Op::String:
      if (!context_.memory.literals.memory().contains(instruction.operand, sizeof(Cell)))
        break;
      result_.emplace_back(Op::Literal, instruction.operand + Cell{sizeof(Cell)}, instruction.origin);
      result_.emplace_back(Op::Literal, context_.memory.fetch(instruction.operand), instruction.origin);
      return;
    case Op::ToBody:
      if (result_.empty() || result_.back().op != Op::Literal || !dictionary.isLive(result_.back().operand))
        break;
      result_.back().operand = result_.back().word()->xt()->body;
      return;
    default: break;
    }
    result_.push_back(instruction);
  }

private:
  void addWord(Xt word, Origin origin) {
    const bool settled = isSettled(word, context_.dictionary);
    if (word->kind == WordKind::Colon && isInlinable(word)) {
      splice(word, origin);
    } else if (word->kind == WordKind::Colon ||
               (word->kind == WordKind::Unfinished && word == context_.self)) {
      result_.emplace_back(Op::Call, toCell(word), origin);
    } else if (settled && (word->kind == WordKind::Create || word->kind == WordKind::Value)) {
      result_.emplace_back(Op::Literal, word->body, origin);
      if (word->kind == WordKind::Value)
        result_.emplace_back(Op::Fetch, 0, origin);
    } else if (word->kind == WordKind::User) {
      result_.emplace_back(Op::UserBase, 0, origin);
      result_.emplace_back(Op::Literal, word->parameter, origin);
      result_.emplace_back(Op::Add, 0, origin);
    } else if (settled && word->kind == WordKind::Constant) {
      result_.emplace_back(Op::Literal, word->parameter, origin);
    } else if (settled && word->kind == WordKind::Does && word->target()->kind == WordKind::Colon) {
      result_.emplace_back(Op::Literal, word->body, origin);
      addWord(word->target(), origin);
    } else {
      result_.emplace_back(settled && word->kind == WordKind::Defer ? Op::Deferred : Op::Run, toCell(word),
                           origin);
    }
  }

  [[nodiscard]] bool isInlinable(Xt word) const {
    const WordNotes& notes = context_.dictionary.notes(word);
    return notes.summary.sealed && notes.length <= longestInlined;
  }

  /// What the callee calls stays a call.
  void splice(Xt word, Origin call) {
    const Code body = decode(context_.code, word->code());
    const auto firstLabel = static_cast<Cell>(nextLabel_);
    nextLabel_ += labelCount(body);
    Cell end = -1;
    Origin before = Origin::None;
    Origin origin = call;
    for (const Instruction& original : body) {
      Instruction instruction = original;
      if (instruction.op == Op::Hot || (instruction.op == Op::Exit && &original == &body.back()))
        continue;
      if (instruction.op == Op::Run && instruction.word()->kind >= WordKind::Create) {
        addWord(instruction.word(), context_.archive.inlined(original.origin, call));
        continue;
      }
      if (instruction.op == Op::Exit) {
        end = end < 0 ? static_cast<Cell>(nextLabel_++) : end;
        instruction = {Op::Jump, end};
      } else if (instruction.op == Op::Label || instruction.info().hasTarget()) {
        instruction.operand += firstLabel;
      }
      // The parts of a superinstruction have one origin.
      if (std::exchange(before, original.origin) != original.origin)
        origin = context_.archive.inlined(original.origin, call);
      instruction.origin = origin;
      result_.push_back(instruction);
    }
    if (end >= 0)
      result_.emplace_back(Op::Label, end, call);
  }

  const OptimiserContext& context_;
  Code& result_;
  std::size_t nextLabel_;
};

} // namespace

Code inlineWords(const Code& code, const OptimiserContext& context) {
  Code result;
  Inliner inliner(code, context, result);
  for (const Instruction& instruction : code)
    inliner.add(instruction);
  return result;
}

} // namespace boreal
