// The passes between :S and the linker. Each is a function from code to code.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/code/code_space.hpp"
#include "kernel/dictionary/dictionary.hpp"

namespace boreal {

struct OptimiserContext {
  const Dictionary& dictionary;
  const CodeSpace& code;
  Archive& archive;
  const Memory& memory;
  /// The word that the code is for.
  Xt self = nullptr;
  /// Native code takes over once the word or a loop has run often enough.
  bool counted = false;
  /// If not, the code only gets its counters.
  bool thorough = true;
};

Code optimise(const Code& code, const OptimiserContext& context);

/// Replaces constants, variables, values, DOES> children and short words with what they do.
Code inlineWords(const Code& code, const OptimiserContext& context);
/// Folds constants, reduces strength and puts neighbouring instructions into one standard form.
Code simplify(const Code& code);
/// Sends each jump straight to where it ends up.
Code threadJumps(const Code& code);
/// Removes what no path reaches, jumps to the next instruction, and labels that nothing jumps to.
Code removeDeadCode(const Code& code);
/// Puts a (HOT) at the entry and at the head of each loop.
void addCounters(Code& code);
/// Chooses the superinstructions that leave the fewest dispatches, from those of the engine that is to run
/// them.
Code combine(const Code& code, bool checked);

} // namespace boreal
