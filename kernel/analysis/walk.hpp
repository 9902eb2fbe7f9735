// The walk over a definition's code, from which the optimiser and the checker both learn what it does.
#pragma once

#include "kernel/analysis/inference.hpp"

namespace boreal {

/// The ways that a path can take from an instruction.
struct Ways {
  bool on = true;
  bool jump = true;
};

/// Keeps the depths of the stacks along a path. Path is Heights, or Heights and more, and Self says what
/// happens where paths meet and at a call. Those of its functions that return a bool say whether the path
/// goes on to the next instruction.
template <class Self, class Path>
class Walk {
protected:
  explicit Walk(const Code& code) : code_(code), places_(labelPlaces(code)) {}

  void follow(std::size_t i, Path path) {
    for (bool goesOn = true; goesOn && i < code_.size(); ++i) {
      const Instruction& instruction = code_[i];
      self().visit(i, path);
      switch (instruction.op) {
      case Op::Label: goesOn = self().fallInto(i, path); break;
      case Op::Call:
      case Op::Run:
      case Op::Host: goesOn = self().call(i, path, instruction.word()); break;
      case Op::Exit:
      case Op::ExitChecked:
        tidy_ = tidy_ && path.returns == 0;
        self().leave(i, path);
        return;
      default: goesOn = self().run(i, path);
      }
    }
  }

  void apply(Heights& heights, Change data, Change floats = {}) {
    lowest_.data = std::min(lowest_.data, heights.data - data.in);
    lowest_.floats = std::min(lowest_.floats, heights.floats - floats.in);
    heights.data += data.net();
    heights.floats += floats.net();
  }

  /// Takes a path over a primitive that has this effect.
  bool step(std::size_t i, Path& path, const Effect& effect, Ways ways = {}) {
    const Op op = code_[i].op;
    tidy_ = tidy_ && op != Op::RpFetch && op != Op::RpStore;
    applyToReturns(path, op, effect.returns);
    apply(path, effect.data, effect.floats);
    if (!code_[i].info().hasTarget()) {
      if (effect.varies)
        self().lose(i, path);
    } else if (ways.jump && op != Op::Do) {
      Path jumping = path;
      jumping.data += op == Op::Try ? 1 : effect.varies ? effect.outWhenJumping - effect.data.out : 0;
      self().jump(i, jumping);
    }
    return ways.on && op != Op::Jump;
  }

  /// More items than this are not counted.
  static constexpr int widest = 4096;

  const Code& code_;
  PerLabel<std::uint32_t> places_;
  Heights lowest_;
  bool tidy_ = true;

private:
  Self& self() { return static_cast<Self&>(*this); }

  /// Nothing but NR> can reach what N>R has put there, or past it, and still be followed.
  void applyToReturns(Heights& heights, Op op, Change change) {
    const std::uint32_t reached = heights.blocks & ((1U << change.in) - 1);
    tidy_ = tidy_ && heights.returns >= change.in && reached == (op == Op::NFromR ? 1 : 0) &&
            heights.blocks >> 28 == 0;
    heights.returns += change.net();
    heights.blocks = heights.blocks >> change.in << change.out | (op == Op::NToR ? 1 : 0);
  }
};

} // namespace boreal
