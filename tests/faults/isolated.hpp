// Running a trial in a process of its own, so that a test can name the input that killed it.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace boreal::test {

/// The trial tells `announce` each input before it tries it, and returns false if it finds a failure.
using Trial = std::function<bool(const std::function<void(std::string_view)>& announce)>;

/// Returns false, and prints why and the last input, if the trial failed, died or hung.
bool survives(const Trial& trial);

} // namespace boreal::test
