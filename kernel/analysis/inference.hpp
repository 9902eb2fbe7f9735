// Works out what code does to the stacks, from the declared effects of the primitives.
#pragma once

#include "kernel/code/instruction.hpp"
#include "kernel/dictionary/dictionary.hpp"

namespace boreal {

/// Self is the word that the code is for: a call to it is recursion.
Summary infer(const Code& code, const Dictionary& dictionary, Xt self);

/// What holds whenever the word is called from code that is compiled now.
Summary summaryOf(Xt word, const Dictionary& dictionary);

/// False for the one word whose action a DOES> may still replace.
inline bool isSettled(Xt word, const Dictionary& dictionary) { return word != dictionary.latest; }

} // namespace boreal
