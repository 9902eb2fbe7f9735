// Takes the place of fast_engine.cpp where there are no fences, so that no machine chooses it.

#include "kernel/engine/engine.hpp"

namespace boreal {

void Engine::runFast(Task& /*task*/, CodeAddress /*start*/) {}

} // namespace boreal
