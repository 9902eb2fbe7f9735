// Checking an exercise by running the learner's words.
#pragma once

#include "frontends/terminal/lessons/lesson.hpp"

#include <optional>

namespace boreal {

class Machine;

/// Says what went wrong in the first check that fails. The stacks and the dictionary are left as they were.
/// No word may be running and no definition open.
std::optional<std::string> findFault(Machine& machine, const Lesson& lesson);

} // namespace boreal
