// What a word that stands for something in C holds in its body. It is plain data, so it is saved with
// the machine; addresses in C are looked up again by whoever needs them.
#pragma once

#include "kernel/dictionary/word.hpp"
#include "kernel/foreign/signature.hpp"
#include "kernel/memory/memory.hpp"

namespace boreal::foreign {

struct Declaration {
  /// words/library/c/records.fs has the same list.
  enum class Kind : Cell {
    Function,
    Wrapper,  ///< A function that C-FUNCTION wrote. Its library may still have to be compiled.
    Indirect, ///< The function's address is on top of its arguments.
    Variable,
    Callback,
  };

  /// Reads the body of a declared word.
  static Declaration of(Xt word, const Memory& memory) { return at(word->body, memory); }
  static Declaration at(Cell body, const Memory& memory);
  /// Appends what of() reads.
  void append(DataSpace& data) const;

  [[nodiscard]] Summary effect() const;
  [[nodiscard]] std::string stackComment() const;

  Kind kind = Kind::Function;
  /// The newest library to look in, or 0. For a callback, the xt that it runs.
  Cell subject = 0;
  std::string_view signature;
  std::string_view symbol;
  std::string_view prototype;
};

/// How a message names the function that a declared word calls.
std::string nameOfFunction(Xt word, const Memory& memory);

} // namespace boreal::foreign
