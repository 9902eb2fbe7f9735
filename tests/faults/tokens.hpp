// Random Forth: words, awkward numbers, and phrases that make the rest reach further.
#pragma once

#include <random>
#include <string>
#include <vector>

namespace boreal::test {

class Tokens {
public:
  explicit Tokens(std::vector<std::string> names) : names_(std::move(names)) {}

  void seed(unsigned seed) { random_.seed(seed); }
  /// The generator's own numbers are the same in every C++ library; those of a distribution are not.
  std::size_t below(std::size_t limit) { return random_() % limit; }
  /// A token or a short phrase.
  std::string next();
  /// A few lines, each interpreted, or compiled and then run.
  std::string program();

private:
  std::string phrase(int depth);

  std::vector<std::string> names_;
  std::mt19937 random_; // NOLINT(*-msc32-c, *-msc51-cpp): runs must repeat.
};

} // namespace boreal::test
