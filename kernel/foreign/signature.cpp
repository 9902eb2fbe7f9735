#include "kernel/foreign/signature.hpp"

#include "kernel/base/error.hpp"

namespace boreal::foreign {
namespace {

constexpr int deepestStructure = 64;

[[noreturn]] void failMalformed() { fail(Throw::TypeMismatch, "this is not the signature of a C function"); }

[[noreturn]] void failTooLarge() {
  fail(Throw::Unsupported, "a structure that is passed by value may have at most {} bytes",
       Signature::largestStructure);
}

template <class T>
Type scalar(Letter letter, std::int16_t cells, std::int16_t floats) {
  return {letter, sizeof(T) * static_cast<std::size_t>(cells + floats), alignof(T), cells, floats};
}

Type scalarOf(Letter letter) {
  using enum Letter;
  switch (letter) {
  case Bool:
  case Int8:
  case UInt8: return scalar<std::int8_t>(letter, 1, 0);
  case Int16:
  case UInt16: return scalar<std::int16_t>(letter, 1, 0);
  case Int32:
  case UInt32: return scalar<std::int32_t>(letter, 1, 0);
  case Int64:
  case UInt64:
  case Pointer: return scalar<Cell>(letter, 1, 0);
  case Pair: return scalar<Cell>(letter, 2, 0);
  case Float:
  case ComplexFloat: return scalar<float>(letter, 0, letter == Float ? 1 : 2);
  case Double:
  case ComplexDouble: return scalar<double>(letter, 0, letter == Double ? 1 : 2);
  case LongDouble:
  case ComplexLongDouble: return scalar<long double>(letter, 0, letter == LongDouble ? 1 : 2);
  default: failMalformed();
  }
}

bool skip(std::string_view& text, char letter) {
  const bool found = text.starts_with(letter);
  text.remove_prefix(found ? 1 : 0);
  return found;
}

std::size_t readCount(std::string_view& text) {
  std::size_t count = 0;
  for (; !text.empty() && text.front() >= '0' && text.front() <= '9'; text.remove_prefix(1))
    if ((count = 10 * count + static_cast<std::size_t>(text.front() - '0')) > Signature::largestStructure)
      failTooLarge();
  return std::max<std::size_t>(count, 1);
}

Type readType(std::string_view& text, int depth = 0) {
  if (text.empty() || depth == deepestStructure)
    failMalformed();
  const auto letter = static_cast<Letter>(text.front());
  text.remove_prefix(1);
  if (letter != Letter::Structure)
    return scalarOf(letter);
  Type structure{.letter = letter, .cells = 1};
  do {
    const std::size_t count = readCount(text);
    Type& member = structure.members.emplace_back(readType(text, depth + 1));
    member.count = count;
    structure.size = roundUp(structure.size, member.alignment) + count * member.size;
    structure.alignment = std::max(structure.alignment, member.alignment);
    if (structure.size > Signature::largestStructure)
      failTooLarge();
  } while (!skip(text, '}'));
  structure.size = roundUp(structure.size, structure.alignment);
  return structure;
}

} // namespace

Signature::Signature(std::string_view text) {
  if (!skip(text, static_cast<char>(Letter::Void)))
    result = readType(text);
  while (!text.empty()) {
    if (!fixed && skip(text, '.'))
      fixed = parameters.size();
    else if (parameters.size() == mostParameters)
      fail(Throw::Unsupported, "a C function may have at most {} parameters", mostParameters);
    else
      parameters.push_back(readType(text));
  }
}

Summary Signature::effect() const {
  Summary summary{.data = {0, result.cells}, .floats = {0, result.floats}, .known = true, .sealed = true};
  for (const Type& parameter : parameters) {
    summary.data.in += parameter.cells;
    summary.floats.in += parameter.floats;
  }
  return summary;
}

} // namespace boreal::foreign
