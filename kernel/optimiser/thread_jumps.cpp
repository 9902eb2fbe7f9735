#include "kernel/optimiser/optimiser.hpp"

namespace boreal {
namespace {

bool isConditional(Op op) { return op == Op::JumpIfZero || op == Op::JumpIfTrue; }

class Threader {
public:
  Threader(const Code& code, Code& result)
      : code_(code), places_(labelPlaces(code)), ends_(places_.size(), unknown), nextLabel_(places_.size()),
        result_(result) {}

  void run() {
    for (std::size_t i = 0; i < code_.size(); ++i) {
      Instruction instruction = code_[i];
      if (instruction.info().hasTarget())
        instruction.operand = static_cast<Cell>(endOf(instruction.label()));
      if (instruction.op == Op::Literal && decideTest(i))
        continue;
      if (instruction.op == Op::Jump && landing(instruction.label()).info().role == Role::Return)
        instruction = landing(instruction.label());
      if (isConditional(instruction.op) && code_[i + 1].op == Op::Jump && skipsOne(i)) {
        const Op opposite = instruction.op == Op::JumpIfZero ? Op::JumpIfTrue : Op::JumpIfZero;
        instruction = {opposite, static_cast<Cell>(endOf(code_[++i].label())), instruction.origin};
      }
      result_.push_back(instruction);
      // Any test may become the far side of a decided one. Labels that stay unused are removed later.
      if (isConditional(instruction.op) && i > 0 && code_[i - 1].op == Op::Label)
        result_.emplace_back(Op::Label, labelAfterTest(i), instruction.origin);
    }
  }

private:
  static constexpr std::uint32_t unknown = UINT32_MAX;

  [[nodiscard]] std::size_t skipLabels(std::size_t i) const {
    while (code_[i].op == Op::Label)
      ++i;
    return i;
  }
  [[nodiscard]] const Instruction& landing(std::size_t label) const { return code_[places_[label] + 1]; }

  /// The last label of the row at which a chain of jumps ends. Each chain is walked once.
  std::size_t endOf(std::size_t label) {
    PerLabel<std::size_t> chain;
    while (ends_[label] == unknown) {
      ends_[label] = static_cast<std::uint32_t>(label);
      chain.push_back(label);
      if (landing(label).op != Op::Jump && landing(label).op != Op::Label)
        break;
      label = landing(label).label();
    }
    for (const std::size_t link : chain)
      ends_[link] = ends_[label];
    return ends_[label];
  }

  [[nodiscard]] Cell labelAfterTest(std::size_t test) const {
    return static_cast<Cell>(nextLabel_ + code_[test - 1].label());
  }

  /// The test at i jumps over the JMP after it, and nothing else leads to the test.
  [[nodiscard]] bool skipsOne(std::size_t i) const {
    const std::size_t target = places_[code_[i].label()];
    return (i == 0 || code_[i - 1].op != Op::Label) && target > i + 1 && skipLabels(i + 2) > target;
  }

  /// A constant flag that goes straight to a test goes to the test's outcome instead.
  bool decideTest(std::size_t i) {
    const Instruction& next = code_[i + 1];
    if (next.op != Op::Jump && next.op != Op::Label)
      return false;
    const std::size_t test = places_[endOf(next.label())] + 1;
    if (!isConditional(code_[test].op))
      return false;
    const bool jumps = (code_[i].operand == 0) == (code_[test].op == Op::JumpIfZero);
    result_.emplace_back(Op::Jump,
                         jumps ? static_cast<Cell>(endOf(code_[test].label())) : labelAfterTest(test),
                         code_[i].origin);
    return true;
  }

  const Code& code_;
  PerLabel<std::uint32_t> places_;
  PerLabel<std::uint32_t> ends_;
  std::size_t nextLabel_;
  Code& result_;
};

} // namespace

Code threadJumps(const Code& code) {
  Code result;
  Threader(code, result).run();
  return result;
}

} // namespace boreal
