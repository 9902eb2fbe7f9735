#include "words/tools/help/glossary.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/help/documentation.hpp"
#include "words/tools/help/library.hpp"
#include "words/tools/help/word_sets.hpp"

namespace boreal {
namespace {

constexpr std::string_view introduction = R"(# Glossary

Every public word, as `HELP` describes it: first the built-in ones by word set, and then those of each
[library file](library.md). *I* marks an immediate word and *C* one that is compile-only. In a stack effect
the top item is last, `"name"` is parsed from the input, `F:` is the float stack, `R:` the return stack and
`C:` the control stack.

This page is generated from the tables and comments in `words/` and `boot/`: change those, and run
`ninja -C build glossary`.
)";

std::string forMarkdown(std::string_view text, std::string_view special) {
  std::string result;
  for (const char c : text)
    result.append(special.find(c) != std::string_view::npos ? "\\" : "").push_back(c);
  return result;
}

/// A bar would end the table's cell even inside code.
std::string asCode(std::string_view text) {
  const std::string inner = forMarkdown(text, "|");
  return text.find('`') == std::string_view::npos ? format("`{}`", inner) : format("`` {} ``", inner);
}

std::string markedName(std::string_view name, bool immediate, bool compileOnly) {
  const std::string marks = format("{}{}", immediate ? "I" : "", compileOnly ? "C" : "");
  return asCode(name) + (marks.empty() ? "" : format(" *{}*", marks));
}

std::string row(std::string_view word, const WordDocumentation& documentation) {
  return format("| {} | {} | {} |\n", word, asCode(documentation.effect()),
                forMarkdown(documentation.help, "\\|*_<[`$"));
}

std::string rowFor(const Machine& m, Xt word, const WordDocumentation& documentation) {
  std::string name = markedName(word->name(), word->immediate, word->compileOnly);
  if (word->wordlist != Dictionary::forth)
    name += format(" in {}", asCode(m.dictionary.wordlist(word->wordlist).name->name()));
  return row(name, documentation);
}

std::string heading(std::string_view title) {
  return format("\n## {}\n\n| Word | Stack effect | Meaning |\n| --- | --- | --- |\n", title);
}

/// A file's words stay in the order in which it introduces them.
std::string librarySections(Machine& machine) {
  std::string text;
  std::string_view file;
  for (const LibraryWord& word : libraryWords(machine)) {
    if (std::exchange(file, word.file) != word.file)
      text += heading(format("`require {}`", file));
    text += row(markedName(word.name, word.immediate, word.compileOnly), word.documentation);
  }
  return text;
}

/// What the vocabulary ENVIRONMENT holds are queries, and not words.
bool isListed(const Dictionary& dictionary, WordlistId id) {
  const Xt name = dictionary.wordlist(id).name;
  return id == Dictionary::forth ||
         (id != Dictionary::internals && name != nullptr && !sameName(name->name(), "ENVIRONMENT"));
}

std::vector<Xt> publicWords(const Machine& machine) {
  const Dictionary& dictionary = machine.dictionary;
  std::vector<Xt> found;
  for (const Xt word : dictionary.words())
    if (word->serial < dictionary.firstUserSerial && isListed(dictionary, word->wordlist) &&
        dictionary.findIn(word->name(), word->wordlist) == word)
      found.push_back(word);
  return found;
}

} // namespace

std::string glossary(Machine& machine) {
  std::vector<Xt> words = publicWords(machine);
  // ROOT repeats some words of FORTH.
  std::erase_if(words, [&](Xt word) {
    const Xt usual = machine.dictionary.findIn(word->name(), Dictionary::forth);
    return usual != nullptr && usual != word && usual->xt() == word->xt();
  });
  std::ranges::stable_sort(words, [](Xt a, Xt b) {
    return std::ranges::lexicographical_compare(a->name(), b->name(), {}, toUpper, toUpper);
  });
  std::map<std::string, std::string, std::less<>> rows;
  for (const Xt word : words) {
    const WordDocumentation documentation = documentationOf(machine, word);
    rows[documentation.set] += rowFor(machine, word, documentation);
  }
  std::string page(introduction);
  for (const WordSet& set : wordSets)
    if (const auto found = rows.find(set.tag); found != rows.end())
      page += heading(set.title) + found->second;
  return page + librarySections(machine);
}

} // namespace boreal
