#include "kernel/native/listing/passes.hpp"

#include <map>
#include <utility>

namespace boreal::native {
namespace {

constexpr std::size_t longestRepeated = 8;

/// The place of the Branch that the code after a label comes straight to, or 0.
std::size_t firstTest(const std::vector<Action>& actions, std::size_t label) {
  for (std::size_t place = label + 1; place <= label + longestRepeated; ++place)
    if (actions[place].act >= Act::Step || actions[place].act == Act::Locate)
      return actions[place].act == Act::Branch ? place : 0;
  return 0;
}

} // namespace

void rotateLoops(Listing& listing) {
  std::vector<Action>& actions = listing.actions;
  const LabelUses uses(listing);
  // By the place of a head's test: the label after it. By the place of a jump back: that test.
  std::map<std::size_t, LabelId> bodies;
  std::map<std::size_t, std::size_t> jumps;
  for (std::size_t place = 0; place < actions.size(); ++place) {
    const std::size_t head = actions[place].act == Act::Jump ? uses.placeOf(actions[place].label) : place;
    if (const std::size_t test =
            head < place && actions[head].act == Act::BindLoop ? firstTest(actions, head) : 0) {
      listing.labelCount += bodies.emplace(test, listing.labelCount).second ? 1 : 0;
      jumps.emplace(place, test);
    }
  }
  if (jumps.empty())
    return;
  std::vector<Action> out;
  out.reserve(actions.size() + jumps.size() * (longestRepeated + 2));
  for (std::size_t place = 0; place < actions.size(); ++place) {
    if (const auto jump = jumps.find(place); jump != jumps.end()) {
      for (std::size_t i = uses.placeOf(actions[place].label) + 1; i <= jump->second; ++i)
        out.push_back(actions[i]);
      const LabelId exit = std::exchange(out.back().label, bodies[jump->second]);
      out.back().condition = opposite(out.back().condition);
      if (uses.placeOf(exit) != place + 1)
        out.push_back({.act = Act::Jump, .label = exit});
      continue;
    }
    out.push_back(actions[place]);
    if (actions[place].act == Act::BindLoop && bodies.contains(firstTest(actions, place)))
      out.back().act = Act::Bind;
    if (const auto body = bodies.find(place); body != bodies.end())
      out.push_back({.act = Act::BindLoop, .label = body->second});
  }
  actions = std::move(out);
}

} // namespace boreal::native
