// Where the value of each virtual register is still needed.
#pragma once

#include "kernel/native/graph/graph.hpp"

namespace boreal::native {

/// Counts the actions of all blocks in order.
using Time = std::uint32_t;
inline constexpr Time never = UINT32_MAX;

/// A constant that is passed to a block or a call is made on the spot, so that is no use of it.
class Liveness {
public:
  explicit Liveness(const Graph& graph);

  struct Span {
    Time first = 0;
    Time last = 0;
    /// What it needs from other blocks, without its parameters.
    boost::container::small_vector<Reg, 12> entering;
    /// The most cells, and the most floats, that are needed at once.
    std::array<int, 2> pressure{};
  };
  struct Life {
    BlockId home = noBlock;
    bool isConstant = false;
    Cell constant = 0;
    /// Its part of uses_.
    std::uint32_t firstUse = 0;
    std::uint32_t useCount = 0;
  };

  [[nodiscard]] const Span& operator[](BlockId id) const { return spans_[id]; }
  [[nodiscard]] const Life& operator[](Reg reg) const { return lives_[reg]; }
  /// Bit n says that the action's operand n, as forEachOperand() counts, is needed no more.
  [[nodiscard]] unsigned deathsAt(Time time) const { return deaths_[time]; }
  /// The first use from this time on that is not in a cold block.
  [[nodiscard]] Time nextUse(Reg reg, Time from) const;

private:
  struct Use {
    Time time;
    BlockId block;
  };

  template <class Visit>
  void forEachUse(Visit visit) const;
  [[nodiscard]] std::span<const Use> usesOf(Reg reg) const {
    return {uses_.data() + lives_[reg].firstUse, lives_[reg].useCount};
  }
  void spread(Reg reg, std::vector<BlockId>& pending);
  void findDeaths(BlockId id, PerRegister<BlockId>& liveIn);

  const Graph& graph_;
  PerBlock<Span> spans_;
  PerRegister<Life> lives_;
  std::vector<Use> uses_;
  std::vector<std::uint8_t> deaths_;
};

} // namespace boreal::native
