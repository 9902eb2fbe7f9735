// The texts of HELP, APROPOS and LOCATE, fitted to the window. Each ends its last line.
#pragma once

#include "kernel/base/types.hpp"

#include <string>
#include <string_view>

namespace boreal {

class Machine;

/// Looks in the search order and then in every wordlist, since a source may name helpers. Throws -13.
Xt findAnywhere(const Machine& machine, std::string_view name);

std::string overview(const Machine& machine);
std::string helpFor(Machine& machine, Xt word);
/// The words of the search order that have the text in their name or help, or as their word set.
std::string apropos(Machine& machine, std::string_view text);
std::string locate(Machine& machine, Xt word);

} // namespace boreal
