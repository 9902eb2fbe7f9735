// What words/library/c.fs is built on.

#include "words/host/words.hpp"
#include "words/host/c/functions.hpp"
#include "words/host/c/headers.hpp"
#include "words/host/c/typedefs.hpp"
#include "words/host/c/values.hpp"

#include <sys/auxv.h>

namespace boreal {
namespace {

using namespace foreign;

constexpr std::string_view patternName = "(DECLARED)";

Functions& functions(Machine& m) {
  m.requireHost();
  return m.part<Functions>();
}

/// A machine that may not reach the operating system takes declarations on trust, and refuses to run them.
bool mayLink(const Machine& m) { return !m.options.withoutHost; }

/// Throws if the declaration will not do, and else gives the word that does the work of those declared.
Xt accept(Machine& m, const Declaration& declaration) {
  m.engine.expectOtherWriters();
  if (mayLink(m) && !functions(m).waitsForCompiler(declaration))
    functions(m).link(declaration);
  const Xt pattern = m.dictionary.findIn(patternName, Dictionary::internals);
  if (pattern == nullptr || pattern->kind != WordKind::Host || pattern->declared)
    throw undefinedWord(patternName);
  return pattern;
}

void declare(Machine& m) {
  Declaration declaration;
  const auto position = std::bit_cast<Position>(m.pop());
  declaration.prototype = m.popText();
  declaration.symbol = m.popText();
  declaration.signature = m.popText();
  declaration.subject = m.pop();
  declaration.kind = static_cast<Declaration::Kind>(m.pop());
  const std::string name = m.parseNewName();
  const Summary effect = declaration.effect();
  const Xt word = m.define(name, WordKind::Host, toCell(accept(m, declaration)));
  m.dictionary.edit(word).declared = true;
  try {
    declaration.append(m.memory.data);
  } catch (const ForthError&) {
    m.dictionary.remove(word);
    throw;
  }
  m.dictionary.notes(word).summary = effect;
  if (m.sourceFiles.size() > position.file)
    m.dictionary.notes(word).position = position;
}

void declareAt(Machine& m) {
  const Cell record = m.pop();
  const Declaration declaration = Declaration::at(record, m.memory);
  const std::string name = m.parseNewName();
  const Summary effect = declaration.effect();
  const Xt word = m.dictionary.add(name, WordKind::Host, toCell(accept(m, declaration)));
  m.dictionary.edit(word).declared = true;
  m.dictionary.edit(word).body = record;
  m.dictionary.notes(word).summary = effect;
  m.dictionary.reveal(word);
}

void runDeclared(Machine& m) {
  const Xt word = m.popWord();
  if (!word->declared)
    fail(Throw::TypeMismatch, "{} does not stand for anything in C", word->name());
  functions(m).run(word);
}

void openLibrary(Machine& m) {
  const LibraryRecord library = LibraryRecord::at(m.pop(), m.memory);
  if (!mayLink(m))
    return;
  Libraries& libraries = functions(m).libraries;
  const bool couldThrow = libraries.anyCanThrow();
  libraries.open(library);
  // Machine code may call through pointers, which can now lead into C++.
  if (libraries.anyCanThrow() != couldThrow && m.engine.accelerator != nullptr)
    m.engine.accelerator->forget(0);
}

void makeCallback(Machine& m) {
  const std::string_view signature = m.popText();
  const Xt word = m.popWord();
  m.push(functions(m).callbacks.pointerFor(word, signature));
}

void fetchLongDouble(Machine& m) {
  const Type type = Signature("g").result;
  pushValue(m.stacks(), type, m.memory.text(m.pop(), sizeof(long double)).data());
}

void storeLongDouble(Machine& m) {
  const Type type = Signature("g").result;
  popValue(m.stacks(), m.memory, type, m.memory.buffer(m.pop(), sizeof(long double)).data());
}

void attachC(Machine& m) {
  m.engine.findFunction = [&m](Xt word) {
    return mayLink(m) ? functions(m).directAddress(word) : std::nullopt;
  };
}

constexpr HostWord cTable[] = {
    {"(DECLARE)", "( kind subject c-addr1 u1 c-addr2 u2 c-addr3 u3 position \"name\" -- )", "internal",
     "Define name to stand for something in C. The strings are its signature, symbol and prototype.",
     declare},
    {"(DECLARE-AT)", "( addr \"name\" -- )", "internal",
     "As (DECLARE), for a declaration that lies at addr. It takes no data space.", declareAt},
    {"(DESCRIBE)", "( addr -- )", "internal", "Let HELP describe the latest word by the declaration at addr.",
     describeLatest},
    {"(APART)", "( i*x xt c-addr u -- j*x )", "internal",
     "Run xt, whose words no tool sees and none becomes the latest. An error's message starts with the "
     "string.",
     runApart},
    {"FILE-STAMP", "( c-addr u -- x )", "internal",
     "A number that changes when the file of this name does. It is 0 if there is none.", stampFile},
    {patternName, "( i*x xt -- j*x )", "internal", "Do the work of a word that (DECLARE) has defined.",
     runDeclared},
    {"(OPEN-LIBRARY)", "( library -- )", "internal", "Open a shared library, or throw.", openLibrary},
    {"(CALLBACK)", "( xt c-addr u -- addr )", "internal", "A C function of this signature that runs xt.",
     makeCallback},
    {"C-TYPEDEF", "( c-addr u -- char|0 )", "internal", "The letter that a usual C type has in a signature.",
     [](Machine& m) { m.push(static_cast<Cell>(findTypedef(m.popText()).value_or(Letter{}))); }},
    {"C-PLATFORM", "( -- c-addr u )", "internal", "A name for the kind of machine code that runs here.",
     [](Machine& m) { m.pushTransient(toPointer<const char>(static_cast<Cell>(getauxval(AT_PLATFORM)))); }},
    {"REACHES-HOST?", "( -- flag )", "internal", "False if this machine may not reach the operating system.",
     [](Machine& m) { m.pushFlag(mayLink(m)); }},
    {"KEPT-POSITION", "( -- position )", "internal", "As POSITION, but a later message can show the line.",
     [](Machine& m) {
       m.input().keepLine();
       m.push(std::bit_cast<Cell>(m.input().position()));
     }},
    {"C-ERRNO@", "( -- n )", "internal", "C's errno, as the latest C call of this task left it.",
     [](Machine& m) { m.push(m.task().errorNumber); }},
    {"C-ERRNO!", "( n -- )", "internal", "Set what the next C call of this task finds in errno.",
     [](Machine& m) { m.task().errorNumber = static_cast<int>(m.pop()); }},
    {"LONG-DOUBLE@", "( addr -- ) ( F: -- r )", "internal", "Fetch a long double of C.", fetchLongDouble},
    {"LONG-DOUBLE!", "( addr -- ) ( F: r -- )", "internal", "Store a long double of C.", storeLongDouble},
};

} // namespace

constinit const Subject cWords{cTable, false, attachC};

} // namespace boreal
