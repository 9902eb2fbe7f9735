// Writing characters.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr HostWord words[] = {
    {"EMIT", "( char -- )", "core", "Write one byte.",
     [](Machine& m) {
       const auto byte = static_cast<char>(m.pop());
       m.output.write({&byte, 1});
     }},
    {"TYPE", "( c-addr u -- )", "core", "Write a string.", [](Machine& m) { m.output.write(m.popText()); }},
};

} // namespace

std::span<const HostWord> outputWords() { return words; }

} // namespace boreal
