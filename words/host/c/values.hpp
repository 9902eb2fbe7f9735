// Moving one value between the stacks and C's form of it.
#pragma once

#include "kernel/foreign/signature.hpp"
#include "kernel/memory/memory.hpp"
#include "kernel/memory/stacks.hpp"

namespace boreal::foreign {

/// The bytes that popValue writes.
inline std::size_t widenedSize(const Type& type) { return type.isInteger() ? sizeof(Cell) : type.size; }

/// An integer is cut to its type and widened again to a cell. A structure is copied from its address.
void popValue(Stacks& stacks, const Memory& memory, const Type& type, void* place);
/// For a structure it pushes the place itself.
void pushValue(Stacks& stacks, const Type& type, const void* place);

} // namespace boreal::foreign
