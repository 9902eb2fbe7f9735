#include "kernel/native/allocator/moves.hpp"

#include <algorithm>

namespace boreal::native {
namespace {

bool isInFrame(const Place& place) { return place.base == Reg::FramePointer; }

} // namespace

void addMove(std::vector<Action>& out, const Move& move) {
  const auto [to, from, floats] = move;
  if (!isInFrame(to)) {
    out.push_back({.act = isInFrame(from) ? Act::Peek : Act::Compute,
                   .op = isFloat(to.base) ? Op::FFetch : Op::Fetch,
                   .d = to.base,
                   .address = from});
  } else if (isInFrame(from) || from.isConstant()) {
    // The scratch register of the value's own kind may be breaking a cycle.
    const Place between = inRegister(floats ? Reg::Scratch : Reg::FloatScratch);
    addMove(out, {between, from});
    addMove(out, {to, between});
  } else {
    out.push_back({.act = Act::Store,
                   .op = isFloat(from.base) ? Op::FStore : Op::Store,
                   .b = from.base,
                   .address = to});
  }
}

void addMoves(std::vector<Action>& out, Moves& moves) {
  moves.erase(
      std::remove_if(moves.begin(), moves.end(), [](const Move& move) { return move.to == move.from; }),
      moves.end());
  while (!moves.empty()) {
    const auto ready = std::find_if(moves.begin(), moves.end(), [&](const Move& move) {
      return std::none_of(moves.begin(), moves.end(),
                          [&](const Move& other) { return other.from == move.to; });
    });
    if (ready != moves.end()) {
      addMove(out, *ready);
      moves.erase(ready);
      continue;
    }
    // Only cycles are left. The one that is broken here is done before the next needs the register.
    const Move blocked = moves.front();
    const Place scratch = inRegister(blocked.floats ? Reg::FloatScratch : Reg::Scratch);
    addMove(out, {scratch, blocked.to});
    for (Move& move : moves)
      move.from = move.from == blocked.to ? scratch : move.from;
  }
}

} // namespace boreal::native
