// How much the sweeps try. SEED and COUNT in the environment make another run, or a longer one.
#pragma once

#include <cstdlib>
#include <string>

namespace boreal::test {

inline int settingOf(const char* name, int usual) {
  const char* text = std::getenv(name);
  return text != nullptr ? std::stoi(text) : usual;
}

/// A sweep tries every case, unless ONE_IN in the environment thins it for a slow build.
class Thinning {
public:
  [[nodiscard]] bool isWhole() const { return oneIn_ == 1; }
  bool triesNext() { return count_++ % oneIn_ == 0; }

private:
  int oneIn_ = settingOf("ONE_IN", 1);
  int count_ = 0;
};

} // namespace boreal::test
