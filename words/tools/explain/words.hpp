// The words of EXPLAIN.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

Subject explainWords();

} // namespace boreal
