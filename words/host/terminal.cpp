// The keyboard and the window.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr HostWord words[] = {
    {"ACCEPT", "( c-addr +n1 -- +n2 )", "core", "Read a line of at most n1 bytes from the user.",
     [](Machine& m) {
       m.output.flush();
       m.pushSize(m.console().accept(m.popBuffer()));
     }},
    {"KEY", "( -- char )", "core", "Wait for one byte from the user. -1 at the end of the input.",
     [](Machine& m) {
       m.output.flush();
       m.push(m.console().key());
     }},
    {"KEY?", "( -- flag )", "facility", "True if KEY would not have to wait.",
     [](Machine& m) {
       m.output.flush();
       m.pushFlag(m.console().keyReady());
     }},
    {"FORM", "( -- rows columns )", "gforth", "The size of the window.",
     [](Machine& m) {
       const Console::Size size = m.console().size();
       m.push(size.rows);
       m.push(size.columns);
     }},
};

} // namespace

std::span<const HostWord> terminalWords() { return words; }

} // namespace boreal
