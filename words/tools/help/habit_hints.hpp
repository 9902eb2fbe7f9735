// Hints for code that is written as in another language. Each gives a line of the table of habits, or
// nothing.
#pragma once

#include "kernel/base/error.hpp"

namespace boreal {

class Machine;

/// For an undefined word that the table has, or that a line which is no Forth has brought along.
std::string habitByName(Machine& machine, const ForthError& error);
/// For an undefined word that has the shape of an expression, a call or the like.
std::string habitByShape(Machine& machine, const ForthError& error);
/// For a word that exists, but has failed because it was used as another language would.
std::string habitByUse(Machine& machine, const ForthError& error);
/// For a bad address at a place where a string was given as a file's mode, or was added to another.
std::string habitWithStrings(const Excerpt& where);

} // namespace boreal
