#include "kernel/native/runtime/code_memory.hpp"

#include "kernel/base/error.hpp"

#include <cstring>
#include <tuple>

namespace boreal::native {
namespace {

constexpr std::size_t cacheLine = 64;

} // namespace

CodeMemory::CodeMemory() try : space_(size, 0, 0, SealedMapping::Use::Execute) {
  std::ignore = space_.writable(space_.view().begin());
} catch (const ForthError&) {
  fail(Throw::Unsupported, "the system refuses executable memory");
}

void CodeMemory::write(Cell address, std::span<const std::uint8_t> code) {
  char* const place = space_.writable(toPointer<const char>(address));
  if (code.size() == sizeof(std::uint32_t))
    std::memcpy(place, code.data(), sizeof(std::uint32_t));
  else
    std::memcpy(place, code.data(), code.size());
  __builtin___clear_cache(toPointer<char>(address), toPointer<char>(address) + code.size());
}

void CodeMemory::append(std::span<const std::uint8_t> code) {
  if (code.size() > left())
    fail(Throw::Allocate, "the room for machine code is full");
  space_.useUpTo(toPointer<const char>(next()) + code.size());
  write(next(), code);
  used_ += code.size();
}

void CodeMemory::align() { used_ = roundUp(used_, cacheLine); }

void CodeMemory::rewind(Cell address) {
  used_ = static_cast<std::size_t>(address - toCell(space_.view().begin()));
  space_.releaseFrom(toPointer<const char>(address));
}

} // namespace boreal::native
