// Passes over a Graph. They know nothing of the stacks, and expect a graph that has been surveyed.
#pragma once

#include "kernel/native/graph/graph.hpp"

namespace boreal::native {

/// Replaces each parameter that can have only one value, as one that a loop does not change, by that value.
void dropFixedParameters(Graph& graph);
/// Takes constants into the actions that use them, and reuses what has been computed, loaded or stored.
void numberValues(Graph& graph, const Processor& processor);
/// Removes the actions and parameters whose results nothing needs.
void removeUnused(Graph& graph);
/// Turns a Branch round a little arithmetic, or round a load that only leads to another Branch, into Selects,
/// which cannot be mispredicted.
void selectWithoutJumps(Graph& graph);
/// Computes before a loop what each of its turns would. Variables are read there too, if the loop cannot
/// change them and nothing else can.
void hoistInvariants(Graph& graph, bool onlyWriter);
/// Lets an action read from memory what was loaded only for its sake. This comes last.
void takeOperandsFromMemory(Graph& graph);

} // namespace boreal::native
