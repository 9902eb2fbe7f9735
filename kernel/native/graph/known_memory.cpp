#include "kernel/native/graph/known_memory.hpp"

#include <algorithm>

namespace boreal::native {
namespace {

constexpr std::uint32_t longestKept = 64;

Op fetchOf(Op op) { return op == Op::FFetch || op == Op::FStore || op == Op::Store ? Op::Fetch : op; }

template <class Facts, class Predicate>
void forgetIf(Facts& facts, Predicate predicate) {
  facts.erase(std::remove_if(facts.begin(), facts.end(), predicate), facts.end());
}

} // namespace

bool mayOverlap(const Address& stored, const Address& known) {
  if (stored.base == known.base && stored.index == known.index && stored.shift == known.shift)
    return static_cast<UCell>(stored.offset) - static_cast<UCell>(known.offset) + (sizeof(Cell) - 1) <
           2 * sizeof(Cell) - 1;
  // Forth has no address in a task, and one in a stack only from SP@ or a local.
  return stored.base != Reg::TaskPointer && known.base != Reg::TaskPointer &&
         !(isStackPointer(stored.base) && known.isConstant());
}

std::optional<Operand> KnownMemory::find(const Action& load, std::uint32_t now) const {
  for (const Fact& fact : facts_)
    if (fact.address == load.address && fact.fetch == fetchOf(load.op) && now - fact.time <= longestKept)
      return fact.value;
  return std::nullopt;
}

void KnownMemory::learn(const Fact& fact) {
  if (isStackPointer(fact.address.base))
    return;
  if (facts_.size() == facts_.capacity())
    facts_.erase(facts_.begin());
  facts_.push_back(fact);
}

void KnownMemory::pass(const Action& action, std::uint32_t now) {
  if (action.act == Act::Load || action.act == Act::Peek) {
    learn({action.address, fetchOf(action.op), action.d, now});
  } else if (action.act == Act::Store) {
    forgetIf(facts_, [&](const Fact& fact) { return mayOverlap(action.address, fact.address); });
    if (fetchOf(action.op) == Op::Fetch)
      learn({action.address, Op::Fetch, action.b, now});
  } else if (action.act == Act::Step || (action.act == Act::Apply && !isFloat(action.a)) ||
             action.passesArguments()) {
    facts_.clear();
  }
}

void KnownMemory::meet(const KnownMemory& other) {
  forgetIf(facts_, [&](const Fact& fact) {
    return std::ranges::none_of(other.facts_, [&](const Fact& theirs) {
      return theirs.value == fact.value && theirs.address == fact.address && theirs.fetch == fact.fetch;
    });
  });
}

} // namespace boreal::native
