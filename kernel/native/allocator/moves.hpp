// Moves between registers and the cells of a frame, done as if all at once.
#pragma once

#include "kernel/native/listing/listing.hpp"

#include <boost/container/small_vector.hpp>

namespace boreal::native {

/// Where a value is, as an address: a register alone, a cell of the frame, or a constant.
using Place = Address;

constexpr Place inRegister(Reg reg) { return {0, reg}; }
constexpr Place inFrame(std::uint32_t cell) { return {cell * Cell{sizeof(Cell)}, Reg::FramePointer}; }

struct Move {
  Place to;
  Place from;
  bool floats = false;
};
using Moves = boost::container::small_vector<Move, 16>;

void addMove(std::vector<Action>& out, const Move& move);
/// Uses the moves up. No two may go to the same place.
void addMoves(std::vector<Action>& out, Moves& moves);

} // namespace boreal::native
