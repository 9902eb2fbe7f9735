// The command line, where Forth can read and change it.
#pragma once

#include "kernel/memory/memory.hpp"

#include <optional>

namespace boreal {

/// Laid out as C has it: ARGC and ARGV are variables, and ARGV points at an array of C strings.
class Arguments {
public:
  Arguments(Memory& memory, const std::vector<std::string>& arguments);

  [[nodiscard]] Cell* count() const { return &memory_.settings().argumentCount; }
  [[nodiscard]] Cell* vector() const { return &memory_.settings().argumentVector; }

  /// Makes ARGC and ARGV describe all the arguments.
  void publish() const;
  /// Removes and returns the argument after the program's name.
  std::optional<std::string_view> next();

private:
  const Memory& memory_;
  Mapping block_;
  std::size_t given_;
};

} // namespace boreal
