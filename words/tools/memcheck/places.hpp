// The lines of the user's at which blocks are allocated and freed.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal::memcheck {

/// The numbers of two places: the innermost line of the user's, and the call that led there. 0 is none.
struct Trail {
  static constexpr int bits = 20;

  std::uint32_t place = 0;
  std::uint32_t caller = 0;
};

/// A place is put into words when it is first met, since its code may be gone when it is reported.
class Places {
public:
  explicit Places(Machine& machine) : m_(machine) {}

  /// Where the current task is, in a word in C++.
  Trail here();
  /// The first note is the text, with "here" or the word's name. The calls follow.
  [[nodiscard]] std::vector<Note> describe(Trail trail, std::string_view text) const;
  [[nodiscard]] Position positionOf(Trail trail) const { return calls(trail.place).front().position; }

private:
  struct Recent {
    Cell address = 0;
    std::uint32_t place = 0;
  };

  /// 0 if it is no return address, or lies in the library.
  std::uint32_t placeBefore(Cell returnAddress);
  std::uint32_t placeInInput();
  std::uint32_t numberOf(std::vector<Note> calls);
  /// C may have written over the number.
  [[nodiscard]] const std::vector<Note>& calls(std::uint32_t place) const {
    return places_[place < places_.size() ? place : 0];
  }

  Machine& m_;
  /// Each has a note for every word that was inlined there.
  std::vector<std::vector<Note>> places_{{{"here", {}}}};
  std::map<std::string, std::uint32_t> numbers_;
  /// By some bits of the return address. It holds while code space has had so many drops.
  std::array<Recent, 1024> recent_{};
  UCell drops_ = 0;
};

} // namespace boreal::memcheck
