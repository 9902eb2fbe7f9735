#include "kernel/native/listing/passes.hpp"

#include <map>

namespace boreal::native {
namespace {

constexpr UCell mostEntriesPerCase = 32;

class Tabler {
public:
  explicit Tabler(Listing& listing)
      : listing_(listing), uses_(listing), labelsBefore_(listing.actions.size(), noLabel),
        inChain_(listing.actions.size()) {}

  bool run() {
    for (std::size_t place = 0; place < listing_.actions.size(); ++place)
      if (testsConstant(listing_.actions[place]) && !inChain_[place])
        tryChain(place);
    if (listing_.tables.empty())
      return false;
    std::vector<Action> out;
    for (std::size_t place = 0; place < listing_.actions.size(); ++place) {
      if (labelsBefore_[place] != noLabel)
        out.push_back({.act = Act::Bind, .label = labelsBefore_[place]});
      out.push_back(listing_.actions[place]);
    }
    listing_.actions = std::move(out);
    return true;
  }

private:
  LabelId labelAt(std::size_t place) {
    if (labelsBefore_[place] == noLabel)
      labelsBefore_[place] = listing_.labelCount++;
    return labelsBefore_[place];
  }

  /// Only the first test is replaced. The others stay for any other way in, or else become unreachable.
  void tryChain(std::size_t first) {
    std::vector<Action>& actions = listing_.actions;
    std::map<Cell, std::size_t> cases;
    std::size_t place = first;
    while (testsConstant(actions[place]) && actions[place].a == actions[first].a && !inChain_[place]) {
      const Action& test = actions[place];
      const std::size_t target = uses_.placeOf(test.label);
      inChain_[place] = true;
      cases.emplace(test.b.constant, test.condition == Condition::Equal ? target : place + 1);
      place = test.condition == Condition::Equal ? place + 1 : target;
      while (actions[place].act == Act::Bind)
        ++place;
    }
    const Cell lowest = cases.begin()->first;
    const auto entryOf = [lowest](Cell key) { return static_cast<UCell>(wrappedDifference(key, lowest)); };
    const UCell last = entryOf(cases.rbegin()->first);
    if (cases.size() < fewestCases || last >= mostEntriesPerCase * cases.size())
      return;
    std::vector<LabelId>& table = listing_.tables.emplace_back(last + 1, labelAt(place));
    for (const auto& [key, target] : cases)
      table[entryOf(key)] = labelAt(target);
    actions[first] = {.act = Act::Switch,
                      .a = actions[first].a,
                      .b = Operand(static_cast<Cell>(listing_.tables.size() - 1)),
                      .label = labelAt(place),
                      .address = {lowest}};
  }

  Listing& listing_;
  LabelUses uses_;
  std::vector<LabelId> labelsBefore_;
  std::vector<bool> inChain_;
};

} // namespace

bool useJumpTables(Listing& listing) { return Tabler(listing).run(); }

} // namespace boreal::native
