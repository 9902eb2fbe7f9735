#include "words/tools/help/glossary.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/help/documentation.hpp"
#include "words/tools/help/word_sets.hpp"

namespace boreal {
namespace {

constexpr std::string_view introduction = R"(# Glossary

Every public word, by word set, as `HELP` describes it. *I* marks an immediate word and *C* one that is
compile-only. In a stack effect the top item is last, `"name"` is parsed from the input, `F:` is the float
stack, `R:` the return stack and `C:` the control stack.

This page is generated from the tables in `words/` and the comments in `boot/`: change those, and run
`ninja -C build glossary`.
)";

std::string escaped(std::string_view text, std::string_view special) {
  std::string result;
  for (const char c : text)
    result.append(special.find(c) != std::string_view::npos ? "\\" : "").push_back(c);
  return result;
}

/// A bar would end the table's cell even inside code.
std::string asCode(std::string_view text) {
  const std::string inner = escaped(text, "|");
  return text.find('`') == std::string_view::npos ? format("`{}`", inner) : format("`` {} ``", inner);
}

std::string rowFor(const Machine& m, Xt word, const WordDocumentation& documentation) {
  const std::string marks = format("{}{}", word->immediate ? "I" : "", word->compileOnly ? "C" : "");
  const bool inForth = word->wordlist == Dictionary::forth;
  return format("| {}{}{} | {} | {} |\n", asCode(word->name()), marks.empty() ? "" : format(" *{}*", marks),
                inForth ? "" : format(" in {}", asCode(m.dictionary.wordlist(word->wordlist).name->name())),
                asCode(documentation.stack), escaped(documentation.help, "\\|*_<[`$"));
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
      page += format("\n## {}\n\n| Word | Stack effect | Meaning |\n| --- | --- | --- |\n{}", set.title,
                     found->second);
  return page;
}

} // namespace boreal
