// From the compiler's marks back to the control words that were written.
#pragma once

#include "words/tools/inspect/body.hpp"
#include "words/tools/inspect/spelling.hpp"

namespace boreal {

/// What lies between the control words.
class PhraseReader {
public:
  virtual ~PhraseReader() = default;
  /// These add tokens and return the slot after them. A declaration may take no slot.
  virtual std::size_t addDeclaration(Tokens& tokens, std::size_t slot) = 0;
  virtual std::size_t addPhrase(Tokens& tokens, std::size_t slot) = 0;
};

/// The tokens of a body, up to its semicolon. A jump that no mark covers is left to the phrases.
Tokens readStructure(const Body& body, Spelling& spelling, PhraseReader& phrases);

} // namespace boreal
