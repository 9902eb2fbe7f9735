// The words of HELP, APROPOS and LOCATE.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

Subject helpWords();

} // namespace boreal
