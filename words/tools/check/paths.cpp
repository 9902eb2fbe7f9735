// Where paths meet, and what comes of them in the end.

#include "words/tools/check/paths.hpp"

namespace boreal::checker {
namespace {

/// At one place: the depths that are followed, without and within a loop whose turns are known; the level
/// paths that are kept apart; and the starting points from which depths are counted.
constexpr std::size_t mostDepths = 8;
constexpr std::size_t mostTurns = 72;
constexpr std::size_t mostAlike = 8;
constexpr std::size_t mostEpochs = 3;
/// The epoch of every path after a runaway.
constexpr std::size_t abandoned = 1;

bool isOutvoted(const Path& path, const std::vector<Path>& all) {
  return path.unlikely && std::ranges::any_of(all, [&](const Path& other) {
           return !other.unlikely && (other.epoch != path.epoch || !other.isLevelWith(path));
         });
}

} // namespace

Paths::Paths(Knowledge& knowledge, const Code& code, const Arguments& arguments)
    : Walk(code), knowledge_(knowledge) {
  Path entry;
  for (auto [depth, item] : arguments) {
    item.name = -depth - 1;
    entry.cell(depth) = item;
  }
  follow(0, entry);
  const std::size_t mostWork = 200'000 + 400 * code.size();
  while (!pending_.empty() && work_ < mostWork) {
    const auto [at, index] = pending_.extract(pending_.begin()).value();
    resume(at, index);
  }
  found_.exhausted = !pending_.empty();
  const std::vector<Path>& exits = reached_[code.size()].paths;
  std::ranges::copy_if(exits, std::back_inserter(found_.exits),
                       [&](const Path& exit) { return !isOutvoted(exit, exits); });
}

void Paths::visit(std::size_t i, Path& path) {
  ++work_;
  const Op op = code_[i].op;
  path.unlikely = path.unlikely && (op == Op::Label || op == Op::Jump || op == Op::Leave || op == Op::Exit ||
                                    op == Op::Unloop);
  if (path.known && std::max(std::abs(path.data), std::abs(path.floats)) >= widest)
    lose(i, path);
}

void Paths::jump(std::size_t i, Path& path) {
  const std::size_t target = places_[code_[i].label()];
  // A loop may be waiting for a word that it calls to change the variable.
  if (target < i)
    path.storedFlag = {};
  arrive(i, target, true, path);
}

void Paths::keepWithinBounds(std::size_t at, Path& path) {
  Place& place = reached_[at];
  std::set<std::size_t> epochs{path.epoch};
  for (const Path& other : place.paths)
    epochs.insert(other.epoch);
  const auto isComparable = [&](const Path& other) { return other.epoch == path.epoch; };
  if (!path.known && epochs.size() > mostEpochs && std::ranges::none_of(place.paths, isComparable))
    path.lose(epochOf(at, Crowded));

  const auto first = std::ranges::find_if(place.paths, isComparable);
  const auto isLevel = [&](const Path& other) { return isComparable(other) && other.isLevelWith(path); };
  if (first == place.paths.end() || std::ranges::any_of(place.paths, isLevel) ||
      ++place.depths < (path.countedLoop == nowhere ? mostDepths : mostTurns))
    return;
  const std::optional<Parting> turn = trails_.unevenTurnOf(path);
  found_.runaway = turn && (!firstGap_ || firstGap_->isFork())
                       ? *turn
                       : firstGap_.value_or(trails_.partingOf(*first, path));
  tidy_ = tidy_ && !found_.runaway->ofReturns();
}

bool Paths::arrive(std::size_t from, std::size_t at, bool jumped, Path& path) {
  trails_.add(path, from, at, jumped);
  if (!found_.runaway)
    keepWithinBounds(at, path);
  if (found_.runaway)
    path.lose(abandoned);
  work_ += path.trim();

  std::vector<Path>& paths = reached_[at].paths;
  std::size_t alike = 0;
  std::size_t index = 0;
  for (; index < paths.size(); ++index) {
    Path& other = paths[index];
    if (other.epoch != path.epoch)
      continue;
    if (!other.isLevelWith(path) && found_.runaway)
      return false;
    if (!other.isLevelWith(path))
      continue;
    // Which of two level paths was taken may decide a depth later on.
    const bool differs =
        other.runsOtherThan(path) || (other.forked && path.forked && other.contradicts(path));
    if (differs && ++alike < mostAlike)
      continue;
    if (!other.join(path))
      return false;
    break;
  }
  if (index == paths.size())
    paths.push_back(std::move(path));
  if (at != code_.size())
    pending_.emplace(at, index);
  return false;
}

void Paths::resume(std::size_t at, std::size_t index) {
  const std::vector<Path>& paths = reached_[at].paths;
  Path path = paths[index];
  if (isOutvoted(path, paths))
    return;
  for (const Path& other : paths) {
    if (other.epoch != path.epoch || other.isLevelWith(path) || other.unlikely)
      continue;
    path.forked = true;
    if (!firstGap_ && !other.contradicts(path)) {
      firstGap_ = trails_.unevenTurnOf(path);
      if (!firstGap_)
        firstGap_ = trails_.unevenTurnOf(other).value_or(trails_.partingOf(other, path));
    }
  }
  follow(code_[at].op == Op::Label ? at + 1 : at, std::move(path));
}

void Paths::lose(std::size_t i, Path& path, Loss loss) {
  found_.losses.try_emplace(i, loss);
  if (path.lostAt == nowhere)
    path.lostAt = i;
  path.lose(epochOf(i, Unknown));
}

void Paths::take(std::size_t i, Path& path, int cells) {
  if (path.data - cells < lowest_.data)
    found_.takers.try_emplace(cells - path.data, i);
  if (cells > 0)
    path.cell(cells - 1);
}

std::int32_t Paths::nameAt(std::size_t i, int depth) {
  return static_cast<std::int32_t>(i * mostInputs % (1U << 30)) + depth + 1;
}

Behaviour Paths::visible() const {
  Behaviour result;
  result.cellsIn = -lowest_.data;
  result.floatsIn = -lowest_.floats;
  for (Path exit : found_.exits) {
    if (!exit.known)
      continue;
    Outcome& outcome =
        result.outcomes.emplace_back(Outcome{{}, exit.floats - lowest_.floats, exit.conditions});
    for (int depth = exit.data - lowest_.data; depth-- > 0;) {
      Item item = exit.cell(depth);
      // Only the names of the inputs that it takes mean anything to a caller.
      item.name = item.name < 0 && item.name >= lowest_.data ? item.name : 0;
      item.either = 0;
      outcome.cells.push_back(item);
    }
  }
  result.known = tidy_ && result.outcomes.size() == found_.exits.size() && !found_.runaway &&
                 !found_.misfit && !found_.exhausted && !found_.lostBy(Loss::Untidy) &&
                 std::max(result.cellsIn, result.floatsIn) < widest;
  return result;
}

Behaviour Paths::behaviour() const {
  Behaviour result = visible();
  result.merge();
  if (found_.runaway)
    result.cellsIn = 0;
  result.runs = found_.runs;
  result.tidy = tidy_;
  result.parses = found_.parses || !found_.losses.empty();
  result.doubted = !result.known && found_.lostBy(Loss::Doubted);
  if (found_.misfit) {
    result.uneven = found_.misfit->uneven;
  } else if (const std::optional<Parting>& gap = found_.runaway) {
    const int Heights::*const stack = gap->ofFloats() ? &Heights::floats : &Heights::data;
    const int change = gap->other.heights.*stack - gap->one.heights.*stack;
    result.uneven = {gap->isLoop() ? std::optional(change) : std::nullopt, gap->ofFloats()};
  }
  return result;
}

} // namespace boreal::checker
