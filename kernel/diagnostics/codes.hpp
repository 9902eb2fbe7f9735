// What the THROW codes mean.
#pragma once

#include "kernel/base/types.hpp"

#include <string>

namespace boreal {

/// For the standard's codes and for an ior. Empty for any other.
std::string standardText(Cell code);

} // namespace boreal
