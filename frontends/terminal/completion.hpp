// What Tab does: it completes a word of the search order, or a file's name after INCLUDE.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace boreal {

class Machine;

struct Completion {
  /// There is nothing to complete, so the tab indents.
  bool isBlank = false;
  /// What stands there is a whole word, or the start of none.
  bool isFinished = false;
  /// What all the choices have in common beyond what was typed, and a space if only one is left.
  std::string addition{};
  /// In alphabetical order.
  std::vector<std::string> choices{};
};

Completion complete(Machine& machine, std::string_view beforeCursor);

} // namespace boreal
