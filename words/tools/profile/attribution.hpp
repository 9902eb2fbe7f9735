// From addresses in the running code to the words that the user wrote.
#pragma once

#include "kernel/machine/machine.hpp"
#include "words/tools/profile/profile.hpp"

#include <unordered_map>

namespace boreal {

class Attribution {
public:
  explicit Attribution(Machine& machine);

  /// Fills in the words and the owner. The addresses are inside instructions, innermost first. So many of
  /// them at the front are in one piece of code, and the rest are calls.
  void resolve(std::span<const CodeAddress> trace, std::size_t inOnePiece, Sample& sample);

  [[nodiscard]] std::span<const Sampled> words() const { return words_; }

private:
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Step {
    std::uint32_t word;
    bool isBoot;
    /// The boot word that it calls here, if any.
    std::uint32_t callee;
  };

  std::uint32_t indexOf(Xt word);
  /// Innermost first, through the calls that were inlined.
  const std::vector<Step>& stepsAt(CodeAddress address);

  const Dictionary& dictionary_;
  const CodeSpace& code_;
  const Archive& archive_;
  const SourceFiles& files_;
  std::vector<Sampled> words_;
  std::unordered_map<UCell, std::uint32_t> bySerial_;
  /// It holds while no word is made, since only then can new code take the place of old.
  std::unordered_map<CodeAddress, std::vector<Step>> steps_;
  UCell stepsSerial_ = 0;
};

} // namespace boreal
