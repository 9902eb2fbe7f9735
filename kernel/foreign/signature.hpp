// The types of a C function, in the short text that words/library/c/ makes of a prototype.
//
// The text is the result's type and then those of the parameters, with a full stop where "..." stood.
// A type is one letter, or a structure: types between braces, each with an optional count.
// "ipLp.id" is int f(char*, size_t, char*, ..., int, double), and "{2i}ii" is div.
#pragma once

#include "kernel/base/effect.hpp"
#include "kernel/base/types.hpp"

#include <optional>
#include <string>
#include <vector>

namespace boreal::foreign {

enum class Letter : char {
  Void = 'v',
  Bool = '?',
  Int8 = 'b',
  UInt8 = 'B',
  Int16 = 'h',
  UInt16 = 'H',
  Int32 = 'i',
  UInt32 = 'I',
  Int64 = 'l',
  UInt64 = 'L',
  Pointer = 'p',
  Float = 'f',
  Double = 'd',
  LongDouble = 'g',
  ComplexFloat = 'F',
  ComplexDouble = 'D',
  ComplexLongDouble = 'G',
  /// A structure of two cells, both of which go on the stack.
  Pair = 'w',
  /// Its address goes on the stack.
  Structure = '{',
};

struct Type {
  Letter letter = Letter::Void;
  std::size_t size = 0;
  std::size_t alignment = 1;
  /// How many entries it takes on each stack.
  std::int16_t cells = 0;
  std::int16_t floats = 0;
  /// As a member: how many of it follow each other.
  std::size_t count = 1;
  std::vector<Type> members = {};

  /// It is one cell, which C passes as it is or cut short.
  [[nodiscard]] bool isInteger() const { return cells == 1 && letter != Letter::Structure; }
};

struct Signature {
  static constexpr std::size_t mostParameters = 127;
  static constexpr std::size_t largestStructure = 64 * kibi;

  /// Throws if the text is malformed or passes a limit.
  explicit Signature(std::string_view text);

  /// What a call does to the stacks.
  [[nodiscard]] Summary effect() const;
  [[nodiscard]] bool isVariable(std::size_t parameter) const { return fixed && parameter >= *fixed; }

  Type result;
  std::vector<Type> parameters;
  /// For a function with variable arguments: how many parameters come before those.
  std::optional<std::size_t> fixed;
};

} // namespace boreal::foreign
