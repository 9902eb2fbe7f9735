#include "words/tools/check/partings.hpp"

#include <unordered_map>

namespace boreal::checker {
namespace {

using Gap = std::array<int, 3>;

Gap gapOf(const Parting& parting) {
  const Heights& one = parting.one.heights;
  const Heights& other = parting.other.heights;
  return {one.data - other.data, one.floats - other.floats, one.returns - other.returns};
}

} // namespace

void Trails::add(Path& path, std::size_t from, std::size_t at, bool jumped) {
  arrivals_.push_back({from, at, jumped, path, path.epoch, path.cell(0), path.trail});
  path.trail = arrivals_.size() - 1;
}

Parting Trails::partingOf(const Path& one, const Path& other) const {
  std::unordered_map<std::size_t, std::size_t> visited;
  for (std::size_t i = other.trail; i != nowhere; i = arrivals_[i].previous)
    visited.try_emplace(arrivals_[i].at, i);

  // Going back in time, these are the first meeting with the final gap, and the first after it that is no
  // fork.
  Parting opening{latest(one), latest(other)};
  std::optional<Parting> next;
  for (std::size_t i = opening.one.previous; i != nowhere; i = arrivals_[i].previous) {
    const auto same = visited.find(arrivals_[i].at);
    if (same == visited.end())
      continue;
    const Parting meeting{arrivals_[i], arrivals_[same->second]};
    if (meeting.one.epoch != meeting.other.epoch || gapOf(meeting) != gapOf(opening))
      break;
    if (!opening.isFork())
      next = opening;
    opening = meeting;
  }
  // Where a flag tells of the gap, the fault lies with the test that does not close it.
  return next && opening.one.top.contradicts(opening.other.top) ? *next : opening;
}

std::optional<Parting> Trails::unevenTurnOf(const Path& path) const {
  std::unordered_map<std::size_t, std::size_t> later;
  for (std::size_t i = path.trail; i != nowhere; i = arrivals_[i].previous) {
    if (const auto same = later.find(arrivals_[i].at); same != later.end()) {
      const Parting turn{arrivals_[i], arrivals_[same->second]};
      if (turn.isLoop() && turn.one.epoch == turn.other.epoch && gapOf(turn) != Gap{})
        return turn;
    }
    later[arrivals_[i].at] = i;
  }
  return std::nullopt;
}

} // namespace boreal::checker
