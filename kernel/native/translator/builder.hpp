// Collects actions. The moves that a jump needs are known only at its target, so they are kept aside
// and put in their place at the end.
#pragma once

#include "kernel/native/translator/state.hpp"

namespace boreal::native {

class Builder {
public:
  LabelId newLabel() { return labelCount_++; }
  void add(const Action& action) { (aside_ ? side_ : main_).push_back(action); }
  /// Adds a Jump, or an action that may go to its label, and returns its place for attach().
  std::size_t addJump(const Action& jump);

  /// What write() adds runs when the jump is taken, and only then. If the jump has no label, that code
  /// must not come to its end.
  template <class Write>
  void attach(std::size_t jump, bool backward, Write write) {
    const std::size_t first = side_.size();
    aside_ = true;
    write();
    aside_ = false;
    detours_[jump] = {detours_[jump].action, first, side_.size(), backward};
  }

  /// Puts a value into a register. A flag or a sum is computed.
  void compute(Reg reg, const Value& value);
  void store(const Address& home, const Value& value);
  void load(Reg reg, const Address& home);

  [[nodiscard]] std::size_t size() const { return main_.size(); }
  void clear();
  void finish(Listing& listing);

private:
  struct Detour {
    std::size_t action;
    std::size_t first = 0;
    std::size_t end = 0;
    bool backward = false;
  };

  std::vector<Action> main_;
  std::vector<Action> side_;
  std::vector<Detour> detours_;
  LabelId labelCount_ = 0;
  bool aside_ = false;
};

} // namespace boreal::native
