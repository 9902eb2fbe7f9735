#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
// The machine handles its own faults.
#define DOCTEST_CONFIG_NO_POSIX_SIGNALS
#include <doctest/doctest.h>
