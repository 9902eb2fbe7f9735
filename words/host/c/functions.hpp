// What declared words do. All of it is made from their declarations when it is first needed.
#pragma once

#include "kernel/machine/machine.hpp"
#include "words/host/c/callbacks.hpp"
#include "words/host/c/libraries.hpp"

#include <unordered_map>

namespace boreal::foreign {

class Functions : public MachinePart {
public:
  /// A declaration, with its address in C.
  struct Linked {
    Declaration::Kind kind;
    Cell address = 0;
    Signature signature;
    /// Null if the word only gives the address.
    std::unique_ptr<Convention> convention = nullptr;
    /// The address holds only for the thread that asked.
    bool perThread = false;
  };

  explicit Functions(Machine& machine);

  /// Throws if the library, the symbol or the types will not do.
  Linked link(const Declaration& declaration);
  /// The same, once for each word.
  const Linked& linked(Xt word);
  /// It belongs to a library that C-LIBRARY has not yet compiled.
  [[nodiscard]] bool waitsForCompiler(const Declaration& declaration) const;
  /// The address that native code may call or push in place of running the word, if there is one.
  std::optional<Cell> directAddress(Xt word);
  void run(Xt word);

  Libraries libraries;
  Callbacks callbacks;

private:
  void call(Xt word, const Linked& function);

  Engine& engine_;
  Memory& memory_;
  const Dictionary& dictionary_;
  /// By the words' serial numbers.
  std::unordered_map<UCell, Linked> linked_;
};

} // namespace boreal::foreign
