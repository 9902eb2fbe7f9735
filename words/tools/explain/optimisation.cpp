// What the optimiser did: the instructions before and after, lined up where they are the same.

#include "words/tools/drawing/picture.hpp"
#include "words/tools/explain/step.hpp"

namespace boreal {
namespace {

/// Longer code is listed side by side without being lined up.
constexpr std::size_t mostComparisons = 4 * mebi;

using CodeLine = CodeComparison::Line;

std::vector<CodeLine> linesOf(const Machine& m, const Code& code) {
  const auto continues = [&](std::size_t i) {
    return i < code.size() && code[i].op != Op::Label && code[i].handler == Handler::None;
  };
  std::vector<CodeLine> lines;
  for (std::size_t i = 0; i < code.size(); ++i) {
    const Primitive& info = code[i].info();
    const std::string operand = info.hasTarget()    ? format("L{}", code[i].operand)
                                : info.hasOperand() ? operandLabel(m, info.operand, code[i].operand)
                                                    : "";
    const std::string text =
        code[i].op == Op::Label ? format("L{}:", code[i].operand) : format("  {} {}", info.name, operand);
    lines.push_back({clipped(text, CodeComparison::widestLine),
                     continues(i) ? (continues(i + 1) ? "│" : "└") : (continues(i + 1) ? "┌" : " ")});
  }
  return lines;
}

/// The pairs of indices of a longest common subsequence, and last the two ends.
std::vector<std::pair<std::size_t, std::size_t>> commonLines(const std::vector<CodeLine>& a,
                                                             const std::vector<CodeLine>& b) {
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  if (a.size() * b.size() <= mostComparisons) {
    std::vector longest(a.size() + 1, std::vector<std::uint16_t>(b.size() + 1));
    for (std::size_t i = a.size(); i-- > 0;)
      for (std::size_t j = b.size(); j-- > 0;)
        longest[i][j] = a[i].text == b[j].text ? longest[i + 1][j + 1] + 1
                                               : std::max(longest[i + 1][j], longest[i][j + 1]);
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
      if (a[i].text == b[j].text)
        pairs.emplace_back(i++, j++);
      else
        ++(longest[i + 1][j] >= longest[i][j + 1] ? i : j);
    }
  }
  pairs.emplace_back(a.size(), b.size());
  return pairs;
}

std::size_t dispatches(const Code& code) {
  return std::count_if(code.begin(), code.end(), [](const Instruction& instruction) {
    return instruction.op != Op::Label && instruction.handler != Handler::None;
  });
}

} // namespace

ExplainStep optimisationStep(const Machine& machine, const Code& before, const Code& after) {
  const std::vector<CodeLine> left = linesOf(machine, before);
  const std::vector<CodeLine> right = linesOf(machine, after);
  CodeComparison comparison;
  std::size_t i = 0;
  std::size_t j = 0;
  // A gap within a superinstruction keeps its bracket whole.
  const auto gap = [&] {
    return CodeLine{"", j < right.size() && (right[j].bracket == "│" || right[j].bracket == "└") ? "│" : " "};
  };
  bool differs = false;
  for (const auto& [sameLeft, sameRight] : commonLines(left, right)) {
    for (; i < sameLeft || j < sameRight; differs = true)
      comparison.rows.push_back(
          {i < sameLeft ? left[i++] : CodeLine{}, j < sameRight ? right[j++] : gap(), true});
    if (i < left.size())
      comparison.rows.push_back({left[i++], right[j++]});
  }
  const bool joined = std::ranges::any_of(right, [](const CodeLine& line) { return line.bracket != " "; });
  const bool counts = std::ranges::any_of(after, [](const Instruction& one) { return one.op == Op::Hot; });
  std::string sentence = !differs && !joined
                             ? "The optimiser found nothing to improve."
                             : format("The optimiser turned {} into {}.",
                                      counted(dispatches(before), "instruction"), dispatches(after));
  sentence += differs ? " It removed those with - and added those with +." : "";
  sentence += joined ? " A bracket joins the parts of a superinstruction." : "";
  sentence += counts ? " (HOT) counts the runs until the word becomes machine code." : "";
  return {"optimising", std::move(comparison), {sentence}};
}

} // namespace boreal
