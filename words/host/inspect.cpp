// Looking into words that have been linked.

#include "kernel/inspect/see.hpp"
#include "kernel/inspect/threaded.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

void see(Machine& m) {
  const std::string text = sourceFor(m, m.popWord());
  m.output.write(m.output.column() == 0 ? text : '\n' + text);
}

void seeNative(Machine& m) {
  const Xt word = m.popWord()->xt();
  m.output.write(m.engine.accelerator != nullptr
                     ? m.engine.accelerator->describe(word)
                     : "no machine code: it is made only at -O2, on x86-64, where the system allows it\n");
}

constexpr HostWord words[] = {
    {"XT-SEE", "( xt -- )", "gforth", "Show xt as Forth that could be typed in again.", see},
    {"XT-SEE-THREADED", "( xt -- )", "boreal", "List the linked cells of xt, with an arrow for each jump.",
     [](Machine& m) { seeThreaded(m, m.popWord()->xt()); }},
    {"(SEE-NATIVE)", "( xt -- )", "internal", "Show a word's machine code, or why it has none.", seeNative},
};

} // namespace

std::span<const HostWord> inspectWords() { return words; }

} // namespace boreal
