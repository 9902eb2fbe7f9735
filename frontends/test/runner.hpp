// boreal --test: finds the files, runs each in a process of its own, and adds up the results.
#pragma once

#include "frontends/child/child.hpp"
#include "words/tools/coverage/counts.hpp"

namespace boreal {

struct TestTotals {
  std::int64_t passed = 0;
  std::int64_t failed = 0;
};

/// Writes a line for each file that fails as a whole. Coverage is measured if there is a place for it.
TestTotals runTests(const std::vector<std::string>& paths, const Launcher& launch, Coverage* coverage,
                    const std::function<void(std::string_view)>& write);

} // namespace boreal
