// The word sets that a word's help may name.
#pragma once

#include <algorithm>
#include <string_view>

namespace boreal {

struct WordSet {
  std::string_view tag;
  std::string_view title;
};

/// In the order of the glossary.
inline constexpr WordSet wordSets[] = {
    {"core", "Core"},
    {"core-ext", "Core extension"},
    {"block", "Block"},
    {"block-ext", "Block extension"},
    {"double", "Double-Number"},
    {"double-ext", "Double-Number extension"},
    {"exception", "Exception"},
    {"exception-ext", "Exception extension"},
    {"facility", "Facility"},
    {"facility-ext", "Facility extension"},
    {"file", "File-Access"},
    {"file-ext", "File-Access extension"},
    {"floating", "Floating-Point"},
    {"floating-ext", "Floating-Point extension"},
    {"locals", "Locals"},
    {"locals-ext", "Locals extension"},
    {"memory", "Memory-Allocation"},
    {"tools", "Programming-Tools"},
    {"tools-ext", "Programming-Tools extension"},
    {"search", "Search-Order"},
    {"search-ext", "Search-Order extension"},
    {"string", "String"},
    {"string-ext", "String extension"},
    {"xchar", "Extended-Character"},
    {"xchar-ext", "Extended-Character extension"},
    {"gforth", "Common practice, as in Gforth"},
    {"boreal", "Boreal's own"},
    {"internal", "Boreal's internals, which may change"},
};

/// Empty for a tag that names no word set.
constexpr std::string_view titleOfSet(std::string_view tag) {
  const auto* found = std::ranges::find(wordSets, tag, &WordSet::tag);
  return found == std::end(wordSets) ? "" : found->title;
}

} // namespace boreal
