// Native code for hot words.
#pragma once

#include "kernel/engine/engine.hpp"

#include <memory>

namespace boreal {

/// Null on a processor without a back end, and where the system refuses executable memory.
std::unique_ptr<Accelerator> makeAccelerator(Engine& engine, Dictionary& dictionary, CodeSpace& code,
                                             bool translateAll);

} // namespace boreal
