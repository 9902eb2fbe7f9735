#include "words/tools/help/help.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/layout.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/c_names.hpp"
#include "words/tools/help/documentation.hpp"
#include "words/tools/help/habits.hpp"
#include "words/tools/help/library.hpp"
#include "words/tools/help/word_sets.hpp"

namespace boreal {
namespace {

struct Hint {
  std::string_view typed;
  std::string_view meaning;
};

constexpr Hint firstSteps[] = {
    {"2 3 + .", "Numbers go on the stack; + adds two; . writes one."},
    {": square dup * ;", "Define a word, and then use it: 7 square ."},
    {"INCLUDE file.fs", "Load a file of words."},
};

constexpr Hint tools[] = {
    {"HELP dup", "What a word takes, leaves and does. Try HELP when."},
    {"HELP flag", "What a name in a stack comment stands for."},
    {"APROPOS print", "Search all help, also by the terms of C and Python."},
    {"LOCATE if", "A word's source. Even IF is a few lines of Forth."},
    {"SEE square", "What a word was compiled to."},
    {"EXPLAIN : sq dup * ;", "Watch the compiler at work, step by step."},
    {"WORDS  .S", "List the words; show the whole stack."},
};

constexpr Hint keys[] = {
    {"Tab", "Complete a word, or a file's name after INCLUDE."},
    {"Up, Ctrl-R", "Recall an earlier line; search for one."},
    {"Ctrl-C", "Stop a running word, or drop what is being typed."},
    {"BYE, Ctrl-D", "Leave."},
};

std::size_t columnsOfWindow(const Machine& m) { return static_cast<std::size_t>(m.console().size().columns); }

/// A narrow window has the text beneath what it explains.
std::string explained(std::string subject, std::string_view text, std::size_t indent, std::size_t columns) {
  const std::size_t beneath = 4;
  if (shownWidth(subject) >= columns)
    return wrapped({}, subject, 0, columns) + wrapped({}, text, beneath, columns);
  return wrapped(std::move(subject), text, columns < 2 * indent ? beneath : indent, columns);
}

std::string headline(std::string_view name, const WordDocumentation& documentation) {
  return format("{}{}{}", name, documentation.effect().empty() ? "" : " ", documentation.effect());
}

std::string description(const Machine& m, std::string_view name, const WordDocumentation& documentation,
                        std::string_view facts) {
  const std::size_t columns = columnsOfWindow(m);
  const std::string_view help = documentation.help;
  return wrapped({}, headline(name, documentation), 0, columns) +
         wrapped({}, help.empty() ? "No help: write a \\ comment on the line above the definition." : help, 2,
                 columns) +
         wrapped({}, facts, 2, columns);
}

std::string placeOf(const Machine& m, Xt word) {
  const Position position = m.dictionary.notes(word).position;
  return position.line == 0 ? "" : format("{}:{}", m.sourceFiles[position.file].name, position.line);
}

std::string factsAbout(const Machine& m, Xt word, std::string_view set) {
  if (isFromHeader(m.dictionary, word))
    return "From a C header.";
  std::string facts = set.empty() ? "" : format("Word set: {}. ", titleOfSet(set));
  if (word->kind == WordKind::Synonym && !sameName(word->name(), word->target()->name()))
    facts += format("Another name for {}. ", word->target()->name());
  if (word->immediate)
    facts += m.dictionary.compilationOf(word) == word->xt() ? "Immediate. "
                                                            : "Also acts at once while compiling. ";
  facts += word->compileOnly ? "Compile-only. " : "";
  facts += m.dictionary.find(word->name()) != word ? "Not in the search order. " : "";
  const std::string place = placeOf(m, word);
  return facts + (place.empty() ? "A primitive." : format("Defined at {}.", place));
}

bool startsWith(std::string_view text, std::string_view part) {
  return sameName(text.substr(0, part.size()), part);
}

bool contains(std::string_view text, std::string_view part) {
  const auto same = [](char a, char b) { return toUpper(a) == toUpper(b); };
  return std::search(text.begin(), text.end(), part.begin(), part.end(), same) != text.end();
}

bool hasWordStarting(std::string_view text, std::string_view part) {
  const auto isInWord = [](char c) { return digitValue(c) < 36; };
  for (std::size_t at = 0; at < text.size(); ++at)
    if ((at == 0 || !isInWord(text[at - 1]) || !isInWord(text[at])) && startsWith(text.substr(at), part))
      return true;
  return false;
}

/// How well a word matches what APROPOS was given. The best is first.
enum class Rank { Advised, Exact, StartOfName, InName, Phrase, Scattered, InsideAWord, None };

Rank rankOf(std::string_view name, std::string_view help, std::string_view text) {
  if (contains(name, text))
    return sameName(name, text) ? Rank::Exact : startsWith(name, text) ? Rank::StartOfName : Rank::InName;
  if (hasWordStarting(help, text))
    return Rank::Phrase;
  const auto occurs = [&](std::string_view term) {
    return contains(name, term) || hasWordStarting(help, term);
  };
  if (std::ranges::all_of(split(text, ' '), occurs))
    return Rank::Scattered;
  return contains(help, text) ? Rank::InsideAWord : Rank::None;
}

/// Python's os.listdir() is known as listdir.
const TableRow* habitFor(std::string_view text) {
  const std::string_view name = text.substr(0, text.find('('));
  for (const std::string_view key : {text, name, name.substr(name.rfind('.') + 1)})
    if (const TableRow* habit = text.ends_with(".fs") ? nullptr : findHabit(key))
      return habit;
  return nullptr;
}

struct Match {
  Rank rank;
  /// Among the words that a habit's row advises, or else behind them.
  std::ptrdiff_t place;
  std::string_view name;
  WordDocumentation documentation;
};

std::size_t rowsOf(std::string_view text) { return static_cast<std::size_t>(std::ranges::count(text, '\n')); }

/// The best matches must stay in a terminal's window. So if not all fit, the last get only their names.
std::string listMatches(const Machine& m, std::string text, std::span<const Match> matches,
                        std::size_t rows) {
  const std::size_t columns = columnsOfWindow(m);
  std::vector<std::size_t> ends{text.size()};
  for (const Match& match : matches) {
    text += explained(headline(match.name, match.documentation), match.documentation.help, 32, columns);
    ends.push_back(text.size());
  }
  if (rowsOf(text) <= rows || matches.size() < 2)
    return text;
  std::size_t shown = 1;
  while (shown + 1 < matches.size() && rowsOf(text.substr(0, ends[shown + 1])) <= rows * 2 / 3)
    ++shown;
  text.resize(ends[shown]);
  std::string names = "Also:";
  for (; shown < matches.size() && rowsOf(text + wrapped({}, names, 0, columns)) + 1 < rows; ++shown)
    names += format(" {}", matches[shown].name);
  if (shown < matches.size())
    names += format(" and {} more", matches.size() - shown);
  return text + wrapped({}, names, 0, columns);
}

std::string helpFor(Machine& m, Xt word) {
  const WordDocumentation documentation = documentationOf(m, word);
  return description(m, word->name(), documentation, factsAbout(m, word, documentation.set));
}

std::string helpFor(const Machine& m, const LibraryWord& word) {
  return description(m, word.name, word.documentation,
                     format("{}{}In the library: require {}", word.immediate ? "Immediate. " : "",
                            word.compileOnly ? "Compile-only. " : "", word.file));
}

std::string listing(std::string_view place, const WordSource& source) {
  std::string text = format("{}\n", place);
  for (const std::string& line : source.lines)
    text += line + '\n';
  return text;
}

} // namespace

Xt findAnywhere(const Machine& machine, std::string_view name) {
  if (const Xt word = machine.dictionary.find(name))
    return word;
  const auto& words = machine.dictionary.words();
  const auto found = std::find_if(words.rbegin(), words.rend(),
                                  [name](Xt word) { return word->revealed && sameName(word->name(), name); });
  if (found == words.rend())
    throw undefinedWord(name);
  return *found;
}

std::string overview(const Machine& machine) {
  const std::size_t columns = columnsOfWindow(machine);
  std::string text =
      wrapped({}, "Boreal is a Forth. Type words with spaces between them, in either case.", 0, columns);
  for (const auto group : std::initializer_list<std::span<const Hint>>{firstSteps, tools, keys}) {
    text += '\n';
    for (const Hint& hint : group)
      text += explained(format("  {}", hint.typed), hint.meaning, 25, columns);
  }
  return text + '\n' +
         wrapped({}, "For lessons, run boreal --tutorial; for the options, man boreal.", 0, columns);
}

std::string help(Machine& machine, std::string_view name) {
  if (isHeaderName(machine.dictionary, name))
    return helpFor(machine, machine.interpreter.wordNamed(name));
  std::string text;
  for (const LibraryWord* word : missingLibraryWords(machine, name))
    text += helpFor(machine, *word);
  const Xt word = machine.dictionary.find(name);
  if (text.empty() && word != nullptr)
    text = helpFor(machine, word);
  if (word != nullptr && word->serial >= machine.dictionary.firstUserSerial)
    return text;
  const std::size_t columns = columnsOfWindow(machine);
  if (const TableRow* notation = findNotation(name))
    text += wrapped({}, format("{} in a stack comment", name), 0, columns) +
            wrapped({}, notation->text, 2, columns);
  else if (const TableRow* habit = findHabit(name); habit != nullptr && word == nullptr)
    text +=
        wrapped({}, format("{} of other languages", name), 0, columns) + wrapped({}, habit->text, 2, columns);
  return text.empty() ? helpFor(machine, findAnywhere(machine, name)) : text;
}

std::string apropos(Machine& machine, std::string_view text) {
  std::vector<Match> matches;
  const TableRow* const habit = habitFor(text);
  const auto advised = habit == nullptr ? std::span<const std::string>() : habit->tokens;
  const auto consider = [&](std::string_view name, WordDocumentation documentation, std::string_view file) {
    const auto advice = std::ranges::find(advised, name);
    const Rank rank = advice != advised.end() ? Rank::Advised : rankOf(name, documentation.help, text);
    if (rank == Rank::None && !sameName(documentation.set, text) && !sameName(file, text))
      return;
    if (!file.empty())
      documentation.help += format(" [{}]", file);
    matches.push_back({rank, advice - advised.begin(), name, std::move(documentation)});
  };
  for (const Xt word : machine.dictionary.words())
    if (word->revealed && machine.dictionary.find(word->name()) == word)
      consider(word->name(), documentationOf(machine, word), libraryFileOf(machine, word));
  for (const LibraryWord& word : libraryWords(machine))
    if (const Xt found = machine.dictionary.find(word.name);
        found == nullptr || libraryFileOf(machine, found) != word.file)
      consider(word.name, word.documentation, word.file);
  std::ranges::stable_sort(matches, [](const Match& a, const Match& b) {
    if (a.rank != b.rank || a.place != b.place)
      return std::tie(a.rank, a.place) < std::tie(b.rank, b.place);
    return std::ranges::lexicographical_compare(a.name, b.name, {}, toUpper, toUpper);
  });
  if (matches.empty() && habit == nullptr)
    return format("No name or help contains {}\n", text);
  // The typed line and the prompt take a row each.
  const auto rows = static_cast<std::size_t>(std::max<Cell>(machine.console().size().rows - 2, 1));
  return listMatches(machine, habit == nullptr ? "" : wrapped({}, habit->text, 0, columnsOfWindow(machine)),
                     matches, machine.output().stream().isTerminal() ? rows : SIZE_MAX);
}

std::string locate(Machine& machine, std::string_view name) {
  if (isHeaderName(machine.dictionary, name) && machine.dictionary.find(name) == nullptr)
    return help(machine, name);
  std::string text;
  for (const LibraryWord* word : missingLibraryWords(machine, name))
    text += listing(format("library/{}:{}", word->file, word->line), word->source);
  if (!text.empty())
    return text;

  Xt word = findAnywhere(machine, name);
  if (word->kind == WordKind::Synonym && sameName(word->name(), word->target()->name()))
    word = word->target();
  const std::string place = placeOf(machine, word);
  if (place.empty())
    return format("{} is written in C++, so it has no Forth source.\n{}", word->name(),
                  helpFor(machine, word));
  const WordSource source = sourceOf(machine, word);
  if (source.lines.empty())
    return format("{} was defined at {}, which can no longer be read.\n", word->name(), place);
  return listing(place, source);
}

} // namespace boreal
