#include "words/tools/help/help.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/layout.hpp"
#include "words/tools/help/documentation.hpp"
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
    {"APROPOS float", "Search all names and their help."},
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

std::string headline(Xt word, const WordDocumentation& documentation) {
  const std::string& effect = documentation.stack.empty() ? documentation.locals : documentation.stack;
  return format("{}{}{}", word->name(), effect.empty() ? "" : " ", effect);
}

std::string placeOf(const Machine& m, Xt word) {
  const Position position = m.dictionary.notes(word).position;
  return position.line == 0 ? "" : format("{}:{}", m.sourceFiles[position.file].name, position.line);
}

std::string factsAbout(const Machine& m, Xt word, std::string_view set) {
  std::string facts = set.empty() ? "" : format("Word set: {}. ", titleOfSet(set));
  if (word->kind == WordKind::Synonym && !sameName(word->name(), word->target()->name()))
    facts += format("Another name for {}. ", word->target()->name());
  facts += word->immediate ? "Immediate. " : "";
  facts += word->compileOnly ? "Compile-only. " : "";
  facts += m.dictionary.find(word->name()) != word ? "Not in the search order. " : "";
  const std::string place = placeOf(m, word);
  return facts + (place.empty() ? "A primitive." : format("Defined at {}.", place));
}

bool contains(std::string_view text, std::string_view part) {
  const auto same = [](char a, char b) { return toUpper(a) == toUpper(b); };
  return std::search(text.begin(), text.end(), part.begin(), part.end(), same) != text.end();
}

} // namespace

Xt findAnywhere(const Machine& machine, std::string_view name) {
  if (const Xt word = machine.dictionary.find(name))
    return word;
  const auto& words = machine.dictionary.words();
  const auto found = std::find_if(words.rbegin(), words.rend(),
                                  [name](Xt word) { return word->revealed && sameName(word->name(), name); });
  if (found == words.rend())
    failUndefined(name);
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

std::string helpFor(Machine& machine, Xt word) {
  const std::size_t columns = columnsOfWindow(machine);
  const WordDocumentation documentation = documentationOf(machine, word);
  const std::string_view help = documentation.help;
  return wrapped({}, headline(word, documentation), 0, columns) +
         wrapped({}, help.empty() ? "No help: write a \\ comment on the line above the definition." : help, 2,
                 columns) +
         wrapped({}, factsAbout(machine, word, documentation.set), 2, columns);
}

std::string apropos(Machine& machine, std::string_view text) {
  struct Match {
    bool onlyInHelp;
    Xt word;
    WordDocumentation documentation;
  };
  std::vector<Match> matches;
  for (const Xt word : machine.dictionary.words()) {
    if (!word->revealed || machine.dictionary.find(word->name()) != word)
      continue;
    WordDocumentation documentation = documentationOf(machine, word);
    const bool inName = contains(word->name(), text);
    if (inName || contains(documentation.help, text) || sameName(documentation.set, text))
      matches.push_back({!inName, word, std::move(documentation)});
  }
  // The best matches come last, where they stay in the window.
  std::ranges::sort(matches, [](const Match& a, const Match& b) {
    return a.onlyInHelp != b.onlyInHelp
               ? a.onlyInHelp
               : std::ranges::lexicographical_compare(a.word->name(), b.word->name(), {}, toUpper, toUpper);
  });
  std::string lines;
  for (const Match& match : matches)
    lines += explained(headline(match.word, match.documentation), match.documentation.help, 32,
                       columnsOfWindow(machine));
  return matches.empty() ? format("No name or help contains {}\n", text) : lines;
}

std::string locate(Machine& machine, Xt word) {
  if (word->kind == WordKind::Synonym && sameName(word->name(), word->target()->name()))
    word = word->target();
  const std::string place = placeOf(machine, word);
  if (place.empty())
    return format("{} is written in C++, so it has no Forth source.\n{}", word->name(),
                  helpFor(machine, word));
  const WordSource source = sourceOf(machine, word);
  if (source.lines.empty())
    return format("{} was defined at {}, which can no longer be read.\n", word->name(), place);
  std::string text = place + '\n';
  for (const std::string& line : source.lines)
    text += line + '\n';
  return text;
}

} // namespace boreal
