#include "frontends/terminal/completion.hpp"

#include "kernel/base/unicode.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/help/c_names.hpp"

#include <set>

namespace boreal {
namespace {

using Choices = std::set<std::string>;

std::string_view takeLastToken(std::string_view& text) {
  const auto start =
      static_cast<std::size_t>(text.rend() - std::find_if(text.rbegin(), text.rend(), isBlank));
  const std::string_view token = text.substr(start);
  text = text.substr(0, start);
  while (!text.empty() && isBlank(text.back()))
    text.remove_suffix(1);
  return token;
}

bool isLowerCase(char c) { return c != toUpper(c); }

/// A name in capitals is offered in small letters to someone who types in those.
std::string inTypedCase(std::string_view name, std::string_view typed) {
  std::string text(name);
  if (std::ranges::any_of(typed, isLowerCase) && std::ranges::none_of(name, isLowerCase))
    for (char& c : text)
      c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

Choices wordsStartingWith(Machine& machine, std::string_view typed) {
  const Dictionary& dictionary = machine.dictionary;
  Choices found;
  for (std::string& name : headerNamesLike(machine, typed))
    if (name.starts_with(typed))
      found.insert(std::move(name));
  for (const WordlistId id : dictionary.order) {
    const Wordlist& list = dictionary.wordlist(id);
    for (Xt word = list.newest; word != nullptr; word = word->previous) {
      const std::string_view name = word->name();
      if (list.caseSensitive ? name.starts_with(typed) : sameName(name.substr(0, typed.size()), typed))
        if (dictionary.find(name) == word)
          found.insert(list.caseSensitive ? std::string(name) : inTypedCase(name, typed));
    }
  }
  return found;
}

void addFiles(Choices& found, const std::string& folder, std::string_view typed) {
  const std::unique_ptr<DIR, int (*)(DIR*)> entries(systemCalls.opendir(folder.c_str()), closedir);
  while (const dirent* entry = entries ? systemCalls.readdir(entries.get()) : nullptr) {
    const std::string_view name = entry->d_name;
    if (!name.starts_with(typed) || (name.starts_with('.') && typed.empty()) ||
        std::ranges::any_of(name, isBlank))
      continue;
    struct stat status {};
    const bool isFolder =
        fstatat(dirfd(entries.get()), entry->d_name, &status, 0) == 0 && S_ISDIR(status.st_mode);
    found.insert(format("{}{}", name, isFolder ? "/" : ""));
  }
}

/// Looks where INCLUDE would.
Choices filesStartingWith(const Options& options, std::string_view folder, std::string_view typed) {
  Choices found;
  std::vector<std::string> bases = options.searchPath;
  bases.emplace_back(".");
  for (const std::string& place : placesFor(folder, bases))
    addFiles(found, place, typed);
  return found;
}

/// Never ends inside a character.
std::string_view commonStart(const Choices& choices, bool anyCase) {
  const std::string_view first = *choices.begin();
  std::size_t length = first.size();
  for (const std::string& other : choices) {
    const auto same = [anyCase](char a, char b) { return anyCase ? toUpper(a) == toUpper(b) : a == b; };
    length = std::min<std::size_t>(length, std::ranges::mismatch(first, other, same).in1 - first.begin());
  }
  while (length > 0 && length < first.size() && isContinuation(first[length]))
    --length;
  return first.substr(0, length);
}

} // namespace

Completion complete(Machine& machine, std::string_view beforeCursor) {
  std::string_view typed = takeLastToken(beforeCursor);
  const std::string_view previous = takeLastToken(beforeCursor);
  const bool isFile = sameName(previous, "INCLUDE") || sameName(previous, "REQUIRE");
  if (typed.empty() && !isFile)
    return {.isBlank = true};
  const std::string_view folder = typed.substr(0, isFile ? typed.rfind('/') + 1 : 0);
  typed.remove_prefix(folder.size());
  const Choices choices =
      isFile ? filesStartingWith(machine.options, folder, typed) : wordsStartingWith(machine, typed);
  if (choices.empty())
    return {.isFinished = true};

  const bool isFromC = !isFile && isHeaderName(machine.dictionary, typed);
  const std::string_view common = commonStart(choices, !isFile && !isFromC);
  Completion found{.isFinished = !isFile && machine.dictionary.find(typed) != nullptr,
                   .addition = std::string(common.substr(std::min(typed.size(), common.size()))),
                   .choices = {choices.begin(), choices.end()}};
  if (choices.size() == 1 && !(isFile && common.ends_with('/')) && !(isFromC && common.ends_with('.')))
    found.addition += ' ';
  return found;
}

} // namespace boreal
