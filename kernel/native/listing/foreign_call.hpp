// A call that goes straight to a C function.
#pragma once

#include "kernel/foreign/signature.hpp"

namespace boreal::native {

/// All stacks are in memory and their pointers exact, but the top cells are in the argument registers.
/// The result's cells come back there. A float result, like the float arguments, is in memory.
struct ForeignCall {
  Xt word;
  /// 0 if the function's address is the top item.
  Cell function;
  /// It has only integers, floats and doubles, but for a result that may be a pair.
  foreign::Signature signature;
  int cellsInRegisters;
};

} // namespace boreal::native
