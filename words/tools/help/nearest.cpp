#include "words/tools/help/nearest.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/help/c_names.hpp"

namespace boreal {
namespace {

/// A wrong letter costs more than a missing, extra or swapped one: in short names it is seldom a slip.
constexpr std::size_t slip = 2;
constexpr std::size_t wrongLetter = 3;

std::size_t tolerance(std::string_view name) {
  constexpr std::size_t byLength[] = {0, 0, 0, 2, 3, 3, 4, 4, 5, 6};
  return byLength[std::min(name.size(), std::size(byLength) - 1)];
}

/// The Damerau-Levenshtein distance without regard to case, or something above the limit.
std::size_t distance(std::string_view a, std::string_view b, std::size_t limit) {
  if (std::max(a.size(), b.size()) - std::min(a.size(), b.size()) > limit / slip)
    return limit + 1;
  const auto same = [&](std::size_t i, std::size_t j) { return toUpper(a[i - 1]) == toUpper(b[j - 1]); };
  std::size_t rows[3][Dictionary::longestName + 1];
  for (std::size_t i = 0; i <= a.size(); ++i) {
    std::size_t* row = rows[i % 3];
    const std::size_t* above = rows[(i + 2) % 3];
    row[0] = i * slip;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = row[j - 1] + slip;
      if (i > 0)
        row[j] = std::min({row[j], above[j] + slip, above[j - 1] + (same(i, j) ? 0 : wrongLetter)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        row[j] = std::min(row[j], rows[(i + 1) % 3][j - 2] + slip);
    }
    if (*std::min_element(row, row + b.size() + 1) > limit + slip)
      return limit + 1;
  }
  return rows[a.size() % 3][b.size()];
}

} // namespace

std::string nearestName(Machine& machine, std::string_view name) {
  std::string_view nearest;
  std::size_t best = tolerance(name);
  // Of equally near names, the user's newest wins, or else the system's oldest, which is the most basic.
  const auto consider = [&](std::string_view candidate, bool winsTies) {
    const std::size_t cost = distance(name, candidate.substr(0, Dictionary::longestName), best);
    if (cost != 0 && (cost < best || (cost == best && (winsTies || nearest.empty())))) {
      nearest = candidate;
      best = cost;
    }
  };
  const Dictionary& dictionary = machine.dictionary;
  for (const Xt word : dictionary.words())
    if (word->revealed && std::ranges::count(dictionary.order, word->wordlist) != 0)
      consider(word->name(), word->serial >= dictionary.firstUserSerial);
  if (machine.compiler.openCount() != 0)
    for (const LocalName& local : machine.compiler.current().locals.all())
      consider(local.name, true);
  return std::string(nearest);
}

std::string nearestHeaderName(Machine& machine, std::string_view mistyped) {
  // It may lie in the last error, which is put aside while the names are listed.
  const std::string name(mistyped);
  std::string nearest;
  std::size_t best = tolerance(name) + 1;
  for (std::string& candidate : headerNamesLike(machine, name)) {
    const std::size_t cost =
        distance(name, std::string_view(candidate).substr(0, Dictionary::longestName), best);
    if (cost < best && candidate != name) {
      nearest = std::move(candidate);
      best = cost;
    }
  }
  return nearest;
}

} // namespace boreal
