// Hashing a name eight bytes at a time, whatever the case of its letters.
#pragma once

#include "kernel/base/types.hpp"

#include <cstring>
#include <string_view>

namespace boreal {

struct NameKey {
  static constexpr std::size_t width = sizeof(UCell);

  /// Stands for the first bytes, in upper case. Short names of one length are equal if this is.
  UCell start;
  std::uint32_t hash;
};

namespace detail {

/// The loads overlap, so that none goes past the end.
inline UCell packed(std::string_view piece) {
  const auto byteAt = [&](std::size_t i) { return UCell{static_cast<unsigned char>(piece[i])}; };
  const auto fourAt = [&](std::size_t i) {
    std::uint32_t bytes = 0;
    std::memcpy(&bytes, piece.data() + i, sizeof bytes);
    return UCell{bytes};
  };
  if (piece.size() >= 4)
    return fourAt(0) | fourAt(std::min(piece.size(), NameKey::width) - 4) << 32;
  return piece.empty() ? 0 : byteAt(0) | byteAt(piece.size() / 2) << 8 | byteAt(piece.size() - 1) << 16;
}

/// Each sum carries into a byte's top bit if the byte has reached the bound.
constexpr UCell upperCased(UCell bytes) {
  constexpr UCell each = ~UCell{0} / 0xFF;
  const UCell low = bytes & 0x7F * each;
  const UCell letters = (low + (0x80 - 'a') * each) & ~(low + (0x7F - 'z') * each) & ~bytes & 0x80 * each;
  return bytes ^ letters >> 2;
}

} // namespace detail

inline NameKey keyOf(std::string_view name) {
  constexpr UCell spread = 0x9E37'79B9'7F4A'7C15;
  const auto mixed = [](UCell bits) { return (bits ^ bits >> 29) * spread; };
  const UCell start = detail::upperCased(detail::packed(name));
  UCell hash = mixed(start + name.size());
  while (name.size() > NameKey::width) {
    name.remove_prefix(NameKey::width);
    hash = mixed(hash ^ detail::upperCased(detail::packed(name)));
  }
  return {start, static_cast<std::uint32_t>(mixed(hash) >> 32)};
}

} // namespace boreal
