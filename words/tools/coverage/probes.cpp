#include "words/tools/coverage/probes.hpp"

#include "kernel/machine/machine.hpp"

namespace boreal {
namespace {

constexpr std::size_t countersInBlock = 4096;

/// Which instructions can run. The EXIT behind AGAIN cannot, and must not count as a line that is missed.
std::vector<bool> reachableIn(const Code& code) {
  const PerLabel<std::uint32_t> places = labelPlaces(code);
  std::vector<bool> reached(code.size());
  for (std::vector<std::size_t> starts{0}; !starts.empty();) {
    std::size_t i = starts.back();
    starts.pop_back();
    for (bool goesOn = true; goesOn && i < code.size() && !reached[i]; ++i) {
      reached[i] = true;
      if (code[i].info().hasTarget())
        starts.push_back(places[code[i].label()]);
      goesOn = code[i].info().fallsThrough();
    }
  }
  return reached;
}

class Probes : public MachinePart {
public:
  explicit Probes(Machine& machine) : m_(machine) {
    machine.compiler.instrument = [this](Xt word, Code& code) {
      if (!m_.compiler.current().atPrompt &&
          !m_.sourceFiles[m_.dictionary.notes(word).position.file].path.empty())
        code = instrumented(word, code);
    };
  }

  [[nodiscard]] Coverage coverage() const {
    std::map<std::uint16_t, FileCoverage> files;
    for (const Probe& probe : probes_) {
      const UCell others = probe.less == nullptr ? 0 : std::min(*probe.less, *probe.counter);
      files[probe.position.file].counts.push_back({probe.kind, probe.position.line, probe.position.column,
                                                   probe.turn, *probe.counter - others, probe.name});
    }
    Coverage all;
    for (auto& [number, file] : files)
      if (file.path = m_.sourceFiles[number].path; !file.path.empty())
        all.push_back(std::move(file));
    return all;
  }

private:
  struct Probe {
    CoverageCount::Kind kind;
    Position position;
    const UCell* counter;
    std::uint16_t turn = 0;
    /// A jump has been taken as often as it was reached, less the times that the code went on behind it.
    const UCell* less = nullptr;
    std::string name = {};
  };

  /// The counters lie in the heap, so that a saved machine still has them.
  UCell* newCounter() {
    if (spare_.empty()) {
      const Cell block = m_.memory.heap.allocate(countersInBlock * sizeof(UCell));
      if (block == 0)
        fail(Throw::Allocate);
      spare_ = {toPointer<UCell>(block), countersInBlock};
      std::ranges::fill(spare_, 0);
    }
    return std::exchange(spare_, spare_.subspan(1)).data();
  }

  const UCell* count(Code& code, Origin origin) {
    const UCell* counter = newCounter();
    code.emplace_back(Op::Literal, 1, origin);
    code.emplace_back(Op::Literal, toCell(counter), origin);
    code.emplace_back(Op::PlusStore, 0, origin);
    return counter;
  }

  Code instrumented(Xt word, const Code& code) {
    const std::vector<bool> reachable = reachableIn(code);
    Code result;
    if (word->nameLength != 0)
      probes_.push_back({CoverageCount::Kind::Word, m_.dictionary.notes(word).position,
                         count(result, code.front().origin), 0, nullptr, std::string(word->name())});
    // The line that the current run of straight code has been counted for.
    std::uint32_t counted = 0;
    Position lastBranch;
    std::uint16_t turn = 0;
    for (std::size_t i = 0; i < code.size(); ++i) {
      const Instruction& instruction = code[i];
      // The jump of an ELSE belongs to the code above it, and says nothing about the rest of its line.
      if (!reachable[i] || instruction.op == Op::Label || instruction.op == Op::Jump) {
        counted = 0;
        result.push_back(instruction);
        continue;
      }
      const Position position = m_.archive.sites(instruction.origin).front().position;
      if (std::exchange(counted, position.line) != position.line)
        probes_.push_back({CoverageCount::Kind::Line, position, count(result, instruction.origin),
                           static_cast<std::uint16_t>(i)});
      if (instruction.info().role != Role::Branch || instruction.op == Op::Do) {
        result.push_back(instruction);
        continue;
      }
      turn = std::exchange(lastBranch, position) == position ? turn + 1 : 0;
      const UCell* reached = count(result, instruction.origin);
      result.push_back(instruction);
      const UCell* wentOn = count(result, instruction.origin);
      probes_.push_back({CoverageCount::Kind::GoingOn, position, wentOn, turn});
      probes_.push_back({CoverageCount::Kind::Jumping, position, reached, turn, wentOn});
    }
    return result;
  }

  Machine& m_;
  std::vector<Probe> probes_;
  std::span<UCell> spare_;
};

} // namespace

void startCoverage(Machine& machine) { machine.part<Probes>(); }

Coverage coverageOf(Machine& machine) { return machine.part<Probes>().coverage(); }

} // namespace boreal
