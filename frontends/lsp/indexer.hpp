// Notes, token by token, which names are defined and what each name that is used stands for.
#pragma once

#include "frontends/lsp/findings.hpp"
#include "kernel/machine/machine.hpp"

#include <unordered_map>

namespace boreal::lsp {

class Indexer {
public:
  /// How things stood before a token ran.
  struct Before {
    Position position;
    UCell serial;
    std::size_t definitions;
    std::size_t locals;
    bool takesCharacter;
  };

  explicit Indexer(Machine& machine) : m_(machine) {}

  Before beforeToken(std::string_view token);
  void afterToken(const Before& before);
  /// Describes all words as they are now.
  void finish(Findings& findings);

private:
  [[nodiscard]] std::size_t localCount() const;
  std::uint32_t entryOf(Xt word);
  void noteUse(std::string_view name, Position position);
  void noteWords(const Before& before);
  void noteLocals(const Before& before);
  void describe(Xt word);
  /// Those that have not been loaded.
  void addLibraryWords();
  /// All names behind c:, but of members only those of the structures that the document names.
  void addHeaderNames();

  Machine& m_;
  std::vector<Entry> entries_;
  std::vector<Use> uses_;
  /// The word for a name behind c: is made only after its use has been noted.
  std::vector<std::pair<Position, std::string>> headerUses_;
  /// By serial number.
  std::unordered_map<UCell, std::uint32_t> words_;
  /// The entries of each open definition: its own, and then those of its locals.
  std::vector<std::vector<std::uint32_t>> open_;
};

} // namespace boreal::lsp
