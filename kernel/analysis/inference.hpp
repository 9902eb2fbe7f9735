// Works out what code does to the stacks, from the declared effects of the primitives.
#pragma once

#include "kernel/code/instruction.hpp"
#include "kernel/dictionary/dictionary.hpp"

namespace boreal {

/// The depths of the stacks on one path, relative to the entry.
struct Heights {
  int data = 0;
  int floats = 0;
  int returns = 0;
  /// Bit n says that the item n below the top of the return stack is all that an N>R has put there.
  std::uint32_t blocks = 0;
  /// The path has run nothing whose effect is unknown.
  bool known = true;
};

/// Follows the inference step by step. Code that recurses is walked more than once.
class Witness {
public:
  virtual ~Witness() = default;
  /// A path comes to an instruction. Only the first path to reach a label goes on from it.
  virtual void reached(std::size_t at, const Heights& heights) = 0;
};

/// Self is the word that the code is for: a call to it is recursion.
Summary infer(const Code& code, const Dictionary& dictionary, Xt self, Witness* witness = nullptr);

/// The effect of a primitive in its place: after a literal, that of PICK, ROLL or FPICK no longer varies.
Effect effectAt(const Code& code, std::size_t i);

/// What holds whenever the word is called from code that is compiled now.
Summary summaryOf(Xt word, const Dictionary& dictionary);

/// The summary of a word that pushes its body's address and runs this action.
Summary withBody(Summary action);

/// False for the one word whose action a DOES> may still replace.
inline bool isSettled(Xt word, const Dictionary& dictionary) { return word != dictionary.latest; }

} // namespace boreal
