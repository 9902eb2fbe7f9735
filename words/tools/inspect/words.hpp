// The words of SEE and DBG.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

extern const Subject inspectWords;

} // namespace boreal
