#include "words/tools/help/hints.hpp"

#include "kernel/analysis/inference.hpp"
#include "kernel/diagnostics/excerpt.hpp"
#include "kernel/diagnostics/pasted.hpp"
#include "kernel/input/encoding.hpp"
#include "kernel/interpreter/number.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/c_names.hpp"
#include "words/tools/help/documentation.hpp"
#include "words/tools/help/habit_hints.hpp"
#include "words/tools/help/library.hpp"
#include "words/tools/help/nearest.hpp"
#include "words/tools/help/underflow.hpp"

namespace boreal {
namespace {

bool isKnown(Machine& m, std::string_view token) {
  return m.dictionary.find(token) != nullptr || parseInteger(token, 10) ||
         (m.compiler.openCount() != 0 && m.compiler.current().locals.find(token) != nullptr);
}

std::string pasted(Machine& /*m*/, std::string_view name) { return pastedCharacterIn(name); }

std::string outerLocal(Machine& m, std::string_view name) {
  if (m.compiler.openCount() == 0 || m.compiler.current().locals.find(name) != nullptr)
    return {};
  for (const Definition& outer : m.compiler.openDefinitions())
    if (outer.locals.find(name) != nullptr)
      return format("{} is a local of the definition around this one: pass it on the stack", name);
  return {};
}

std::string notYetVisible(Machine& m, std::string_view name) {
  if (m.compiler.openCount() == 0)
    return {};
  const Definition& definition = m.compiler.current();
  if (sameName(definition.word->name(), name))
    return "a word cannot be found until its definition ends: RECURSE calls it from inside";
  if (definition.locals.find(name) != nullptr)
    return format("{} is a local, and has no execution token", name);
  for (const LocalName& local : definition.locals.all())
    if (sameName(local.name, name))
      return format("the local {} is not visible here: not every path passes its declaration, "
                    "or ENDSCOPE or DOES> has ended it",
                    local.name);
  for (const LocalName& local : definition.locals.all())
    if (std::ranges::any_of(split(local.name, ','), [name](auto part) { return sameName(part, name); }))
      return format("the local is named \"{}\": only spaces separate the names of locals", local.name);
  return outerLocal(m, name);
}

/// The word in the last slot of the open definition, or null.
Xt lastCompiled(Machine& m) {
  if (m.compiler.openCount() == 0 || m.compiler.slots.size() == 0)
    return nullptr;
  const Slot slot = m.compiler.slots[m.compiler.slots.size() - 1];
  return slot.kind == SlotKind::Word && m.dictionary.isLive(slot.value) ? slot.word() : nullptr;
}

/// A word that has a twin for use in definitions, or a colon that was meant to start the next one.
std::string compiledByMistake(Machine& m, std::string_view name) {
  const Xt word = lastCompiled(m);
  if (word == nullptr || word->serial >= m.dictionary.firstUserSerial)
    return {};
  if (word->name() == "CHAR")
    return format("CHAR was compiled, and has not read {0}: write [CHAR] {0}", name);
  if (word->name() != ":" || m.compiler.current().atPrompt)
    return {};
  const std::string_view open = m.compiler.current().word->name();
  return format("the definition {} is still open, so : was compiled into it: a semicolon is missing",
                open.empty() ? "before" : format("of {}", open));
}

std::string parsesLater(Machine& m, std::string_view /*name*/) {
  const Xt word = lastCompiled(m);
  if (word == nullptr || documentationOf(m, word).stack.find("\"name\"") == std::string::npos)
    return {};
  return format("{} was compiled, and reads a name only when it runs", word->name());
}

/// The helpers of the boot files and of the library are not what a user means.
bool isHelper(const Machine& m, Xt word) {
  const bool isSystem = word->serial < m.dictionary.firstUserSerial || !libraryFileOf(m, word).empty();
  return word->wordlist == Dictionary::internals ||
         (isSystem && m.dictionary.wordlist(word->wordlist).name == nullptr);
}

std::string outsideOrder(Machine& m, std::string_view name) {
  const auto& words = m.dictionary.words();
  const auto found = std::find_if(words.rbegin(), words.rend(), [&](Xt word) {
    return word->revealed && sameName(word->name(), name) && !isHelper(m, word);
  });
  if (found == words.rend() || std::ranges::count(m.dictionary.order, (*found)->wordlist) != 0)
    return {};
  const Xt vocabulary = m.dictionary.wordlist((*found)->wordlist).name;
  if (vocabulary == nullptr || vocabulary->nameLength == 0)
    return format("{} is in a wordlist that is not in the search order", (*found)->name());
  return format("{0} is in the vocabulary {1}, which ALSO {1} adds to the search order", (*found)->name(),
                vocabulary->name());
}

std::string almostNumber(Machine& m, std::string_view name) {
  const Cell base = m.user().base;
  if (parseInteger(name, isUsableBase(base) ? base : 10))
    return format("{} is a number, and a word is needed here", name);
  if (base != 10 && parseInteger(name, 10))
    return format("BASE is {}: write #{} for a decimal number, or use DECIMAL", base, name);
  if (base != 10 && parseFloat(name, FloatSyntax::Literal))
    return format("BASE is {}, and floats are read only in DECIMAL", base);
  if (digitValue(name.front()) >= 10)
    return {};
  if (base == 10 && parseInteger(name, 16))
    return format("for a hexadecimal number, write ${}", name);
  std::string digits(name);
  if (std::erase(digits, ',') != 0 && parseInteger(digits, 10))
    return "a number has no commas: write 1_000 for a thousand, or 1.5e for a float";
  return {};
}

/// Other languages need no space round punctuation.
std::string missingSpace(Machine& m, std::string_view name) {
  const auto split = [name](std::size_t at) {
    return format("words are separated by spaces: did you mean {} {}", name.substr(0, at), name.substr(at));
  };
  const std::size_t quote = name.find_first_of("\"(");
  if (quote != std::string_view::npos && quote + 1 < name.size() &&
      m.dictionary.find(name.substr(0, quote + 1)) != nullptr)
    return format("{} is a word, and needs a space after it", name.substr(0, quote + 1));
  if (name.size() < 2)
    return {};
  if (name.front() == '\\' || (name.front() == ':' && !m.compiler.openCount() && digitValue(name[1]) < 36))
    return format("{} is a word, and needs a space after it", name.front());
  if (name.back() == ';' && isKnown(m, name.substr(0, name.size() - 1)))
    return "; is a word, and needs a space before it";
  if (name.back() == ',' && isKnown(m, name.substr(0, name.size() - 1)))
    return ", is a word that stores a cell, and needs a space before it; arguments need no commas";
  if (std::string_view("+-*/.@!").find(name.back()) != std::string_view::npos &&
      isKnown(m, name.substr(0, name.size() - 1)))
    return split(name.size() - 1) + " ?";
  return {};
}

std::string nearMiss(Machine& m, std::string_view name) {
  const std::string nearest = nearestName(m, name);
  return nearest.empty() ? "" : format("did you mean {}?", nearest);
}

/// A lone letter is more likely a missing local or variable than a word of the library.
std::string inLibrary(Machine& m, std::string_view name) {
  const auto words = missingLibraryWords(m, name);
  if (words.empty() || (name.size() == 1 && digitValue(name.front()) < 36))
    return {};
  std::string hint = format("{} is in the library: ", words.front()->name);
  for (const LibraryWord* word : words)
    hint += format("{}require {}", word == words.front() ? "" : " or ", word->file);
  const std::string nearest = nearestName(m, name);
  const Xt meant = m.dictionary.find(nearest);
  const bool isOwn =
      meant == nullptr || (meant->serial >= m.dictionary.firstUserSerial && libraryFileOf(m, meant).empty());
  return !nearest.empty() && isOwn ? format("did you mean {}? {}", nearest, hint) : hint;
}

std::string notInHeaders(Machine& m, const std::string& name) {
  const std::string nearest = nearestHeaderName(m, name);
  return nearest.empty() ? "no header that HEADER: has read declares this"
                         : format("did you mean {}?", nearest);
}

std::string whyUndefined(Machine& m, const ForthError& error) {
  if (isHeaderName(m.dictionary, error.unknownName))
    return notInHeaders(m, error.unknownName);
  for (const auto cause : {pasted, compiledByMistake, notYetVisible, outsideOrder})
    if (std::string hint = cause(m, error.unknownName); !hint.empty())
      return hint;
  const std::string habit = habitByName(m, error);
  const std::string library = inLibrary(m, error.unknownName);
  if (!habit.empty() || !library.empty())
    return habit + (habit.empty() || library.empty() ? "" : "; another ") + library;
  for (const std::string& hint :
       {missingSpace(m, error.unknownName), almostNumber(m, error.unknownName), habitByShape(m, error)})
    if (!hint.empty())
      return hint;
  const std::string near = nearMiss(m, error.unknownName);
  return near.empty() ? parsesLater(m, error.unknownName) : near;
}

/// The last token before the one that failed for which the test holds.
std::string_view earlierToken(const Excerpt& where, bool (*test)(std::string_view)) {
  std::string_view before = std::string_view(where.line).substr(0, where.start);
  while (!before.empty()) {
    const std::string_view token = before.substr(before.find_last_of(" \t") + 1);
    if (!token.empty() && test(token))
      return token;
    before.remove_suffix(std::max<std::size_t>(token.size(), 1));
  }
  return {};
}

bool looksLikeFloat(std::string_view token) { return parseFloat(token, FloatSyntax::Literal).has_value(); }

bool looksLikeFraction(std::string_view token) {
  const auto number = parseInteger(token, 10);
  return number && number->pointPlace >= 0;
}

bool looksLikeInteger(std::string_view token) { return parseInteger(token, 10).has_value(); }

std::string_view markedToken(const Excerpt& where) {
  return std::string_view(where.line).substr(where.start, where.length);
}

Xt markedWord(Machine& m, const Excerpt& where) { return m.dictionary.find(markedToken(where)); }

bool isUsers(const Machine& m, Xt word) {
  return word != nullptr && word->serial >= m.dictionary.firstUserSerial && libraryFileOf(m, word).empty();
}

/// A number that went to the other stack than its writer thought.
std::string wrongStack(Machine& m, const Excerpt& where, bool floatWanted) {
  const std::string_view real = earlierToken(where, looksLikeFloat);
  if (!floatWanted)
    return real.empty() || m.user().base != 10
               ? ""
               : format("{} goes on the float stack, for words such as F+ and F.", real);
  if (!real.empty() && m.user().base != 10)
    return format("BASE is {}, and floats are read only in DECIMAL", m.user().base);
  const std::string_view fraction = earlierToken(where, looksLikeFraction);
  if (!fraction.empty())
    return format("{0} is a double-cell integer: write {0}e for a float", fraction);
  const Xt word = markedWord(m, where);
  return word == nullptr || isUsers(m, word) || !earlierToken(where, looksLikeInteger).empty()
             ? "a number without an e is no float: write 2e, or convert with S>F"
             : "";
}

/// The hint, if the marked word is one of these and has the boot dictionary's meaning.
std::string ifMarked(Machine& m, const Excerpt& where, std::initializer_list<std::string_view> names,
                     std::string_view hint) {
  const Xt word = markedWord(m, where);
  const bool named = word != nullptr && word->serial < m.dictionary.firstUserSerial &&
                     std::ranges::count(names, word->name()) != 0;
  return named ? std::string(hint) : "";
}

std::string outsideDefinition(Machine& m, const Excerpt& where) {
  return ifMarked(m, where, {"EXIT"}, "BYE leaves Boreal") +
         ifMarked(m, where, {">R", "R>", "R@", "RDROP", "2>R", "2R>", "2R@", "2RDROP", "N>R", "NR>", "DOES>"},
                  "with --gforth it works there, as in Gforth");
}

std::string tooLarge(Machine& m, const Excerpt& where) {
  const std::string_view token = markedToken(where);
  const auto number = parseInteger(token, isUsableBase(m.user().base) ? m.user().base : 10);
  return number && number->tooLarge ? "with --gforth it wraps, as in Gforth" : "";
}

std::string whatItTakes(Machine& m, const Excerpt& where) {
  const Xt word = markedWord(m, where);
  const std::string stack = word == nullptr ? "" : documentationOf(m, word).stack;
  // A control word with nothing left open has closed a structure at the prompt.
  if (m.compiler.openCount() == 0 && word != nullptr && word->immediate &&
      (stack.find("C:") != std::string::npos || word->name() == ";"))
    return format("the fault is in the structure that {} closed, which then ran", word->name());
  return stack.empty() ? "" : format("the stack effect of {} is {}", word->name(), stack);
}

std::string whyEmpty(Machine& m, const Excerpt& where, bool floatWanted) {
  const std::string effect = whatItTakes(m, where);
  const std::string cause =
      ifMarked(m, where, {"INTERPRET"}, "with --gforth it takes nothing, as in Gforth") +
      wrongStack(m, where, floatWanted);
  return effect + (effect.empty() || cause.empty() ? "" : "; ") + cause;
}

/// Where the innermost of the user's words stood.
std::optional<Site> innermostSite(const Machine& m, const ForthError& error) {
  for (const CodeAddress address : error.trace)
    if (const CellNote* cell = m.code.noteAt(toCell(address)))
      for (const Site& site : m.archive.sites(cell->origin))
        if (isUsers(m, site.word))
          return site;
  return std::nullopt;
}

/// The source of what failed: within a definition, if one was running.
Excerpt innermostExcerpt(Machine& m, const ForthError& error) {
  const auto site = innermostSite(m, error);
  if (!site)
    return error.sources.front();
  const Source& open = m.input().top();
  if (open.hasLines() && open.file == site->position.file && open.line == site->position.line)
    return excerptOf(site->position, open.text);
  return excerptOf(site->position, m.sourceFiles.line(site->position));
}

/// A word that was called before this site may have taken an item too many, and returned unnoticed.
std::vector<Note> earlierUnderflow(const Machine& m, const Site& site, bool ofFloats) {
  const Summary summary = summaryOf(site.word, m.dictionary);
  if (!summary.known || (ofFloats ? summary.floats : summary.data).in == 0)
    return {};
  std::vector<Note> notes = findUnderflow(m.dictionary, m.archive, site.word, ofFloats);
  const auto order = [](Position place) { return std::pair(place.line, place.column); };
  return notes.size() > 1 && order(notes.back().position) < order(site.position) ? notes
                                                                                 : std::vector<Note>{};
}

/// A parsing word in a definition, which was meant to read the name that follows it there.
std::string parsedTooLate(Machine& m, const ForthError& error) {
  const auto site = innermostSite(m, error);
  if (!site || site->running == nullptr || isUsers(m, site->running) ||
      documentationOf(m, site->running).stack.find('"') == std::string::npos)
    return {};
  const std::string_view name = site->running->name();
  const std::string fact = format("{} reads its name when the definition runs", name);
  return name == "'" || name == "CHAR" ? format("{}: write [{}] to read it while compiling", fact, name)
                                       : fact + ": give the name after the call, or use it outside";
}

std::string exitFromLoop(const Machine& m, const ForthError& error) {
  const auto site = innermostSite(m, error);
  if (!site || site->running == nullptr || site->running->name() != "EXIT")
    return {};
  const std::size_t record = m.dictionary.notes(site->word).record;
  const auto opensLoop = [&m](const Mark& mark) {
    return mark.kind == Mark::Compiled && m.dictionary.isLive(mark.value) &&
           mark.word()->name().ends_with("DO");
  };
  return record != WordNotes::noRecord && std::ranges::any_of(m.archive.marks(record), opensLoop)
             ? "inside a DO or ?DO loop, write UNLOOP EXIT, with one UNLOOP for each loop"
             : "";
}

/// A file on the command line that was meant for a MAIN which nothing has called.
std::string dataAsSource(Machine& m, const ForthError& error) {
  const Xt main = m.dictionary.find("MAIN");
  const Position place = error.sources.front().position;
  const bool isArgument = error.sources.size() == 1 || error.sources[1].position.line == 0;
  if (!isUsers(m, main) || !isArgument || place.line == 0 || m.sourceFiles[place.file].path.empty() ||
      m.dictionary.notes(main).position.file == place.file)
    return {};
  const std::string_view name = m.sourceFiles[place.file].name;
  for (const std::string_view ending : {".fs", ".f", ".fth", ".4th", ".forth"})
    if (name.ends_with(ending))
      return {};
  return format("{} is being run as Forth: if it is for MAIN, end the program with the line MAIN BYE", name);
}

} // namespace

void placeUnderflow(Machine& m, ForthError& error) {
  const bool ofFloats = error.code == static_cast<Cell>(Throw::FloatStackUnderflow);
  if ((!ofFloats && error.code != static_cast<Cell>(Throw::StackUnderflow)) || !error.notes.empty())
    return;
  // A trace ends at a call if the word was inlined there.
  const auto site = innermostSite(m, error);
  const Xt word = site ? site->running : markedWord(m, error.sources.front());
  if (word != nullptr && (!site || isUsers(m, word)))
    error.notes = findUnderflow(m.dictionary, m.archive, word->xt(), ofFloats);
  else if (site)
    error.notes = earlierUnderflow(m, *site, ofFloats);
}

std::string hintFor(Machine& machine, const ForthError& error) {
  const Excerpt& where = error.sources.front();
  if (std::string hint = dataAsSource(machine, error); !hint.empty())
    return hint;
  if (std::string habit = habitByUse(machine, error); !habit.empty())
    return habit;
  switch (static_cast<Throw>(error.code)) {
  case Throw::UndefinedWord:
    if (const std::string_view kind = notSourceText(where.line); !kind.empty())
      return format("the input looks like {}", kind);
    if (std::string_view(where.line).substr(0, where.start + 1).ends_with("\x1B["))
      return "this has a terminal's colour code, as text from a log often does: delete it";
    return error.unknownName.empty() ? curlyQuoteIn(where.line) : whyUndefined(machine, error);
  case Throw::ControlMismatch: return curlyQuoteIn(where.line);
  case Throw::CompileOnly: return outsideDefinition(machine, where);
  case Throw::OutOfRange: return tooLarge(machine, where);
  case Throw::EmptyName: return parsedTooLate(machine, error);
  case Throw::ReturnStackImbalance: return exitFromLoop(machine, error);
  case Throw::InvalidAddress: return habitWithStrings(innermostExcerpt(machine, error));
  case Throw::InvalidName:
    if (std::string hint = outerLocal(machine, markedToken(where)); !hint.empty())
      return hint;
    return ifMarked(machine, where, {"KEY", "KEY?", "CR"},
                    "with --gforth it is a deferred word, as in Gforth");
  case Throw::StackUnderflow: return whyEmpty(machine, where, false);
  case Throw::FloatStackUnderflow: return whyEmpty(machine, where, true);
  default: return {};
  }
}

} // namespace boreal
