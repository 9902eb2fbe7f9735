// Passes over a Graph. They know nothing of the stacks, and expect a graph that has been surveyed.
#pragma once

#include "kernel/native/graph/graph.hpp"

namespace boreal::native {

/// Replaces each parameter that can have only one value, as one that a loop does not change, by that value.
void dropFixedParameters(Graph& graph);
/// Takes constants into the actions that use them, and reuses what has been computed, loaded or stored.
void numberValues(Graph& graph);
/// Removes the actions and parameters whose results nothing needs.
void removeUnused(Graph& graph);
/// Turns a Branch round a little arithmetic into Selects, which cannot be mispredicted.
void selectWithoutJumps(Graph& graph);
/// Computes before a loop what each of its turns would. It moves no load, so a loop sees every store of
/// another thread.
void hoistInvariants(Graph& graph);

} // namespace boreal::native
