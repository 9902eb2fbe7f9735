// Where in a word a stack ran out, for an underflow that was noticed only at or after the call.
#pragma once

#include "kernel/base/error.hpp"
#include "kernel/code/archive.hpp"
#include "kernel/dictionary/dictionary.hpp"

namespace boreal {

/// A backtrace, innermost first, to the first place at which the stack runs out when the word is called with
/// one item too few. It is empty if the stack effects do not tell.
std::vector<Note> findUnderflow(const Dictionary& dictionary, const Archive& archive, Xt word, bool ofFloats);

} // namespace boreal
