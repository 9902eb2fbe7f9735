// Where the time of a run went, and the two ways to show that.
#pragma once

#include "kernel/base/types.hpp"

#include <chrono>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace boreal {

/// A word that samples have met. It may have been removed since.
struct Sampled {
  Xt word = nullptr;
  UCell serial = 0;
  std::string name;
  std::string place;
};

/// One look at the running code. Words are indices into a list of Sampled.
struct Sample {
  /// Leaf is for a routine that both engines call.
  enum class Engine : std::uint8_t { Native, Threaded, Kernel, Leaf };

  /// Outermost first, and never empty.
  std::vector<std::uint32_t> words;
  /// The word that the code belongs to. If that is not the last of the words, the last was inlined.
  std::uint32_t owner = 0;
  Engine engine = Engine::Leaf;
  std::chrono::nanoseconds time{};
};

class Profile {
public:
  void add(const Sample& sample);

  /// The function is asked about each hot word that ran as threaded code.
  [[nodiscard]] std::string table(std::span<const Sampled> words,
                                  const std::function<std::string(const Sampled&)>& whyThreaded) const;
  /// A line for each chain of calls, with its microseconds.
  [[nodiscard]] std::string foldedStacks(std::span<const Sampled> words) const;

private:
  using Time = std::chrono::nanoseconds;

  struct Share {
    Time own{};
    Time total{};
    /// Parts of its own time: in each engine, and inlined.
    std::array<Time, 4> engines{};
    Time inlined{};
    /// In its threaded code, with what was inlined there.
    Time threaded{};
    /// The latest sample that counted for its total.
    std::size_t sample = 0;

    [[nodiscard]] std::string howItRan() const;
  };

  [[nodiscard]] double percent(Time time) const;

  std::vector<Share> shares_;
  std::map<std::vector<std::uint32_t>, Time> stacks_;
  std::size_t samples_ = 0;
  Time time_{};
};

} // namespace boreal
