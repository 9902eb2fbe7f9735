// Opening a definition, filling :S, and ending it.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

Xt open(Machine& m, std::string_view name) {
  const Xt word = m.compiler.open(name);
  m.interpreter.startCompiling();
  return word;
}

Xt parseWord(Machine& m) { return m.interpreter.wordNamed(m.input().parseName()); }

const LocalName* visibleLocal(Machine& m, std::string_view name) {
  return m.compiler.openCount() == 0 ? nullptr : m.compiler.current().locals.find(name);
}

void declareLocal(Machine& m) {
  // A typed list may have a line on which the outer loop sees no token.
  m.input().keepLine();
  const Cell type = m.pop();
  const Cell size = m.pop();
  const auto slot = static_cast<std::uint32_t>(m.compiler.slots.size());
  m.push(m.compiler.current().locals.declare(m.popText(), size, type, slot));
}

void findLocal(Machine& m) {
  const LocalName* local = visibleLocal(m, m.popText());
  m.push(local == nullptr ? 0 : local->offset);
  m.push(local == nullptr ? 0 : local->type);
}

void attachDefinition(Machine& m) {
  m.compiler.commaXt = m.dictionary.findOldest("COMPILE,");
  m.compiler.endXt = m.dictionary.findOldest("END-DEFINITION");
}

constexpr HostWord definitionTable[] = {
    {":", "( \"name\" -- )", "core", "Start the definition of name.",
     [](Machine& m) { open(m, m.parseNewName()); }},
    {":NONAME", "( -- xt )", "core-ext", "Start a definition that has no name.",
     [](Machine& m) { m.push(toCell(open(m, {}))); }},
    {"END-DEFINITION", "( -- )", "internal", "Link the open definition and enter its name.",
     [](Machine& m) {
       m.input().keepLine();
       m.compiler.finish();
       m.interpreter.startInterpreting();
     },
     HostWord::Immediate},
    {"OPTIMISE", "( flag -- )", "internal",
     "Say whether the optimiser is to work on the definitions that follow.",
     [](Machine& m) { m.compiler.optimising = m.pop() != 0; }},
    {"OPENER", "( -- )", "boreal",
     "If no definition is open, start one that runs as soon as CS is empty again.",
     [](Machine& m) {
       if (m.compiler.openCount() == 0) {
         m.compiler.openAtPrompt();
         m.interpreter.startCompiling();
       }
     }},
    {"AT-PROMPT?", "( -- flag )", "boreal", "True if an opener started the open definition at the prompt.",
     [](Machine& m) { m.pushFlag(m.compiler.openCount() != 0 && m.compiler.current().atPrompt); }},
    {"[", "( -- )", "core", "Interpret what follows.", [](Machine& m) { m.interpreter.startInterpreting(); },
     HostWord::Immediate},
    {"]", "( -- )", "core", "Compile what follows.", [](Machine& m) { m.interpreter.startCompiling(); }},
    {"STATE", "( -- a-addr )", "core", "Holds true while compiling.",
     [](Machine& m) { m.push(toCell(&m.user().state)); }, HostWord::User},
    {"COMPILE,", "( xt -- )", "core-ext", "Append a word to :S.",
     [](Machine& m) { m.compiler.compile(m.popWord()); }},
    {"LITERAL", "( x -- )", "core", "Append a number to :S.", [](Machine& m) { m.compiler.number(m.pop()); },
     HostWord::Immediate | HostWord::CompileOnly},
    {"SLITERAL", "( c-addr u -- )", "string", "Append a copy of a string to :S.",
     [](Machine& m) { m.compiler.string(m.popText()); }, HostWord::Immediate | HostWord::CompileOnly},
    {"'", "( \"name\" -- xt )", "core", "The xt of name.",
     [](Machine& m) { m.push(toCell(parseWord(m)->xt())); }},
    {"(')", "( \"name\" -- nt )", "internal", "The name token of name.",
     [](Machine& m) { m.push(toCell(parseWord(m))); }},
    {"POSTPONE", "( \"name\" -- )", "core", "Compile what name would do if it were compiled.",
     [](Machine& m) { m.interpreter.postponeToken(m.input().parseName()); },
     HostWord::Immediate | HostWord::CompileOnly},
    {"RECURSE", "( -- )", "core", "Compile a call to the open definition.",
     [](Machine& m) { m.compiler.compile(m.compiler.current().word); },
     HostWord::Immediate | HostWord::CompileOnly},
    {":NAME", "( -- c-addr u )", "boreal", "The name of the open definition.",
     [](Machine& m) {
       m.compiler.openCount() == 0 ? m.pushTransient({}) : m.pushText(m.compiler.current().word->name());
     }},
    {":S", "( -- a-addr u )", "boreal",
     "The definition stack: u slots, each an xt, a number or a relative address.",
     [](Machine& m) {
       m.push(toCell(m.compiler.slots.data()));
       m.pushSize(m.compiler.slots.size());
     }},
    {":RELADR", "( -- a-addr u )", "boreal",
     "The relocation stack: the indices of the slots that hold relative addresses.",
     [](Machine& m) {
       m.push(toCell(m.compiler.relocations.data()));
       m.pushSize(m.compiler.relocations.size());
     }},
    {"MEMP", "( -- addr )", "boreal", "Where the next definition will be linked.",
     [](Machine& m) { m.push(toCell(m.code.memp())); }},
    {"ADDRESS,", "( slot -- )", "boreal", "Append the relative address of a slot to :S. A jump must follow.",
     [](Machine& m) { m.compiler.address(m.pop()); }},
    {"HOLE,", "( -- slot )", "boreal",
     "Append a relative address that is still to be filled in. A jump must follow.",
     [](Machine& m) { m.pushSize(static_cast<std::size_t>(m.compiler.address(Slot::hole))); }},
    {"AIM-HOLE", "( target slot -- )", "boreal", "Fill the hole in slot with the relative address of target.",
     [](Machine& m) {
       const Cell hole = m.pop();
       m.compiler.fillHole(hole, m.pop());
     }},
    {"REPLACE-WORD", "( xt slot -- )", "boreal", "Put another word into a slot that holds one.",
     [](Machine& m) {
       const Cell slot = m.pop();
       m.compiler.replaceWord(slot, m.popWord());
     }},
    {"DECLARE-LOCAL", "( c-addr u cells type -- offset )", "internal",
     "Name a local. Type is the address of the xts that compile its fetch, TO, +TO and POSTPONE.",
     declareLocal},
    {"LOCAL-BYTES", "( u -- )", "internal", "Say that the newest local is a buffer of just u bytes.",
     [](Machine& m) { m.compiler.current().locals.setBytes(m.pop()); }},
    {"FIND-LOCAL", "( c-addr u -- offset type|0 )", "internal", "Look a name up among the visible locals.",
     findLocal},
    {"LOCALS-SCOPE", "( -- scope )", "internal", "Stands for the locals that are visible now.",
     [](Machine& m) { m.push(m.compiler.current().locals.scope()); }},
    {"JOIN-SCOPE", "( scope -- )", "internal", "Hide the locals that are not in scope too.",
     [](Machine& m) { m.compiler.current().locals.join(static_cast<Scope>(m.pop())); }},
    {"UNREACHABLE", "( -- )", "gforth",
     "Tell the compiler that no path leads here, so that more locals stay visible.",
     [](Machine& m) {
       m.compiler.current().locals.markUnreachable();
       m.compiler.touchFrames(0);
     },
     HostWord::Immediate | HostWord::CompileOnly},
};

} // namespace

constinit const Subject definitionWords{definitionTable, false, attachDefinition};

} // namespace boreal
