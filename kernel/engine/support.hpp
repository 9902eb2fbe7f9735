// What the bodies of the primitives share.
#pragma once

#include "kernel/engine/registers.hpp"

#include <bit>
#include <cmath>
#include <cstring>

namespace boreal {

/// Forth may use any address, aligned or not, as any type. The access is volatile because it must
/// fault even if its result is dropped.
template <class T>
struct [[gnu::packed, gnu::may_alias]] Unaligned {
  volatile T value;
};

template <class T>
__attribute__((no_sanitize("null", "address"))) T load(Cell address) {
  return toPointer<const Unaligned<T>>(address)->value;
}

template <class T>
__attribute__((no_sanitize("null", "address"))) void store(Cell address, T value) {
  toPointer<Unaligned<T>>(address)->value = value;
}

/// As those two, for an address that the program has given.
template <class T>
T fetch(const auto& r, Cell address) {
  r.guardAccess(address, sizeof(T), Access::Read);
  return load<T>(address);
}

template <class T>
void deposit(const auto& r, Cell address, T value) {
  r.guardAccess(address, sizeof(T), Access::Write);
  store(address, value);
}

/// A wild address faults here, where the backtrace is sure to be found, and not in the C library.
inline char* touched(Cell address) {
  load<char>(address);
  return toPointer<char>(address);
}

/// Up to this many bytes are handled here, in two pieces that may overlap. That is done sooner than a call.
inline constexpr UCell fewBytes = 16;

template <class Piece>
void moveEnds(Cell from, Cell to, UCell size) {
  const auto last = static_cast<Cell>(size - sizeof(Piece));
  const auto head = load<Piece>(from);
  const auto tail = load<Piece>(from + last);
  store(to, head);
  store(to + last, tail);
}

inline void moveBytes(Cell from, Cell to, UCell size) {
  if (size > fewBytes)
    std::memmove(touched(to), touched(from), size);
  else if (size >= 4)
    size >= 8 ? moveEnds<UCell>(from, to, size) : moveEnds<std::uint32_t>(from, to, size);
  else if (size != 0)
    size >= 2 ? moveEnds<std::uint16_t>(from, to, size) : moveEnds<std::uint8_t>(from, to, size);
}

inline void fillBytes(Cell at, UCell size, Cell byte) {
  if (size != 0)
    std::memset(touched(at), static_cast<unsigned char>(byte), size);
}

inline Cell compareBytes(Cell a, UCell sizeA, Cell b, UCell sizeB) {
  const UCell common = std::min(sizeA, sizeB);
  int order = common == 0 ? 0 : load<std::uint8_t>(a) - load<std::uint8_t>(b);
  if (order == 0 && common > 1)
    order = std::memcmp(toPointer<char>(a), toPointer<char>(b), common);
  if (order != 0)
    return order < 0 ? -1 : 1;
  return static_cast<Cell>(sizeA > sizeB) - static_cast<Cell>(sizeA < sizeB);
}

inline UDoubleCell whole(UCell low, UCell high) { return UDoubleCell{high} << 64 | low; }

inline auto halves(UDoubleCell value) {
  return cells(static_cast<UCell>(value), static_cast<UCell>(value >> 64));
}

/// As fmod(), which takes a step for each bit of the quotient.
inline Float remainderOf(Float a, Float b) {
  const Float dividend = std::fabs(a);
  const Float divisor = std::fabs(b);
  const Float quotient = dividend / divisor;
  if (!(quotient < 0x1p52) || std::isinf(b))
    return std::fmod(a, b);
  // The division may have been rounded up to the next whole number. Both steps are exact.
  const Float rest = std::fma(-static_cast<Float>(static_cast<Cell>(quotient)), divisor, dividend);
  return std::copysign(rest < 0 ? rest + divisor : rest, a);
}

/// These two convert a single cell where they can, which the processor does by itself.
inline Float nearestFloat(DoubleCell value) {
  return value == static_cast<Cell>(value) ? static_cast<Float>(static_cast<Cell>(value))
                                           : static_cast<Float>(value);
}

inline UDoubleCell wholePart(Float value) {
  if (std::fabs(value) < 0x1p63)
    return static_cast<Cell>(value);
  return std::fabs(value) < 0x1p127 ? static_cast<UDoubleCell>(static_cast<DoubleCell>(value))
                                    : UDoubleCell{1} << 127;
}

/// The remainder, then the quotient.
inline auto divideFloored(Registers& r, Cell a, Cell b) {
  r.require(b != 0, Throw::DivisionByZero);
  r.require(b != -1 || a != INT64_MIN, Throw::OutOfRange);
  const Cell remainder = a % b;
  const bool adjust = remainder != 0 && (remainder ^ b) < 0;
  return cells(adjust ? remainder + b : remainder, a / b - static_cast<Cell>(adjust));
}

/// The remainder, then the quotient.
inline auto divideDouble(Registers& r, UDoubleCell bits, Cell divisor, bool floored) {
  const auto dividend = static_cast<DoubleCell>(bits);
  r.require(divisor != 0, Throw::DivisionByZero);
  r.require(divisor != -1 || bits != UDoubleCell{1} << 127, Throw::OutOfRange);
  const bool small = dividend == static_cast<Cell>(dividend) && divisor != -1;
  DoubleCell quotient = small ? static_cast<Cell>(dividend) / divisor : dividend / divisor;
  auto remainder = static_cast<Cell>(dividend - quotient * divisor);
  if (floored && remainder != 0 && (remainder ^ divisor) < 0) {
    remainder += divisor;
    --quotient;
  }
  r.require(quotient == static_cast<Cell>(quotient), Throw::OutOfRange);
  return cells(remainder, static_cast<Cell>(quotient));
}

} // namespace boreal
