#include "kernel/native/listing/passes.hpp"

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <map>
#include <optional>

namespace boreal::native {
namespace {

/// What is true of the registers on the way from the latest label.
class Facts {
public:
  void clear() { facts_.clear(); }
  void learn(Condition condition, Reg a, Operand b) {
    if (b.reg >= Reg::DataPointer && !b.isConstant())
      return;
    if (facts_.size() == facts_.capacity())
      facts_.erase(facts_.begin());
    facts_.push_back({condition, a, b});
  }

  /// Takes note of an action that goes on to the next one.
  void pass(const Action& action) {
    if (action.act == Act::Branch)
      return learn(opposite(action.condition), action.a, action.b);
    if (action.act >= Act::Step || (action.act >= Act::Multiply && action.act <= Act::DivideWide))
      return clear();
    const auto changes = [&](const Fact& fact) { return fact.a == action.d || fact.b.reg == action.d; };
    if (action.d != Reg::None)
      facts_.erase(std::remove_if(facts_.begin(), facts_.end(), changes), facts_.end());
    if (action.makesConstant() && !isFloat(action.d) && action.d != Reg::Scratch)
      learn(Condition::Equal, action.d, Operand(action.address.offset));
  }

  /// Whether the action is a Branch that jumps, if that is known.
  [[nodiscard]] std::optional<bool> decide(const Action& test) const {
    for (const Fact& fact : facts_) {
      if (test.act != Act::Branch || fact.a != test.a)
        continue;
      if (fact.b == test.b &&
          (fact.condition == test.condition || fact.condition == opposite(test.condition)))
        return fact.condition == test.condition;
      if (fact.condition == Condition::Equal && fact.b.isConstant() && testsConstant(test))
        return test.condition == Condition::NotEqual;
    }
    return std::nullopt;
  }

private:
  struct Fact {
    Condition condition;
    Reg a;
    Operand b;
  };

  boost::container::static_vector<Fact, 6> facts_;
};

} // namespace

bool skipKnownTests(Listing& listing) {
  std::vector<Action>& actions = listing.actions;
  const LabelUses uses(listing);
  // New labels, and the jumps that stand for the way into a label from above, by the place that they go
  // before.
  std::map<std::size_t, LabelId> labels;
  std::map<std::size_t, LabelId> jumps;
  bool changed = false;
  const auto pastTest = [&](LabelId label, const Facts& facts) {
    const std::size_t place = uses.placeOf(label) + 1;
    const std::optional<bool> jumpsThere = facts.decide(actions[place]);
    if (!jumpsThere || *jumpsThere)
      return jumpsThere ? actions[place].label : label;
    const auto [entry, isNew] = labels.emplace(place + 1, listing.labelCount);
    listing.labelCount += isNew ? 1 : 0;
    return entry->second;
  };
  Facts facts;
  std::vector<LabelId> targets(actions.size(), noLabel);
  for (std::size_t place = 0; place < actions.size(); ++place) {
    const Action& action = actions[place];
    targets[place] = action.label;
    if (action.act == Act::Bind && facts.decide(actions[place + 1]).value_or(false)) {
      jumps.emplace(place, actions[place + 1].label);
    } else if (action.act == Act::Jump || action.act == Act::Branch) {
      Facts onJumping = facts;
      if (action.act == Act::Branch)
        onJumping.learn(action.condition, action.a, action.b);
      targets[place] = !facts.decide(action).value_or(true) ? noLabel
                       : actions[uses.placeOf(action.label)].act == Act::Bind
                           ? pastTest(action.label, onJumping)
                           : action.label;
      changed |= targets[place] != action.label;
    }
    facts.pass(action);
  }
  if (!changed && jumps.empty())
    return false;

  std::vector<Action> out;
  out.reserve(actions.size() + labels.size() + jumps.size());
  for (std::size_t place = 0; place < actions.size(); ++place) {
    if (const auto jump = jumps.find(place); jump != jumps.end())
      out.push_back({.act = Act::Jump, .label = jump->second});
    if (const auto label = labels.find(place); label != labels.end())
      out.push_back({.act = Act::Bind, .label = label->second});
    if (actions[place].act != Act::Branch || targets[place] != noLabel)
      out.emplace_back(actions[place]).label = targets[place];
  }
  actions = std::move(out);
  return true;
}

} // namespace boreal::native
