// The larger events, as JSON.
#pragma once

#include "words/tools/explain/step.hpp"

#include <nlohmann/json.hpp>

namespace boreal {

/// The lessons and the boot files.
nlohmann::json catalogueEvent(const Machine& machine);
nlohmann::json stepEvent(const Machine& machine, const ExplainStep& step);

} // namespace boreal
