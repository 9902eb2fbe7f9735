// What the system's loader can say of, and do to, the libraries in the process.
#pragma once

#include "kernel/base/types.hpp"

#include <functional>

namespace boreal::foreign {

/// Lets the libraries that are loaded from now on use the symbols of this one.
void shareSymbols(void* handle);

/// For a library that was loaded with RTLD_LAZY, where the loader would end the process at the call of a
/// function that is missing. Each such call goes to what `find` gives, or else throws -13.
void bindMissing(void* handle, const std::function<void*(const char*)>& find);

/// True for the address of a variable of which each thread has its own.
bool isThreadLocal(Cell address);

/// True if the library, or one that it needs, has C++'s runtime.
bool canThrow(void* handle);
/// The same, for the library that holds this function.
bool canThrowAt(Cell function);

} // namespace boreal::foreign
