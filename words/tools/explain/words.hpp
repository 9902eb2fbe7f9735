// The words of EXPLAIN.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

extern const Subject explainWords;

} // namespace boreal
