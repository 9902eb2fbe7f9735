#include "words/host/c/values.hpp"

#include <cstring>

namespace boreal::foreign {
namespace {

template <class T>
T read(const void* place, int index = 0) {
  T value;
  std::memcpy(&value, static_cast<const char*>(place) + index * sizeof value, sizeof value);
  return value;
}

template <class T>
void storeAt(void* place, int index, T value) {
  std::memcpy(static_cast<char*>(place) + index * sizeof value, &value, sizeof value);
}

Cell integerAt(Letter letter, const void* place, int index) {
  using enum Letter;
  switch (letter) {
  case Int8: return static_cast<Cell>(read<std::uint8_t>(place) ^ 0x80U) - 0x80;
  case Bool:
  case UInt8: return read<std::uint8_t>(place);
  case Int16: return read<std::int16_t>(place);
  case UInt16: return read<std::uint16_t>(place);
  case Int32: return read<std::int32_t>(place);
  case UInt32: return read<std::uint32_t>(place);
  default: return read<Cell>(place, index);
  }
}

/// Of one number, or of each half of a complex one.
std::size_t floatSize(const Type& type) { return type.size / static_cast<std::size_t>(type.floats); }

} // namespace

void popValue(Stacks& stacks, const Memory& memory, const Type& type, void* place) {
  if (type.letter == Letter::Structure) {
    std::memmove(place, memory.text(stacks.pop(), static_cast<Cell>(type.size)).data(), type.size);
    return;
  }
  for (int i = type.cells; i-- > 0;) {
    const Cell cell = stacks.pop();
    storeAt(place, i, type.letter == Letter::Bool ? Cell{cell != 0} : integerAt(type.letter, &cell, 0));
  }
  for (int i = type.floats; i-- > 0;) {
    const Float number = stacks.popFloat();
    if (floatSize(type) == sizeof(float))
      storeAt(place, i, static_cast<float>(number));
    else if (floatSize(type) == sizeof(double))
      storeAt(place, i, number);
    else
      storeAt(place, i, static_cast<long double>(number));
  }
}

void pushValue(Stacks& stacks, const Type& type, const void* place) {
  for (int i = 0; i < type.cells; ++i)
    stacks.push(type.letter == Letter::Structure ? toCell(place) : integerAt(type.letter, place, i));
  for (int i = 0; i < type.floats; ++i)
    stacks.pushFloat(floatSize(type) == sizeof(float)    ? read<float>(place, i)
                     : floatSize(type) == sizeof(double) ? read<double>(place, i)
                                                         : static_cast<Float>(read<long double>(place, i)));
}

} // namespace boreal::foreign
