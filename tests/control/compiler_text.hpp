// The compiler's three stacks as text, in the notation of docs/control-flow.md.
#pragma once

#include "tests/support/test_machine.hpp"

namespace boreal::test {

/// ":S | :RELADR | CS". An open hole is "?". A frame is "kind:slot", with ",clause" if it has one.
std::string compilerText(TestMachine& machine);

/// True if no definition is open, all stacks are empty, and the machine interprets.
bool isAtRest(TestMachine& machine);

} // namespace boreal::test
