// What HEADER: is built on. Its words are made when they are first named, which may be at any point of a
// program, so the making must leave no trace.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal::foreign {

/// ( i*x xt c-addr u -- j*x )
void runApart(Machine& m);
/// ( addr -- )
void describeLatest(Machine& m);
/// ( c-addr u -- x )
void stampFile(Machine& m);

} // namespace boreal::foreign
