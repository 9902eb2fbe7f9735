#include "kernel/optimiser/optimiser.hpp"

namespace boreal {
namespace {

using Marks = boost::container::small_vector<bool, 128>;

Marks reachedInstructions(const Code& code, const PerLabel<std::uint32_t>& places) {
  Marks reached(code.size());
  PerLabel<std::uint32_t> pending{0};
  while (!pending.empty()) {
    std::size_t i = pending.back();
    pending.pop_back();
    for (; i < code.size() && !reached[i]; ++i) {
      reached[i] = true;
      if (code[i].info().hasTarget())
        pending.push_back(places[code[i].label()]);
      if (!code[i].info().fallsThrough())
        break;
    }
  }
  return reached;
}

} // namespace

Code removeDeadCode(const Code& code) {
  const PerLabel<std::uint32_t> places = labelPlaces(code);
  Marks kept = reachedInstructions(code, places);

  // Going backwards, next is the first instruction that stays, so a jump to a label before it goes nowhere.
  PerLabel<Cell> numbers(places.size(), -1);
  for (std::size_t i = code.size(), next = code.size(); i-- > 0;) {
    if (!kept[i] || code[i].op == Op::Label)
      continue;
    if (code[i].op == Op::Jump && places[code[i].label()] > i && places[code[i].label()] < next) {
      kept[i] = false;
      continue;
    }
    if (code[i].info().hasTarget())
      numbers[code[i].label()] = 0;
    next = i;
  }

  // Labels are numbered in order, and a row of them becomes one, so equal code comes out equal.
  Cell count = 0;
  bool afterLabel = false;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].op != Op::Label) {
      afterLabel = afterLabel && !kept[i];
    } else if (Cell& number = numbers[code[i].label()]; number >= 0) {
      kept[i] = !std::exchange(afterLabel, true);
      number = kept[i] ? count++ : count - 1;
    } else {
      kept[i] = false;
    }
  }

  Code result;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (!kept[i])
      continue;
    result.push_back(code[i]);
    if (code[i].op == Op::Label || code[i].info().hasTarget())
      result.back().operand = numbers[code[i].label()];
  }
  return result;
}

} // namespace boreal
