#include "kernel/code/archive.hpp"

#include <algorithm>

namespace boreal {

const Record& Archive::open(Xt word, std::size_t slotCount, CodeAddress memp, std::size_t literals) {
  const auto narrow = [](std::size_t count) { return static_cast<std::uint32_t>(count); };
  records_.push_back({word, narrow(slots_.size()), narrow(slotCount), narrow(locals_.size()), 0,
                      narrow(inlined_.size()), narrow(marks_.size()), memp, literals});
  return records_.back();
}

void Archive::add(const LocalName& local) {
  locals_.push_back(local);
  ++records_.back().localCount;
}

void Archive::dropLast() {
  slots_.resize(records_.back().firstSlot);
  locals_.resize(records_.back().firstLocal);
  inlined_.resize(records_.back().inlinedBefore);
  marks_.resize(records_.back().firstMark);
  records_.resize(records_.size() - 1);
}

std::vector<Mark> Archive::marks(std::size_t index) const {
  const std::size_t end = index + 1 < records_.size() ? records_[index + 1].firstMark : marks_.size();
  std::vector<Mark> marks;
  for (std::size_t i = records_[index].firstMark; i < end; ++i)
    marks.push_back(marks_[i]);
  return marks;
}

Origin Archive::inlined(Origin instruction, Origin call) {
  inlined_.push_back({instruction, call});
  return static_cast<Origin>(inlinedBit | (inlined_.size() - 1));
}

std::vector<Site> Archive::sites(Origin origin) const {
  std::vector<Site> sites;
  std::vector<Origin> pending{origin};
  while (!pending.empty()) {
    const auto number = static_cast<std::uint32_t>(pending.back());
    pending.pop_back();
    if (number >= inlinedBit && number - inlinedBit < inlined_.size()) {
      pending.push_back(inlined_[number - inlinedBit].call);
      pending.push_back(inlined_[number - inlinedBit].instruction);
    } else if (number != 0 && number <= slots_.size()) {
      const auto* const after = std::partition_point(
          records_.begin(), records_.end(), [&](const Record& record) { return record.firstSlot < number; });
      const Slot& slot = slots_[number - 1];
      sites.push_back(
          {std::prev(after)->word, slot.kind == SlotKind::Word ? slot.word() : nullptr, slot.position});
    }
  }
  return sites;
}

void Archive::save(ImageWriter& image) const {
  records_.save(image);
  slots_.save(image);
  inlined_.save(image);
  marks_.save(image);
  image.value(locals_.size());
  for (const LocalName& local : locals_) {
    image.text(local.name);
    image.value(std::array{local.offset, local.size, local.type, Cell{local.slot}});
  }
}

void Archive::restore(ImageReader& image) {
  records_.restore(image);
  slots_.restore(image);
  inlined_.restore(image);
  marks_.restore(image);
  locals_.resize(image.value<std::size_t>());
  for (LocalName& local : locals_) {
    const std::string_view name = image.text();
    const auto [offset, size, type, slot] = image.value<std::array<Cell, 4>>();
    local = {std::string(name), offset, size, type, static_cast<std::uint32_t>(slot)};
  }
}

} // namespace boreal
