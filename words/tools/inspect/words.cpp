// Looking into words that have been linked.

#include "words/tools/inspect/words.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/inspect/see.hpp"
#include "words/tools/inspect/stepper.hpp"
#include "words/tools/inspect/threaded.hpp"

namespace boreal {
namespace {

void see(Machine& m) {
  const Xt word = m.popWord();
  // FORTH has the library's words as aliases of the same name.
  const bool isCopy = word->kind == WordKind::Synonym && word->name() == word->target()->name();
  const std::string text = sourceFor(m, isCopy ? word->target() : word);
  m.output().write(m.output().column() == 0 ? text : '\n' + text);
}

void giveKeys(Machine& m) {
  const std::string_view keys = m.popText();
  if (keys.find_first_not_of(" niocaq") != std::string_view::npos)
    fail(Throw::InvalidNumber, "DBG knows only the keys n or space, i, o, c, a and q");
  m.part<Stepper>().keys = keys;
}

void seeNative(Machine& m) {
  const Xt word = m.popWord()->xt();
  m.output().write(m.engine.accelerator != nullptr
                       ? m.engine.accelerator->describe(word)
                       : "no machine code: it is made only at -O2, on x86-64, where the system allows it\n");
}

constexpr HostWord inspectTable[] = {
    {"XT-SEE", "( xt -- )", "gforth", "Show xt as Forth that could be typed in again.", see},
    {"XT-SEE-THREADED", "( xt -- )", "boreal", "List the linked cells of xt, with an arrow for each jump.",
     [](Machine& m) { seeThreaded(m, m.popWord()->xt()); }},
    {"XT-DBG", "( i*x xt -- j*x )", "boreal", "Run xt one word at a time, with the stacks in view.",
     [](Machine& m) { m.part<Stepper>().run(m.popWord()->xt()); }},
    {"DBG-KEYS", "( c-addr u -- )", "boreal",
     "Give the next DBG its first keys: n for over, i for into, o for out, c, a and q.", giveKeys},
    {"(STOP)", "( -- )", "internal", "Let DBG show the next word, and wait for a key.",
     [](Machine& m) { m.part<Stepper>().stop(); }},
    {"~~", "( -- )", "gforth", "Write where this word stands in the source, and the stacks.",
     writeTracePoint},
    {"(SEE-NATIVE)", "( xt -- )", "internal", "Show a word's machine code, or why it has none.", seeNative},
};

} // namespace

constinit const Subject inspectWords{inspectTable};

} // namespace boreal
