#include "kernel/memory/data_space.hpp"

#include "kernel/base/error.hpp"

#include <cstring>

namespace boreal {
namespace {

/// Room for the boot dictionary's data below, and for PAD above, what the user asked for.
constexpr std::size_t bootRoom = mebi;
constexpr std::size_t padRoom = 64 * kibi;

} // namespace

DataSpace::DataSpace(std::size_t bytes, std::uintptr_t hint)
    : size_(bytes), memory_(bootRoom + bytes + padRoom, hint), here_(toCell(memory_.begin())), floor_(here_),
      limit_(toCell(memory_.end() - padRoom)) {
  if (memory_.size() > 2 * mebi)
    preferHugePages({memory_.begin() + 2 * mebi, memory_.end()});
}

void DataSpace::refuse(Cell bytes) const {
  if (bytes > unused())
    fail(Throw::DictionaryOverflow, "dictionary overflow: data space is limited to {} (raise it with -m)",
         formatSize(size_));
  fail(Throw::DictionaryOverflow, "ALLOT cannot release {} bytes: only {} are in use",
       -static_cast<UCell>(bytes), here_ - floor_);
}

void DataSpace::append(Cell value) {
  allot(sizeof value);
  std::memcpy(toPointer<char>(here_) - sizeof value, &value, sizeof value);
}

void DataSpace::seal() {
  const Cell start = std::max(toCell(memory_.begin() + bootRoom),
                              static_cast<Cell>(roundUp(here_, Mapping::fence) + Mapping::fence));
  allot(start - here_);
  floor_ = here_;
  putFence();
}

void DataSpace::putFence() {
  fence_ = floor_ - Cell{Mapping::fence};
  closePages({toPointer<char>(fence_), Mapping::fence});
}

void DataSpace::save(ImageWriter& image) const {
  image.value(floor_);
  image.value(here_);
  image.value(hasOtherWriters);
  image.memory(memory_.begin(), static_cast<std::size_t>(fence_ - toCell(memory_.begin())));
  image.memory(toPointer<char>(floor_), static_cast<std::size_t>(here_ - floor_));
}

void DataSpace::restore(ImageReader& image) {
  image.read(floor_);
  image.read(here_);
  image.read(hasOtherWriters);
  image.memory(memory_.begin(), memory_.size());
  image.memory(toPointer<char>(floor_), static_cast<std::size_t>(std::max<Cell>(limit_ - floor_, 0)));
  putFence();
}

void StringPool::save(ImageWriter& image) const {
  image.value(used_);
  image.value(mostUsed_);
  image.memory(memory_.begin(), std::max(used_, mostUsed_));
}

void StringPool::restore(ImageReader& image) {
  image.read(used_);
  image.read(mostUsed_);
  image.memory(memory_.begin(), memory_.size());
}

bool StringPool::fits(std::string_view text) const {
  return text.size() + 2 * sizeof(Cell) <= memory_.size() - used_;
}

Cell StringPool::add(std::string_view text) {
  if (!fits(text))
    fail(Throw::DictionaryOverflow,
         "dictionary overflow: string literals are limited to {} (raise it with -m)",
         formatSize(memory_.size()));
  char* place = memory_.begin() + used_;
  const auto length = static_cast<Cell>(text.size());
  if (length != 0)
    std::memmove(place + sizeof length, text.data(), text.size());
  std::memcpy(place, &length, sizeof length);
  used_ += sizeof length + roundUp(text.size(), sizeof(Cell));
  return toCell(place);
}

Cell StringPool::addTransient(std::string_view text) {
  if (!fits(text))
    mostUsed_ = std::max(mostUsed_, std::exchange(used_, 0));
  return add(text);
}

} // namespace boreal
