// The headers that most unit tests read, compiled once under -Dprecompile=true.

#include "kernel/machine/machine.hpp"

#include <doctest/doctest.h>
