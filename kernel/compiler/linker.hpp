// Lowering instructions to direct-threaded cells, and linking those into code space.
#pragma once

#include "kernel/compiler/definition_stack.hpp"
#include "kernel/compiler/observer.hpp"
#include "kernel/engine/engine.hpp"

namespace boreal {

/// The word's xt, and then its code. A jump holds the index of the cell that it goes to.
struct Lowered {
  boost::container::small_vector<CodeCell, 96> cells;
  boost::container::small_vector<CellNote, 96> notes;
};

/// Refills the relocation stack with the indices of the cells that hold relative addresses.
Lowered lower(const Code& code, Xt word, const Engine& engine, RelocationStack& relocations);

/// Copies the cells to MEMP, or to scratch space, and pops the relocation stack to make each address
/// absolute. Returns the address of the code.
CodeAddress link(const Lowered& lowered, RelocationStack& relocations, CodeSpace& space, CodeSpace::Area area,
                 Observer* observer = nullptr);

} // namespace boreal
