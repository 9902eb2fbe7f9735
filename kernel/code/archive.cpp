#include "kernel/code/archive.hpp"

#include <algorithm>

namespace boreal {

std::uint32_t Archive::open(Xt word, CodeAddress memp, std::size_t literals) {
  const auto count = [](const auto& store) { return static_cast<std::uint32_t>(store.size()); };
  records_.push_back({word, count(slots_), 0, count(locals_), 0, count(inlined_), memp, literals});
  return count(records_) - 1;
}

void Archive::add(const Slot& slot) {
  slots_.push_back(slot);
  ++records_.back().slotCount;
}

void Archive::add(const LocalName& local) {
  locals_.push_back(local);
  ++records_.back().localCount;
}

void Archive::dropLast() {
  slots_.resize(records_.back().firstSlot);
  locals_.resize(records_.back().firstLocal);
  inlined_.resize(records_.back().inlinedBefore);
  records_.pop_back();
}

Origin Archive::inlined(Origin instruction, Origin call) {
  inlined_.emplace_back(instruction, call);
  return static_cast<Origin>(inlinedBit | (inlined_.size() - 1));
}

std::vector<Site> Archive::sites(Origin origin) const {
  std::vector<Site> sites;
  std::vector<Origin> pending{origin};
  while (!pending.empty()) {
    const auto number = static_cast<std::uint32_t>(pending.back());
    pending.pop_back();
    if (number >= inlinedBit && number - inlinedBit < inlined_.size()) {
      pending.push_back(inlined_[number - inlinedBit].second);
      pending.push_back(inlined_[number - inlinedBit].first);
    } else if (number != 0 && number <= slots_.size()) {
      const auto after = std::partition_point(
          records_.begin(), records_.end(), [&](const Record& record) { return record.firstSlot < number; });
      const Slot& slot = slots_[number - 1];
      sites.push_back(
          {std::prev(after)->word, slot.kind == SlotKind::Word ? slot.word() : nullptr, slot.position});
    }
  }
  return sites;
}

} // namespace boreal
