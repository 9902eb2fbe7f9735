// Data space, and making and examining headers.

#include "kernel/machine/machine.hpp"
#include "words/host/quick.hpp"
#include "words/host/words.hpp"

#include <unordered_map>

namespace boreal {
namespace {

bool hasData(Xt word) { return word->kind >= WordKind::Create && word->kind != WordKind::Synonym; }

Word& latestToChange(Machine& m) {
  if (m.dictionary.latest->serial < m.dictionary.firstUserSerial)
    fail(Throw::Unsupported, "no word has been defined yet");
  return m.dictionary.edit(m.dictionary.latest);
}

void defineWithCell(Machine& m, WordKind kind, Cell value) {
  const Xt word = m.define(m.parseNewName(), kind, value);
  try {
    m.memory.data.append(value);
  } catch (const ForthError&) {
    m.dictionary.remove(word);
    throw;
  }
}

void setDoes(Machine& m) {
  const Xt action = m.popWord()->xt();
  Word& word = latestToChange(m);
  if (!hasData(&word))
    fail(Throw::NotCreated, "DOES> cannot change {}, which was not made by CREATE",
         word.nameLength == 0 ? "a nameless definition" : word.name());
  // Machine code may hold the old action, even in line if a MARKER has made this word the latest again.
  if (m.engine.accelerator != nullptr)
    m.engine.accelerator->forget(word.serial);
  word.kind = WordKind::Does;
  word.parameter = toCell(action);
}

void copyWord(Machine& m) {
  const Xt original = m.popWord();
  const Xt copy = m.define(original->name(), WordKind::Synonym, toCell(original->xt()));
  m.dictionary.edit(copy).immediate = original->immediate;
  m.dictionary.edit(copy).compileOnly = original->compileOnly;
  m.dictionary.notes(copy).compilation = m.dictionary.notes(original).compilation;
  m.dictionary.notes(copy).position = m.dictionary.notes(original).position;
}

void setCompilation(Machine& m, Cell action) {
  latestToChange(m).immediate = true;
  m.dictionary.notes(m.dictionary.latest).compilation = action;
}

/// The header never changes, so compiled code may rely on it, and the next closure there can have it again.
void closureAt(Machine& m) {
  struct Closures : MachinePart {
    explicit Closures(Machine& /*machine*/) {}
    std::unordered_map<Cell, Cell> byBody;
  };
  const Cell action = toCell(m.popWord()->xt());
  const Cell body = m.pop();
  Cell& known = m.part<Closures>().byBody[body];
  const Xt old = m.dictionary.isLive(known) ? toPointer<const Word>(known) : nullptr;
  if (old == nullptr || old->kind != WordKind::Does || old->body != body || old->parameter != action) {
    const Xt word = m.dictionary.add({}, WordKind::Does, action);
    m.dictionary.edit(word).body = body;
    known = toCell(word);
  }
  m.push(known);
}

void wordOfBody(Machine& m) {
  const Cell body = m.pop();
  const auto& all = m.dictionary.words();
  const auto found =
      std::find_if(all.rbegin(), all.rend(), [body](Xt word) { return word->body == body && hasData(word); });
  if (found == all.rend())
    fail(Throw::NotCreated, "{} is not the body of a word", body);
  m.push(toCell(*found));
}

Cell allotUserBytes(Machine& m, Cell bytes) {
  const Cell offset = m.dictionary.userBytes;
  if (bytes < 0 || bytes > Cell{UserArea::variableBytes} - offset)
    fail(Throw::DictionaryOverflow, "user area overflow: the limit is {}",
         formatSize(UserArea::variableBytes));
  m.dictionary.userBytes += static_cast<Cell>(roundUp(bytes, sizeof(Cell)));
  std::fill_n(toPointer<char>(toCell(&m.user()) + offset), bytes, 0);
  return offset;
}

bool findNameText(Task& task, Cell* top) {
  const auto word = toPointer<const Word>(top[0]);
  if (!task.engine->headers().holds(top[0]) || word->kind == WordKind::Removed)
    return false;
  top[-1] = word->nameLength;
  top[0] = toCell(word->name().data());
  return true;
}

template <class Read>
bool readHeader(Task& task, Cell* top) {
  if (!task.engine->machine().dictionary.isLive(top[0]))
    return false;
  top[0] = Read{}(toPointer<const Word>(top[0]));
  return true;
}

/// A word that turns a token into something that its header says.
template <class Read>
constexpr HostWord reading(std::string_view name, std::string_view stack, std::string_view set,
                           std::string_view help, Read /*read*/) {
  return HostWord(name, stack, set, help, [](Machine& m) { m.push(Read{}(m.popWord())); })
      .with(bareShortcut<1, readHeader<Read>>);
}

constexpr HostWord dictionaryTable[] = {
    {"USER", "( \"name\" -- )", "gforth", "Define a variable of which each task has its own.",
     [](Machine& m) {
       const std::string name = m.parseNewName();
       m.define(name, WordKind::User, allotUserBytes(m, sizeof(Cell)));
     }},
    {"UALLOT", "( u -- offset )", "gforth",
     "Reserve u more bytes in each user area, at this offset from UP@.",
     [](Machine& m) { m.push(allotUserBytes(m, m.pop())); }},
    {"SP0", "( -- a-addr )", "gforth", "Holds what SP@ gives for an empty stack.",
     [](Machine& m) { m.push(toCell(&m.user().dataBase)); }, HostWord::User},
    {"RP0", "( -- a-addr )", "gforth", "Holds what RP@ gives for an empty return stack.",
     [](Machine& m) { m.push(toCell(&m.user().returnBase)); }, HostWord::User},
    {"FP0", "( -- a-addr )", "gforth", "Holds what FP@ gives for an empty float stack.",
     [](Machine& m) { m.push(toCell(&m.user().floatBase)); }, HostWord::User},
    {"BOTTOM-MARK", "( -- a-addr )", "internal", "Holds the mark that lies beneath an empty stack.",
     [](Machine& m) { m.push(toCell(&m.user().bottomMark)); }, HostWord::User},
    {"OWN-PAD", "( -- a-addr )", "internal", "Holds the address of this task's PAD, or 0 in the first task.",
     [](Machine& m) { m.push(toCell(&m.user().pad)); }, HostWord::User},
    quick("UNUSED", "( -- u )", "core-ext", "The bytes that are left in data space.",
          [](Machine& m) { m.push(m.memory.data.unused()); }),
    {"CREATE", "( \"name\" -- )", "core", "Define name to push the address of the data that follows.",
     [](Machine& m) { m.define(m.parseNewName(), WordKind::Create); }},
    {"CONSTANT", "( x \"name\" -- )", "core", "Define name to push x.",
     [](Machine& m) { defineWithCell(m, WordKind::Constant, m.pop()); }},
    {"(VALUE)", "( x \"name\" -- )", "internal",
     "Define name to push the cell in its body, which starts as x.",
     [](Machine& m) { defineWithCell(m, WordKind::Value, m.pop()); }},
    {"(DEFER)", "( \"name\" -- )", "internal", "Define name to run the xt in its body.",
     [](Machine& m) { defineWithCell(m, WordKind::Defer, 0); }},
    {"ALIAS", "( xt \"name\" -- )", "gforth", "Define name as another name for xt.",
     [](Machine& m) {
       const Xt target = m.popWord()->xt();
       m.define(m.parseNewName(), WordKind::Synonym, toCell(target));
     }},
    {"COPY-WORD", "( nt -- )", "internal",
     "Give the current wordlist an alias with a word's name, flags and place in the source.", copyWord},
    {"NEXTNAME", "( c-addr u -- )", "gforth", "Give the next word this name, instead of one that it parses.",
     [](Machine& m) { m.interpreter.nextName = m.popText(); }},
    {"SET-DOES>", "( xt -- )", "gforth", "Make the latest word push its body's address and run xt.", setDoes},
    {"IMMEDIATE", "( -- )", "core", "Make the latest word run even while compiling.",
     [](Machine& m) { setCompilation(m, 0); }},
    {"SET-COMPSEM", "( xt -- )", "gforth", "Make the compiler run xt when it meets the latest word.",
     [](Machine& m) { setCompilation(m, toCell(m.popWord()->xt())); }},
    quick("COMPILATION", "( nt -- xt )", "internal",
          "What the compiler runs for an immediate word, and appends for another.",
          [](Machine& m) { m.push(toCell(m.dictionary.compilationOf(m.popWord()))); }),
    {"MAKE-LATEST", "( nt -- )", "gforth", "Make this the word that IMMEDIATE, DOES> and their kin change.",
     [](Machine& m) { m.dictionary.latest = m.popWord(); }},
    quick("CLOSURE-AT", "( a-addr xt1 -- xt2 )", "internal",
          "A nameless word that pushes a-addr and runs xt1.", [](Machine& m) { closureAt(m); }),
    reading(">DOES-CODE", "( xt1 -- xt2|0 )", "gforth", "The action that DOES> has given to a word, if any.",
            [](Xt word) { return word->xt()->kind == WordKind::Does ? word->xt()->parameter : 0; }),
    reading("CREATED?", "( xt -- flag )", "internal", "True if what the word does depends on its body.",
            [](Xt word) { return toFlag(hasData(word->xt()) && word->xt()->kind != WordKind::Constant); }),
    {"COMPILE-ONLY", "( -- )", "gforth", "Make it an error to interpret the latest word.",
     [](Machine& m) { latestToChange(m).compileOnly = true; }},
    quick("LATESTNT", "( -- nt )", "gforth", "The name token of the latest word, even if it has no name.",
          [](Machine& m) { m.push(toCell(m.dictionary.latest)); }),
    quick("LATESTXT", "( -- xt )", "gforth", "The xt of the latest word.",
          [](Machine& m) { m.push(toCell(m.dictionary.latest->xt())); }),
    {"REVEAL", "( -- )", "gforth", "Let the latest word be found, even before its semicolon.",
     [](Machine& m) { m.dictionary.reveal(m.dictionary.latest); }},
    {"(FORGET)", "( nt -- )", "internal", "Remove a word and all later ones, with their code and data.",
     [](Machine& m) {
       const Xt word = m.popWord();
       const UCell serial = word->serial;
       m.compiler.forget(word);
       m.loader.forgetFrom(serial);
     }},
    HostWord{"NAME>STRING", "( nt -- c-addr u )", "tools-ext", "A word's name.",
             [](Machine& m) { m.pushText(m.popWord()->name()); }}
        .with(bareShortcut<1, findNameText>),
    reading("NAME>XT", "( nt -- xt )", "internal", "The xt that a name token stands for.",
            [](Xt word) { return toCell(word->xt()); }),
    reading("NAME>LINK", "( nt1 -- nt2|0 )", "gforth", "The word before this one in its wordlist.",
            [](Xt word) { return toCell(word->previous); }),
    reading("IMMEDIATE?", "( nt -- flag )", "gforth", "True if the word runs even while compiling.",
            [](Xt word) { return toFlag(word->immediate); }),
    reading("COMPILE-ONLY?", "( nt -- flag )", "gforth", "True if it is an error to interpret the word.",
            [](Xt word) { return toFlag(word->compileOnly); }),
    quick("XT?", "( x -- flag )", "gforth", "True if x is an execution token.",
          [](Machine& m) { m.pushFlag(m.dictionary.isLive(m.pop())); }),
    {"BODY>", "( a-addr -- xt )", "gforth", "The latest word whose data starts at a-addr.", wordOfBody},
    reading("DEFERRED?", "( xt -- flag )", "internal", "True if DEFER made the word.",
            [](Xt word) { return toFlag(word->xt()->kind == WordKind::Defer); }),
    quick("STORERS", "( xt -- a-addr|0 )", "internal", "The xts with which TO and +TO change a word's body.",
          [](Machine& m) { m.push(m.dictionary.notes(m.popWord()->xt()).storers); }),
    {"SET-STORERS", "( a-addr -- )", "internal", "Give the latest word the xts for TO and +TO.",
     [](Machine& m) { m.dictionary.notes(m.dictionary.latest).storers = m.pop(); }},
};

} // namespace

constinit const Subject dictionaryWords{dictionaryTable};

} // namespace boreal
