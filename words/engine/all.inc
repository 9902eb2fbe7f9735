// The primitives that the inner interpreter runs in line. Each is stated once, as
//
//   PRIMITIVE(Op, name, stack effect, word set, Role, help, body)
//
// The body's parameters are its inputs: Cell and UCell from the data stack, Float from the float stack,
// the operand types of kernel/engine/registers.hpp from the code. Its result is what it leaves.
// The word set "internal" goes into the vocabulary INTERNALS; "linker" gets no header at all.

#include "words/engine/arithmetic.inc"
#include "words/engine/calls.inc"
#include "words/engine/compare.inc"
#include "words/engine/float.inc"
#include "words/engine/jumps.inc"
#include "words/engine/locals.inc"
#include "words/engine/memory.inc"
#include "words/engine/return_stack.inc"
#include "words/engine/stack.inc"
#include "words/engine/tasks.inc"
