// Runs random programs at every level: token-fuzz [FIRST-SEED [SEEDS]]

#include "tests/faults/isolated.hpp"
#include "tests/faults/subject.hpp"
#include "tests/faults/tokens.hpp"

int main(int argc, char** argv) {
  using namespace boreal::test;
  constexpr int programsPerSeed = 250;
  const int first = argc > 1 ? std::atoi(argv[1]) : 0;
  const int count = argc > 2 ? std::atoi(argv[2]) : 40;
  int failures = 0;
  for (int seed = first; seed < first + count; ++seed) {
    const bool survived = survives([seed](const auto& announce) {
      Subject subject(seed % Subject::levelCount, false);
      Tokens tokens(subject.publicNames());
      tokens.seed(static_cast<unsigned>(seed));
      for (int i = 0; i < programsPerSeed; ++i) {
        const std::string program = tokens.program();
        announce(boreal::format("\\ seed {}\n{}", seed, program));
        subject.feed(program);
        subject.tidy();
      }
      return true;
    });
    failures += survived ? 0 : 1;
  }
  std::printf("%d seeds of %d programs, %d died\n", count, programsPerSeed, failures);
  return failures == 0 ? 0 : 1;
}
