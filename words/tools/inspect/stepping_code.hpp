// The code that DBG runs: a definition's archived slots, linked once more into scratch space, unoptimised and
// with a stop before each token. The real engine runs it, so it behaves as the word does at every level.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/code/code_space.hpp"
#include "words/tools/inspect/see.hpp"

namespace boreal {

struct Stop {
  /// In the tokens of the definition.
  std::size_t token = 0;
  /// The first instruction that it runs.
  Instruction instruction;
  /// The cell after the stop, which is the return address that the stop's word sees.
  CodeAddress after = nullptr;

  [[nodiscard]] bool isCall() const { return instruction.op == Op::Run || instruction.op == Op::Execute; }
};

class SteppingCode {
public:
  /// Each stop runs the hook. The caller releases the scratch space.
  SteppingCode(Machine& machine, Xt word, Xt hook);

  [[nodiscard]] const Stop* stopBefore(CodeAddress next) const;
  [[nodiscard]] bool contains(Cell address) const {
    return address >= toCell(entry) && address < toCell(end_);
  }
  /// Makes the call at a stop go to this code, or with null, to the word itself.
  void divert(const Stop& stop, CodeAddress code) const;

  // The word may be forgotten while it runs, so what the steps show of it is kept here.
  const UCell serial;
  const std::string title;
  const Decompiled source;
  std::vector<LocalName> locals;
  CodeAddress entry = nullptr;

private:
  Code withStops(const Code& code, Xt word, Xt hook);

  Machine& m_;
  CodeAddress end_ = nullptr;
  std::vector<Stop> stops_;
};

} // namespace boreal
