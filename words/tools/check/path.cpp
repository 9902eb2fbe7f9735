#include "words/tools/check/path.hpp"

namespace boreal::checker {
namespace {

constexpr Cell mostSlots = 128;

bool joinItems(std::vector<Item>& items, const std::vector<Item>& others) {
  bool changed = false;
  for (std::size_t i = 0; i < items.size(); ++i)
    changed = items[i].join(i < others.size() ? others[i] : Item{}) || changed;
  return changed;
}

} // namespace

Item& Path::cell(int depth) {
  const int place = data - 1 - depth;
  for (; place < floor_; --floor_)
    cells_.insert(cells_.begin(), known ? Item{.name = floor_ - 1} : Item{.telling = true});
  const auto index = static_cast<std::size_t>(place - floor_);
  if (index >= cells_.size())
    cells_.resize(index + 1);
  return cells_[index];
}

Item& Path::slot(std::vector<Item>& items, Cell index) {
  if (index < 0 || index >= mostSlots)
    return spare_ = {};
  items.resize(std::max(items.size(), static_cast<std::size_t>(index) + 1));
  return items[static_cast<std::size_t>(index)];
}

void Path::forEachCopy(std::int32_t name, auto change) {
  for (std::vector<Item>* items : {&cells_, &returnCells_, &locals_})
    for (Item& item : *items)
      if (item.name == name)
        change(item);
}

bool Path::assume(Item& item, bool truth) {
  if (item.truth())
    return item.truth() == truth;
  const auto decide = [truth](Item& copy) { copy.kind = truth ? Item::NotZero : Item::Number; };
  decide(item);
  if (item.name != 0)
    forEachCopy(item.name, decide);
  if (item.name < 0)
    (truth ? conditions.notZero : conditions.zero) |= item.sources();
  return true;
}

Item Path::copy(Item& item, std::int32_t name) {
  if (item.name == 0 && item.kind == Item::Any) {
    // An earlier turn of a loop may have given the name to another.
    forEachCopy(name, [](Item& older) { older.name = 0; });
    item.name = name;
  }
  return item;
}

void Path::lose(std::size_t cause) {
  known = false;
  epoch = cause;
  data = floats = floor_ = lostDepth;
  cells_.clear();
}

std::size_t Path::trim() {
  cell(-1);
  cells_.resize(static_cast<std::size_t>(data - floor_));
  returnCells_.resize(static_cast<std::size_t>(std::clamp<Cell>(returns, 0, mostSlots)));
  return cells_.size() + returnCells_.size() + locals_.size();
}

bool Path::anyPair(const Path& other, bool (Item::*test)(const Item&) const) const {
  const auto meets = [test](const Item& a, const Item& b) { return !(a.*test)(b); };
  const auto any = [&](auto first, auto last, auto otherFirst, auto otherLast) {
    const auto [at, otherAt] = std::mismatch(first, last, otherFirst, otherLast, meets);
    return at != last && otherAt != otherLast;
  };
  return (storedAt == other.storedAt && !meets(storedFlag, other.storedFlag)) ||
         any(cells_.rbegin(), cells_.rend(), other.cells_.rbegin(), other.cells_.rend()) ||
         any(returnCells_.rbegin(), returnCells_.rend(), other.returnCells_.rbegin(),
             other.returnCells_.rend()) ||
         any(locals_.begin(), locals_.end(), other.locals_.begin(), other.locals_.end());
}

bool Path::join(Path& other) {
  const int reach = data - 1 - std::min(floor_, other.floor_);
  cell(reach);
  other.cell(reach);
  trim();
  bool changed = conditions.join(other.conditions) || (unlikely && !other.unlikely);
  unlikely = unlikely && other.unlikely;
  forked = forked || other.forked;
  changed = storedFlag.join(storedAt == other.storedAt ? other.storedFlag : Item{}) || changed;
  changed = joinItems(cells_, other.cells_) || changed;
  changed = joinItems(returnCells_, other.returnCells_) || changed;
  return joinItems(locals_, other.locals_) || changed;
}

} // namespace boreal::checker
