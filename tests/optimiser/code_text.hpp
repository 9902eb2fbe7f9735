// Code as text, so that a test of a pass reads like Forth.
#pragma once

#include "kernel/code/instruction.hpp"
#include "tests/support/test_machine.hpp"

namespace boreal::test {

/// A number is a literal, "1:" is a label, and "J=0>1" jumps to it. Anything else names a primitive.
Code parseCode(std::string_view text);
/// The same form. A call shows its word's name, and "&" joins the parts of a superinstruction.
std::string textOf(const Code& code);

/// The instructions that a word was linked to.
std::string linkedText(TestMachine& machine, std::string_view name);

} // namespace boreal::test
