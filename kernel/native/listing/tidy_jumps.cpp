#include "kernel/native/listing/passes.hpp"

#include <algorithm>

namespace boreal::native {
namespace {

/// Jumps may form a ring.
constexpr int longestChain = 8;

template <class AnyListing, class AnyAction, class Visit>
void forEachTarget(AnyListing& listing, AnyAction& action, Visit visit) {
  if (action.label != noLabel && !action.binds())
    visit(action.label);
  if (action.act == Act::Switch)
    std::ranges::for_each(listing.tables[static_cast<std::size_t>(action.b.constant)], visit);
}

void thread(Listing& listing) {
  const LabelUses uses(listing);
  // Of labels that stand together the last is used, so that the others can go.
  const auto landing = [&](LabelId& label) -> const Action& {
    std::size_t place = uses.placeOf(label);
    for (; listing.actions[place].binds(); ++place)
      label = listing.actions[place].label;
    return listing.actions[place];
  };
  for (Action& action : listing.actions) {
    forEachTarget(listing, action, [&](LabelId& label) {
      for (int steps = 0; landing(label).act == Act::Jump && steps < longestChain; ++steps)
        label = landing(label).label;
    });
    if (action.act == Act::Jump && landing(action.label).act == Act::Return)
      action = {.act = Act::Return};
  }
}

std::vector<bool> reachable(const Listing& listing) {
  const LabelUses uses(listing);
  std::vector<bool> reached(listing.actions.size());
  for (std::vector<std::size_t> pending{0}; !pending.empty();) {
    std::size_t place = pending.back();
    pending.pop_back();
    for (bool goesOn = true; goesOn && !reached[place]; ++place) {
      const Action& action = listing.actions[place];
      reached[place] = true;
      forEachTarget(listing, action, [&](LabelId label) { pending.push_back(uses.placeOf(label)); });
      goesOn = action.fallsThrough();
    }
  }
  return reached;
}

void removeUnreached(Listing& listing) {
  const std::vector<bool> reached = reachable(listing);
  std::size_t kept = 0;
  for (std::size_t place = 0; place < reached.size(); ++place)
    if (reached[place])
      listing.actions[kept++] = listing.actions[place];
  listing.actions.resize(kept);
}

/// The index of the action before the labels at the end.
std::size_t beforeLabels(const std::vector<Action>& out) {
  std::size_t place = out.size();
  while (place > 0 && out[place - 1].binds())
    --place;
  return place - 1;
}

/// Looks at the code that has just come to a label, and shortens the way there.
class Straightener {
public:
  explicit Straightener(Listing& listing) : listing_(listing), uses_(listing) {}

  void run() {
    out_.reserve(listing_.actions.size());
    for (const Action& action : listing_.actions) {
      if (action.binds() && uses_.countOf(action.label) == 0)
        continue;
      if (action.binds() && !out_.empty())
        arriveAt(action.label);
      out_.push_back(action);
    }
    listing_.actions = std::move(out_);
  }

private:
  [[nodiscard]] bool is(std::size_t place, Act act, LabelId label) const {
    return place < out_.size() && out_[place].act == act && out_[place].label == label;
  }

  void arriveAt(LabelId label) {
    // A test that reads memory may have to fault.
    const auto isNeedless = [&](std::size_t place) {
      return is(place, Act::Jump, label) ||
             (is(place, Act::Branch, label) && out_[place].b.reg != Reg::Memory);
    };
    for (std::size_t last = 0; isNeedless(last = beforeLabels(out_));)
      out_.erase(out_.begin() + static_cast<std::ptrdiff_t>(last));
    const std::size_t branch = out_.size() - 2;
    if (!is(branch, Act::Branch, label) || out_.back().act != Act::Jump)
      return;
    out_[branch].condition = opposite(out_[branch].condition);
    out_[branch].label = out_.back().label;
    out_.pop_back();
  }

  Listing& listing_;
  LabelUses uses_;
  std::vector<Action> out_;
};

} // namespace

LabelUses::LabelUses(const Listing& listing)
    : places(static_cast<std::size_t>(listing.labelCount)), counts(places.size()) {
  for (std::uint32_t place = 0; place < listing.actions.size(); ++place) {
    const Action& action = listing.actions[place];
    if (action.binds())
      places[static_cast<std::size_t>(action.label)] = place;
    forEachTarget(listing, action, [this](LabelId label) { ++counts[static_cast<std::size_t>(label)]; });
  }
}

void tidyJumps(Listing& listing) {
  if (listing.labelCount == 0)
    return;
  thread(listing);
  removeUnreached(listing);
  Straightener(listing).run();
  const LabelUses uses(listing);
  std::erase_if(listing.actions,
                [&](const Action& action) { return action.binds() && uses.countOf(action.label) == 0; });
}

} // namespace boreal::native
