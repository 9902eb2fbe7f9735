// Taking a path through a call. A word that runs an xt is walked again for the xt that it is given.

#include "words/tools/check/knowledge.hpp"

namespace boreal::checker {
namespace {

bool has(Inputs inputs, int depth) { return (inputs >> depth & 1) != 0; }

bool meets(Path& path, Conditions conditions) {
  for (int depth = 0; depth < mostInputs; ++depth)
    if (has(conditions.zero | conditions.notZero, depth) &&
        !path.assume(path.cell(depth), has(conditions.notZero, depth)))
      return false;
  return true;
}

} // namespace

bool Paths::call(std::size_t i, Path& path, Xt word) {
  if (word == knowledge_.encloser() && path.cell(0).kind == Item::Token) {
    const Item closure{.kind = Item::Closure, .number = path.cell(0).number};
    apply(path, {2, 1});
    path.cell(0) = closure;
    return true;
  }
  const Behaviour& callee = specialised(i, path, word);
  const std::optional<Behaviour> declared =
      callee.known && callee.runs != 0 ? std::nullopt : byDeclaration(i, path, word);
  return enter(i, path, declared && !callee.known && !callee.doubted ? *declared : callee);
}

bool Paths::execute(std::size_t i, Path& path) {
  const Item xt = path.cell(0);
  apply(path, {1, static_cast<std::int16_t>(xt.kind == Item::Closure ? 1 : 0)});
  found_.runs |= xt.sources();
  if (xt.kind == Item::Declared)
    return enter(i, path, Behaviour::plain(xt.effect()));
  if (xt.kind == Item::Closure)
    path.cell(0) = {};
  if (xt.runs() && knowledge_.isLive(xt)) {
    // Another path may have run another xt here.
    if (call(i, path, xt.word()))
      goOn(i, path);
    return false;
  }
  // A null xt is mostly there for a test to keep the path away.
  if (xt.truth() == false)
    return false;
  lose(i, path, xt.sources() != 0 ? Loss::GivenXt : Loss::UnknownXt);
  return true;
}

const Behaviour& Paths::specialised(std::size_t i, Path& path, Xt word) {
  const Behaviour& general = knowledge_.of(word);
  const Behaviour* callee = &general;
  Arguments arguments;
  // An xt may run another that lies deeper.
  for (bool more = general.runs != 0; more;) {
    more = false;
    for (int depth = 0; depth < mostInputs; ++depth) {
      if (!has(callee->runs, depth))
        continue;
      found_.runs |= path.cell(depth).sources();
      more = (path.cell(depth).runs() && arguments.emplace(depth, path.cell(depth)).second) || more;
    }
    if (more)
      callee = &knowledge_.of(word, arguments);
  }
  if (arguments.empty() || !callee->isUneven() || general.isUneven())
    return *callee;

  // The number of turns, or the flag that picks a branch, may be known too.
  const Item xt = arguments.begin()->second;
  for (int depth = 0; depth < std::min(general.cellsIn, mostInputs); ++depth)
    if (path.cell(depth).kind == Item::Number)
      arguments.emplace(depth, path.cell(depth));
  if (const Behaviour& counted = knowledge_.of(word, arguments); !counted.isUneven())
    return counted;
  if (!found_.misfit)
    found_.misfit = {i, word, xt, callee->uneven.value_or(Unevenness{})};
  return *callee;
}

/// For a word that keeps an xt, or runs it in a way that cannot be followed, its help may say what it
/// expects.
std::optional<Behaviour> Paths::byDeclaration(std::size_t i, Path& path, Xt word) {
  if (!path.holdsXt())
    return std::nullopt;
  const std::optional<Declaration>& declaration = knowledge_.declarationOf(word);
  if (!declaration || !path.cell(declaration->depth).runs())
    return std::nullopt;
  const Item xt = path.cell(declaration->depth);
  const Behaviour given = knowledge_.ofXt(xt);
  const auto fits = [&](const Outcome& outcome) {
    return static_cast<int>(outcome.cells.size()) - given.cellsIn == declaration->effect.net();
  };
  if (given.known && std::ranges::all_of(given.outcomes, fits))
    return declaration->claim;
  if (given.known && !found_.misfit)
    found_.misfit = {i, word, xt, std::nullopt};
  return std::nullopt;
}

bool Paths::enter(std::size_t i, Path& path, const Behaviour& callee) {
  found_.parses = found_.parses || callee.parses;
  if (!callee.known) {
    bool given = false;
    bool unknown = false;
    for (int depth = 0; depth < mostInputs; ++depth)
      if (has(callee.runs, depth) && !path.cell(depth).runs())
        (path.cell(depth).sources() != 0 ? given : unknown) = true;
    take(i, path, callee.cellsIn);
    apply(path, {static_cast<std::int16_t>(callee.cellsIn), 0});
    lose(i, path,
         !callee.tidy       ? Loss::Untidy
         : callee.doubted   ? Loss::Doubted
         : unknown          ? Loss::UnknownXt
         : given            ? Loss::GivenXt
         : callee.runs != 0 ? Loss::XtsEffect
                            : Loss::Unknown);
    return true;
  }
  if (callee.outcomes.size() <= 1) {
    const Outcome none;
    const Outcome& outcome = callee.outcomes.empty() ? none : callee.outcomes.front();
    const bool returns = !callee.outcomes.empty() && meets(path, outcome.conditions);
    pass(i, path, callee, outcome);
    return returns;
  }

  std::vector<Path> ways;
  std::vector<Outcome> possible;
  for (const Outcome& outcome : callee.outcomes) {
    if (Path way = path; meets(way, outcome.conditions)) {
      way.forked = true;
      ways.push_back(std::move(way));
      possible.push_back(outcome);
    }
  }
  if (!areToldApart(possible)) {
    lose(i, path, Loss::Uneven);
    return true;
  }
  for (std::size_t k = 0; k < ways.size(); ++k) {
    pass(i, ways[k], callee, possible[k]);
    goOn(i, ways[k]);
  }
  return false;
}

void Paths::pass(std::size_t i, Path& path, const Behaviour& callee, const Outcome& outcome) {
  take(i, path, callee.cellsIn);
  std::vector<Item> inputs;
  bool telling = false;
  bool caught = false;
  for (int depth = 0; depth < callee.cellsIn; ++depth) {
    inputs.push_back(depth < mostInputs ? path.copy(path.cell(depth), nameAt(i, depth)) : path.cell(depth));
    telling = telling || inputs.back().telling;
    caught = caught || inputs.back().caught;
  }
  const auto change = [](int in, int out) {
    return Change{static_cast<std::int16_t>(in), static_cast<std::int16_t>(out)};
  };
  const int left = static_cast<int>(outcome.cells.size());
  found_.usesFloats = found_.usesFloats || callee.floatsIn != 0 || outcome.floats != 0;
  apply(path, change(callee.cellsIn, left), change(callee.floatsIn, outcome.floats));
  for (int depth = 0; depth < left; ++depth) {
    Item item = outcome.cells.rbegin()[depth];
    item.telling = item.telling || telling;
    item.caught = item.caught || caught;
    path.cell(depth) = item.name < 0 ? inputs.begin()[-item.name - 1] : item;
  }
}

} // namespace boreal::checker
