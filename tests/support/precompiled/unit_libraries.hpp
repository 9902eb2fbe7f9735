// The library headers that most unit tests read, compiled once under -Dprecompile=true. None of the project's
// may stand here: ccache's depend mode does not see into a precompiled header, and would give stale objects.

#include "kernel/precompiled/libraries.hpp"

#include <doctest/doctest.h>
