#include "kernel/code/rows.hpp"
#include "kernel/optimiser/optimiser.hpp"

#include <numeric>

namespace boreal {
namespace {

using Rows = std::span<const std::uint16_t>;

/// The rows are sorted, and a group is those that have the same Op at this depth.
template <class Visit>
constexpr void forEachGroup(Rows sorted, std::size_t depth, Visit visit) {
  while (!sorted.empty()) {
    const Op op = rows::all[sorted.front()].ops[depth];
    std::size_t count = 1;
    while (count < sorted.size() && rows::all[sorted[count]].ops[depth] == op)
      ++count;
    visit(static_cast<std::size_t>(op), sorted.first(count));
    sorted = sorted.subspan(count);
  }
}

/// The rows of all handlers as a tree. The children of all nodes lie in one array, interleaved so that
/// a node's child for an Op is that far from the node's own start.
class RowTree {
public:
  struct Node {
    std::uint16_t parent = none;
    /// Where its children start, or 0 if it has none.
    std::uint16_t children = 0;
    Handler handler = Handler::None;
  };
  static constexpr std::uint16_t none = UINT16_MAX;

  /// The first nodes stand for the Ops alone.
  constexpr RowTree() {
    std::array<std::uint16_t, std::size(rows::all) - primitiveCount> order{};
    std::iota(order.begin(), order.end(), primitiveCount);
    std::ranges::sort(order, [](std::size_t a, std::size_t b) {
      return std::ranges::lexicographical_compare(rows::all[a].parts(), rows::all[b].parts());
    });
    forEachGroup(order, 0, [this](std::size_t op, Rows group) { grow(op, group, 1); });
  }

  /// Returns none if no row goes on that way.
  [[nodiscard]] std::size_t child(std::size_t node, Op op) const {
    const std::size_t place = nodes_[node].children + static_cast<std::size_t>(op);
    return nodes_[place].parent == node ? place : none;
  }
  [[nodiscard]] Handler handler(std::size_t node) const { return nodes_[node].handler; }

private:
  constexpr void grow(std::size_t node, Rows below, std::size_t depth) {
    if (rows::all[below.front()].length == depth) {
      nodes_[node].handler = static_cast<Handler>(below.front());
      below = below.subspan(1);
    }
    if (below.empty())
      return;
    for (bool taken = true; taken; start_ += taken ? 1 : 0) {
      taken = false;
      forEachGroup(below, depth, [&](std::size_t op, Rows) { taken |= nodes_[start_ + op].parent != none; });
    }
    const std::uint16_t start = nodes_[node].children = start_;
    forEachGroup(below, depth,
                 [&](std::size_t op, Rows) { nodes_[start + op].parent = static_cast<std::uint16_t>(node); });
    forEachGroup(below, depth, [&](std::size_t op, Rows group) { grow(start + op, group, depth + 1); });
  }

  std::array<Node, 2048> nodes_{};
  std::uint16_t start_ = primitiveCount + 1;
};

constexpr RowTree tree;

struct Choice {
  /// From here to the end of the code.
  std::uint32_t dispatches = 0;
  std::uint16_t length = 1;
  Handler handler = Handler::None;
};

/// One origin stands for the whole row: that of its call, or else of the part most likely to fail.
/// An access to a constant address, as to a variable, hardly ever does.
Origin originOf(std::span<const Instruction> row) {
  if (row.back().info().callsOut())
    return row.back().origin;
  const Instruction* unlikely = nullptr;
  for (const Instruction& part : row) {
    if (!part.info().mayThrow())
      continue;
    if (&part == &row.front() || std::prev(&part)->op != Op::Literal)
      return part.origin;
    unlikely = unlikely == nullptr ? &part : unlikely;
  }
  return (unlikely == nullptr ? row.front() : *unlikely).origin;
}

} // namespace

Code combine(const Code& code, bool checked) {
  const std::size_t size = code.size();
  boost::container::small_vector<Choice, 64> choices(size + 1);
  Choice* const best = choices.data();
  for (std::size_t i = size; i-- > 0;) {
    Choice choice{best[i + 1].dispatches + 1, 1, handlerOf(code[i].op)};
    auto node = static_cast<std::size_t>(code[i].op);
    for (std::size_t end = i + 1; end < size && (node = tree.child(node, code[end].op)) != RowTree::none;
         ++end)
      if (tree.handler(node) != Handler::None && best[end + 1].dispatches < choice.dispatches &&
          (!checked || rows::isCheckable(rows::all[static_cast<std::size_t>(tree.handler(node))])))
        choice = {best[end + 1].dispatches + 1, static_cast<std::uint16_t>(end + 1 - i), tree.handler(node)};
    best[i] = choice;
  }
  Code result = code;
  for (std::size_t i = 0; i < size; i += best[i].length) {
    if (best[i].length > 1) {
      const std::span row(&result[i], best[i].length);
      const Origin origin = originOf(row);
      for (Instruction& part : row) {
        part.handler = Handler::None;
        part.origin = origin;
      }
    }
    result[i].handler = best[i].handler;
  }
  return result;
}

} // namespace boreal
