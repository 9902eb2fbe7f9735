#include "words/tools/check/behaviour.hpp"

#include "words/tools/drawing/picture.hpp"

namespace boreal::checker {
namespace {

/// Compares the cells that are equally far from the top.
bool anyPair(const Outcome& one, const Outcome& other, bool (*test)(const Item&, const Item&)) {
  for (std::size_t i = 1; i <= std::min(one.cells.size(), other.cells.size()); ++i)
    if (test(one.cells[one.cells.size() - i], other.cells[other.cells.size() - i]))
      return true;
  return false;
}

bool differ(const Item& one, const Item& other) {
  return one.contradicts(other) ||
         (one.kind == Item::Number && other.kind == Item::Number && one.number != other.number);
}

std::string itemsText(std::size_t count, std::string_view item) {
  return count > 8 ? format("{}*{} ", count, item) : repeated(format("{} ", item), count);
}

std::string flaggedText(const Outcome& outcome) {
  const Item top = outcome.top();
  if (!top.truth())
    return itemsText(outcome.cells.size(), "x");
  const std::string flag = top.kind != Item::Number ? "nonzero"
                           : top.number == 0        ? "false"
                           : top.number == -1       ? "true"
                                                    : format("{}", top.number);
  return format("{}{} ", itemsText(outcome.cells.size() - 1, "x"), flag);
}

} // namespace

bool Item::join(const Item& other) {
  const Item before = *this;
  if (kind != other.kind || number != other.number) {
    kind = truth() == true && other.truth() == true ? NotZero : Any;
    number = 0;
  }
  if (name != other.name || name >= 0)
    either = sources() | other.sources();
  name = name == other.name ? name : 0;
  telling = telling || other.telling;
  caught = caught && other.caught;
  return *this != before;
}

bool Conditions::join(Conditions other) {
  const Conditions before = *this;
  zero &= other.zero;
  notZero &= other.notZero;
  return *this != before;
}

bool areToldApart(std::span<const Outcome> outcomes) {
  for (const Outcome& one : outcomes)
    for (const Outcome& other : outcomes)
      if (!one.isLevelWith(other) && !anyPair(one, other, differ))
        return false;
  return true;
}

Behaviour Behaviour::plain(Change data, Change floats) {
  Behaviour behaviour;
  behaviour.known = true;
  behaviour.cellsIn = data.in;
  behaviour.floatsIn = floats.in;
  behaviour.outcomes.push_back({std::vector<Item>(static_cast<std::size_t>(data.out)), floats.out, {}});
  return behaviour;
}

Behaviour Behaviour::of(const Summary& summary) {
  Behaviour behaviour = summary.known ? plain(summary.data, summary.floats) : Behaviour{};
  behaviour.tidy = summary.tidy;
  if (!summary.returns && summary.tidy) {
    behaviour.known = true;
    behaviour.outcomes.clear();
  }
  return behaviour;
}

void Behaviour::merge() {
  const std::vector<Outcome> all = std::exchange(outcomes, {});
  const bool isLevel =
      std::ranges::all_of(all, [&](const Outcome& way) { return way.isLevelWith(all.front()); });
  for (const Outcome& way : all) {
    const auto like = std::ranges::find_if(outcomes, [&](const Outcome& other) {
      return other.isLevelWith(way) && (isLevel || !other.top().contradicts(way.top())) &&
             !anyPair(other, way, [](const Item& a, const Item& b) { return a.runsOtherThan(b); });
    });
    if (like == outcomes.end()) {
      outcomes.push_back(way);
      continue;
    }
    like->conditions.join(way.conditions);
    for (std::size_t i = 0; i < way.cells.size(); ++i)
      like->cells[i].join(way.cells[i]);
  }
}

std::string Behaviour::text() const {
  if (!known)
    return {};
  const auto taken = [](int count, std::string_view item) {
    return itemsText(static_cast<std::size_t>(count), item);
  };
  if (outcomes.empty())
    return format("( {}-- ) and never returns", taken(cellsIn, "x"));
  std::vector<Outcome> ways = outcomes;
  const auto depth = [](const Outcome& way) { return std::pair(way.cells.size(), way.floats); };
  std::ranges::stable_sort(ways, std::greater{}, depth);
  const auto lookAlike = [](const Outcome& one, const Outcome& other) {
    return one.isLevelWith(other) && !one.top().contradicts(other.top());
  };
  ways.erase(std::unique(ways.begin(), ways.end(), lookAlike), ways.end());
  const bool floatsVary = ways.front().floats != ways.back().floats;
  std::string cells;
  std::string floats;
  for (const Outcome& way : ways) {
    const std::string_view bar = &way == &ways.front() ? "" : "| ";
    cells += format("{}{}", bar, ways.size() == 1 ? itemsText(way.cells.size(), "x") : flaggedText(way));
    if (bar.empty() || floatsVary)
      floats += format("{}{}", bar, taken(way.floats, "r"));
  }
  cells = format("( {}-- {})", taken(cellsIn, "x"), cells);
  return floatsIn == 0 && floats.empty() ? cells
                                         : format("{} ( F: {}-- {})", cells, taken(floatsIn, "r"), floats);
}

} // namespace boreal::checker
