// On Linux nothing surrounds the terminal.

#include "frontends/terminal/surroundings.hpp"

namespace boreal {

void attachSurroundings(Machine& /*machine*/, Course* /*course*/) {}

} // namespace boreal
