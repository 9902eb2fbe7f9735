// Everything that makes a kernel into Boreal. The front ends make their machines with it.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

const Kit& standardKit();

} // namespace boreal
