// The checker behind --check.
#pragma once

#include "kernel/base/types.hpp"

#include <string>

namespace boreal {

class Machine;

/// From now on, each definition is checked as it is linked. Once all has been given, each that cannot be
/// checked draws a warning too.
void startChecking(Machine& machine, bool all = false);

/// What the checker knows of a word. Either part may be empty.
struct Checked {
  /// As "( x -- x true | false )".
  std::string effect;
  /// Why it could not be checked.
  std::string obstacle;
};
Checked checkedOf(Machine& machine, Xt word);

} // namespace boreal
