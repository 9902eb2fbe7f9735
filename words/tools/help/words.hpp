// The words of HELP, APROPOS and LOCATE.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

extern const Subject helpWords;

} // namespace boreal
