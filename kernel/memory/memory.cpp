#include "kernel/memory/memory.hpp"

#include <cstring>
#include <new>

namespace boreal {

Memory::Memory(std::size_t dataBytes, const Layout& layout)
    : layout(layout), data(dataBytes, Layout::data()),
      literals(std::max(layout.room / 4, 4 * mebi), layout.literals()),
      transients(8 * mebi, Layout::transients()),
      variables_(sizeof(Settings) + UserArea::variableBytes, Layout::variables()) {
  new (&settings()) Settings;
  new (&firstUserArea()) UserArea;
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
  exposed_[toCell(mapping.end())] = {toCell(mapping.begin()), access};
}

bool Memory::allowsElsewhere(Cell address, UCell size, Access access) const {
  if (size == 0 || heap.contains(address, size))
    return true;
  const auto found = exposed_.upper_bound(address);
  if (found == exposed_.end() || address < found->second.begin)
    return allowsForeign != nullptr && allowsForeign(address, size, access);
  return access <= found->second.access && size <= static_cast<UCell>(found->first - address);
}

void Memory::refuse(Cell address, Cell length, Access access) {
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
