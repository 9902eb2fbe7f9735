// What each EXECUTE has run while it was threaded, so that native code can expect the same.
#pragma once

#include "kernel/code/code_space.hpp"
#include "kernel/dictionary/headers.hpp"

namespace boreal {

/// The notes lie in the counters of code space. They are negative, and leave a (HOT) that has run alone.
/// Threads write them without the lock, since a wrong note only makes a guess fail.
class Targets {
public:
  Targets(const CodeSpace& code, const Headers& headers) : code_(code), headers_(headers) {}

  /// Any number may come as the address.
  void note(Cell address, Xt word) const {
    if (!code_.contains(address))
      return;
    std::int32_t& noted = code_.counterOf(toPointer<const CodeCell>(address & -Cell{sizeof(CodeCell)}));
    if (noted != noteOf({word}) && noted != several && noted <= 0)
      noted = widened(noted, word);
  }

  /// The one word that was run, or the DOES> action that all of them have. Else null. It may be gone by now.
  struct Usual {
    Xt word = nullptr;
    bool isFamily = false;
  };
  [[nodiscard]] Usual at(CodeAddress address) const { return meaningOf(code_.counterOf(address)); }

private:
  static constexpr std::int32_t several = INT32_MIN;

  [[nodiscard]] std::int32_t noteOf(const Usual& usual) const {
    return static_cast<std::int32_t>(~(2 * headers_.indexOf(usual.word) + (usual.isFamily ? 1 : 0)));
  }
  [[nodiscard]] Usual meaningOf(std::int32_t noted) const;
  [[nodiscard]] std::int32_t widened(std::int32_t noted, Xt word) const;

  const CodeSpace& code_;
  const Headers& headers_;
};

} // namespace boreal
