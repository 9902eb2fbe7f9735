// One file of tests, in a machine of its own.
#pragma once

#include "words/tools/coverage/counts.hpp"

namespace boreal {

class Machine;

struct TestResults {
  std::int64_t passed = 0;
  std::int64_t failed = 0;
  /// What went wrong outside the tests, if anything.
  std::string trouble;
  Coverage coverage;

  void fields(auto& visit) { visit(passed, failed, trouble, coverage); }
};

/// Defines T{ and its kin, whatever files the user has.
void loadTester(Machine& machine);

/// Goes on after a test that throws. Any other error, and BYE, come out of it, with the results filled in.
void runTestFile(Machine& machine, const std::string& path, TestResults& results);

} // namespace boreal
