#include "kernel/code/archive.hpp"

#include <algorithm>

namespace boreal {

const Record& Archive::open(Xt word, std::size_t slotCount, CodeAddress memp, std::size_t literals) {
  const auto narrow = [](std::size_t count) { return static_cast<std::uint32_t>(count); };
  records_.push_back({word, slotCount_, narrow(slotCount), narrow(locals_.size()), 0, narrow(inlined_.size()),
                      narrow(marks_.size()), memp, literals, std::make_unique<Slot[]>(slotCount)});
  slotCount_ += narrow(slotCount);
  return records_.back();
}

void Archive::add(const LocalName& local) {
  locals_.push_back(local);
  ++records_.back().localCount;
}

void Archive::dropLast() {
  slotCount_ = records_.back().firstSlot;
  locals_.resize(records_.back().firstLocal);
  inlined_.resize(records_.back().inlinedBefore);
  marks_.resize(records_.back().firstMark);
  records_.pop_back();
}

std::vector<Mark> Archive::marks(std::size_t index) const {
  const std::size_t end = index + 1 < records_.size() ? records_[index + 1].firstMark : marks_.size();
  std::vector<Mark> marks;
  for (std::size_t i = records_[index].firstMark; i < end; ++i)
    marks.push_back(marks_[i]);
  return marks;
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
    } else if (number != 0 && number <= slotCount_) {
      const auto after = std::partition_point(
          records_.begin(), records_.end(), [&](const Record& record) { return record.firstSlot < number; });
      const Slot& slot = std::prev(after)->slots[number - 1 - std::prev(after)->firstSlot];
      sites.push_back(
          {std::prev(after)->word, slot.kind == SlotKind::Word ? slot.word() : nullptr, slot.position});
    }
  }
  return sites;
}

} // namespace boreal
