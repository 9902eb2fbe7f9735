// From jumps back to the control words that compile them.
#pragma once

#include "words/tools/inspect/body.hpp"
#include "words/tools/inspect/listing.hpp"

namespace boreal {

/// What lies between the control words.
class PhraseReader {
public:
  virtual ~PhraseReader() = default;
  /// These add tokens and return the slot after them. A declaration may take no slot.
  virtual std::size_t addDeclaration(Tokens& tokens, std::size_t slot) = 0;
  virtual std::size_t addPhrase(Tokens& tokens, std::size_t slot) = 0;
  /// True if a local that is declared in these slots is used from this one on.
  [[nodiscard]] virtual bool usesLocalOf(std::size_t first, std::size_t last, std::size_t from) const = 0;
};

/// The tokens of a body, up to its semicolon. Structures that do not nest get CS-ROLL, and a jump that no
/// control word compiles is left to the phrases.
Tokens readStructure(const Body& body, PhraseReader& phrases);

} // namespace boreal
