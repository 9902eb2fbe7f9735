// Types in what SEE prints, and compares the new :S with the old.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal::test {

/// What is wrong with SEE of this colon word, or nothing. The copy goes into a wordlist of its own.
std::string roundTripFault(Machine& machine, Xt word);

/// The colon words from this serial number on, nameless ones and the parts after DOES> included.
std::vector<Xt> colonWords(const Machine& machine, UCell serial = 0);

} // namespace boreal::test
