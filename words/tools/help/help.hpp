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
/// A name that is not defined is looked for in the library's files, here and by locate(). Throws -13.
std::string help(Machine& machine, std::string_view name);
/// The words of the search order and the library that have each word of the text in their name or at the
/// start of a word of their help, or the text as their word set or file. The best matches are first.
std::string apropos(Machine& machine, std::string_view text);
std::string locate(Machine& machine, std::string_view name);

} // namespace boreal
