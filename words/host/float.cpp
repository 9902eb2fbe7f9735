// Floats: what is not hot enough for the inner interpreter.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr HostWord words[] = {
    {"FDEPTH", "( -- +n )", "floating", "The number of floats on their stack.",
     [](Machine& m) { m.push(m.stacks().floatDepth()); }},
};

} // namespace

std::span<const HostWord> floatWords() { return words; }

} // namespace boreal
