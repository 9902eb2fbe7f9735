// From slots with no open jump back to words, numbers, strings and the like.
#pragma once

#include "words/tools/inspect/body.hpp"
#include "words/tools/inspect/spelling.hpp"

namespace boreal {

/// The token that starts at this slot. At worst it stands for that slot alone.
Token phraseAt(const Body& body, Spelling& spelling, std::size_t slot);

} // namespace boreal
