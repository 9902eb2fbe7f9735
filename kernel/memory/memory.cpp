#include "kernel/memory/memory.hpp"

#include <cstring>
#include <new>

namespace boreal {

Memory::Memory(std::size_t dataBytes, const Layout& layout, Guards guards)
    : layout(layout), shadow(guards == Guards::Hardware ? nullptr : std::make_unique<Shadow>()),
      data(dataBytes, Layout::data()), heap(shadow.get()),
      literals(std::max(layout.room / 4, 4 * mebi), layout.literals()),
      transients(8 * mebi, Layout::transients()),
      variables_(sizeof(Settings) + UserArea::variableBytes, Layout::variables()) {
  new (&settings()) Settings;
  new (&firstUserArea()) UserArea;
  expose(literals.memory(), Access::Write);
  expose(transients.memory(), Access::Write);
  expose(variables_, Access::Write);
}

void Memory::save(ImageWriter& image) const {
  data.save(image);
  heap.save(image);
  literals.save(image);
  transients.save(image);
  image.memory(variables_.begin(), variables_.size());
}

void Memory::restore(ImageReader& image) {
  data.restore(image);
  heap.restore(image);
  literals.restore(image);
  transients.restore(image);
  std::fill_n(variables_.begin(), sizeof(Settings) + sizeof(UserArea), 0);
  image.memory(variables_.begin(), variables_.size());
}

void Memory::expose(const Mapping& mapping, Access access) {
  exposed_[toCell(mapping.end())] = {toCell(mapping.begin()), toCell(mapping.end()), access};
}

void Memory::withdraw(const Mapping& mapping) {
  exposed_.erase(toCell(mapping.end()));
  if (shadow != nullptr)
    shadow->forget(toCell(mapping.begin()), toCell(mapping.end()));
}

void Memory::seal() {
  data.seal();
  if (shadow != nullptr)
    shadow->forget(data.bootRegion().end, data.region().begin);
}

Extent Memory::regionAt(Cell address) const {
  for (const Extent& region : {heap.regionAt(address), data.region(), data.bootRegion()})
    if (region.contains(address))
      return region;
  const auto found = exposed_.upper_bound(address);
  return found != exposed_.end() && found->second.contains(address) ? found->second : Extent{};
}

bool Memory::allowsElsewhere(Cell address, UCell size, Access access) const {
  if (size == 0)
    return true;
  const Extent region = regionAt(address);
  if (!region.contains(address))
    return allowsForeign != nullptr && allowsForeign(address, size, access);
  return access <= region.access && region.contains(address, size);
}

bool Memory::admits(Cell address, UCell size, Access access) const {
  const Extent region = regionAt(address);
  if (!region.contains(address))
    return allowsElsewhere(address, size, access);
  const Extent object = inspector() != nullptr ? inspector()->objectAt(address, region) : region;
  if (access > object.access || !object.contains(address, size))
    return false;
  // A large object is learnt as it is used: here, and where the access ends.
  for (const Cell page : {address & -Shadow::span, (address + static_cast<Cell>(size) - 1) & -Shadow::span})
    shadow->learn({std::max(object.begin, page), std::min(object.end, page + Shadow::span), object.access});
  return true;
}

Cell Memory::firstRefused(Cell address, Access access) const {
  return allows(address, 1, access) ? std::max(regionAt(address).end, address) : address;
}

void Memory::refuse(Cell address, Cell length, Access access) const {
  if (inspector() != nullptr)
    inspector()->explain(address, length, access);
  if (length < 0)
    fail(Throw::InvalidAddress, "invalid memory address: the length {} is negative", length);
  fail(Throw::InvalidAddress, "invalid memory address: cannot {} {} bytes at ${:X}",
       access == Access::Read ? "read" : "write", length, static_cast<UCell>(address));
}

std::span<char> Memory::buffer(Cell address, Cell length) const {
  require(address, length, Access::Write);
  return {length == 0 ? variables_.begin() : toPointer<char>(address), static_cast<std::size_t>(length)};
}

Cell Memory::fetch(Cell address) const {
  Cell value = 0;
  std::memcpy(&value, text(address, sizeof value).data(), sizeof value);
  return value;
}

ForthError Memory::faultAt(Cell address) const {
  ForthError error;
  error.code = static_cast<Cell>(Throw::InvalidAddress);
  if (allows(address, 1, Access::Read) && !allows(address, 1, Access::Write))
    error.message = "invalid memory address: code and word headers cannot be written";
  else if (address >= 0 && address < Cell{mebi})
    error.message = format("invalid memory address: {}", address);
  else if (address != -1)
    error.message = format("invalid memory address: ${:X}", static_cast<UCell>(address));
  return error;
}

} // namespace boreal
