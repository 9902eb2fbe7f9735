// Takes the place of this folder on the web, where words/library/c.fs refuses to load.

#include "words/host/words.hpp"

namespace boreal {

constinit const Subject cWords{};

} // namespace boreal
