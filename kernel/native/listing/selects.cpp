#include "kernel/native/listing/passes.hpp"

#include <algorithm>
#include <optional>
#include <span>

namespace boreal::native {
namespace {

/// Both arms always run, so together they must cost less than a share of a misprediction.
constexpr std::size_t mostActions = 3;

using Arm = std::span<const Action>;

bool isPlain(Reg reg) { return reg < Reg::Scratch || reg == Reg::None; }

bool isMove(const Action& action) {
  const Address& sum = action.address;
  return action.act == Act::Compute && isPlain(action.d) && isPlain(sum.base) && isPlain(sum.index) &&
         Operand::fits(sum.offset);
}

/// It can be done before the comparison, into the scratch register.
bool isQuick(const Action& action) {
  return action.act == Act::Operate && isPlain(action.d) && isPlain(action.a) && isPlain(action.b.reg) &&
         action.op != Op::Multiply;
}

Arm armAt(Arm actions, std::size_t place) {
  std::size_t end = place + (isQuick(actions[place]) ? 1 : 0);
  while (isMove(actions[end]))
    ++end;
  return actions.subspan(place, end - place);
}

/// The code after a Branch, as far as it has only two short arms that meet again.
struct Diamond {
  Arm falling;
  Arm jumping;
  /// The index of the Bind or Jump at which the arms meet.
  std::size_t end;
};

std::optional<Diamond> diamondAt(Arm actions, std::size_t branch, const LabelUses& uses) {
  const LabelId target = actions[branch].label;
  const auto leadsTo = [&](std::size_t place, LabelId label) {
    return (actions[place].binds() || actions[place].act == Act::Jump) && actions[place].label == label;
  };
  const Arm falling = armAt(actions, branch + 1);
  const std::size_t middle = branch + 1 + falling.size();
  if (leadsTo(middle, target))
    return Diamond{falling, {}, middle};
  if (actions[middle].act != Act::Jump || uses.placeOf(target) != middle + 1 || uses.countOf(target) != 1)
    return std::nullopt;
  const Arm jumping = armAt(actions, middle + 2);
  const std::size_t end = middle + 2 + jumping.size();
  return leadsTo(end, actions[middle].label) ? std::optional(Diamond{falling, jumping, end}) : std::nullopt;
}

bool isWorthwhile(const Diamond& diamond) {
  return diamond.falling.size() + diamond.jumping.size() <= mostActions &&
         std::ranges::count_if(diamond.falling, isQuick) + std::ranges::count_if(diamond.jumping, isQuick) <
             2;
}

void addSelect(std::vector<Action>& out, const Action& branch, const Diamond& diamond) {
  for (const Arm arm : {diamond.falling, diamond.jumping})
    if (!arm.empty() && isQuick(arm.front()))
      out.emplace_back(arm.front()).d = Reg::Scratch;
  out.push_back({.act = Act::Compare, .condition = branch.condition, .a = branch.a, .b = branch.b});
  for (const auto& [arm, condition] :
       {std::pair{diamond.falling, opposite(branch.condition)}, {diamond.jumping, branch.condition}})
    for (const Action& action : arm)
      out.push_back({.act = Act::ComputeIf,
                     .condition = condition,
                     .d = action.d,
                     .address = isQuick(action) ? Address{0, Reg::Scratch} : action.address});
}

} // namespace

bool selectWithoutJumps(Listing& listing) {
  const LabelUses uses(listing);
  const std::vector<Action>& actions = listing.actions;
  std::vector<Action> out;
  out.reserve(actions.size());
  bool changed = false;
  for (std::size_t place = 0; place < actions.size();) {
    const auto diamond = actions[place].act == Act::Branch ? diamondAt(actions, place, uses) : std::nullopt;
    if (diamond && isWorthwhile(*diamond)) {
      addSelect(out, actions[place], *diamond);
      place = diamond->end;
      changed = true;
    } else {
      out.push_back(actions[place++]);
    }
  }
  listing.actions = std::move(out);
  return changed;
}

} // namespace boreal::native
