// From a Graph to a Listing.
#pragma once

#include "kernel/native/graph/graph.hpp"

namespace boreal::native {

/// Gives each value a register of the processor, and a cell of the frame where those run short. Parameters
/// become moves. Returns the size of the frame in cells.
std::uint32_t allocateRegisters(Graph& graph, const Processor& processor);

/// Puts the blocks in a row, with those that seldom run at the end.
void layOut(const Graph& graph, Listing& listing);

} // namespace boreal::native
