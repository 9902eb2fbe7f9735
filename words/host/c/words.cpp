// What words/library/c.fs is built on.

#include "words/host/words.hpp"
#include "words/host/c/functions.hpp"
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
  m.engine.expectOtherWriters();
  if (mayLink(m) && !functions(m).waitsForCompiler(declaration))
    functions(m).link(declaration);
  const Xt pattern = m.dictionary.findIn(patternName, Dictionary::internals);
  if (pattern == nullptr || pattern->kind != WordKind::Host || pattern->declared)
    throw undefinedWord(patternName);
  const Xt word = m.define(name, WordKind::Host, toCell(pattern));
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

void runDeclared(Machine& m) {
  const Xt word = m.popWord();
  if (!word->declared)
    fail(Throw::TypeMismatch, "{} does not stand for anything in C", word->name());
  functions(m).run(word);
}

void openLibrary(Machine& m) {
  const LibraryRecord library = LibraryRecord::at(m.pop(), m.memory);
  if (mayLink(m))
    functions(m).libraries.open(library);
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

/// A failure is left for the call itself to report.
void attachC(Machine& m) {
  m.engine.findFunction = [&m](Xt word) -> std::optional<Cell> {
    try {
      if (!functions(m).waitsForCompiler(Declaration::of(word, m.memory)))
        return functions(m).linked(word).address;
    } catch (const ForthError&) { // NOLINT(bugprone-empty-catch)
    }
    return std::nullopt;
  };
}

constexpr HostWord cTable[] = {
    {"(DECLARE)", "( kind subject c-addr1 u1 c-addr2 u2 c-addr3 u3 position \"name\" -- )", "internal",
     "Define name to stand for something in C. The strings are its signature, symbol and prototype.",
     declare},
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
