#include "kernel/optimiser/optimiser.hpp"

namespace boreal {
namespace {

/// The rows of all handlers as a tree, in one hash table from a node and an Op to the next node.
class RowTree {
public:
  struct Node {
    std::uint32_t key = 0;
    Handler handler = Handler::None;
  };

  RowTree() {
    for (std::size_t i = primitiveCount; i < handlerCount(); ++i) {
      const Node* node = nullptr;
      for (const Op op : partsOf(static_cast<Handler>(i))) {
        const std::uint32_t key = keyOf(node, op);
        node = &(nodes_[slotOf(key)] = {key, nodes_[slotOf(key)].handler});
      }
      nodes_[static_cast<std::size_t>(node - nodes_.data())].handler = static_cast<Handler>(i);
    }
  }

  /// The root is null, and so is the answer if no row goes on that way.
  [[nodiscard]] const Node* child(const Node* node, Op op) const {
    const Node& found = nodes_[slotOf(keyOf(node, op))];
    return found.key == 0 ? nullptr : &found;
  }

private:
  static constexpr unsigned bits = 12;

  [[nodiscard]] std::uint32_t keyOf(const Node* node, Op op) const {
    const auto parent = node == nullptr ? 1U << bits : static_cast<std::uint32_t>(node - nodes_.data());
    return (parent + 1) << 10 | static_cast<std::uint32_t>(op);
  }
  [[nodiscard]] std::size_t slotOf(std::uint32_t key) const {
    std::size_t slot = key * 0x9E3779B1U >> (32 - bits);
    while (nodes_[slot].key != 0 && nodes_[slot].key != key)
      slot = (slot + 1) % nodes_.size();
    return slot;
  }

  std::array<Node, 1U << bits> nodes_;
};

struct Choice {
  /// From here to the end of the code.
  std::uint32_t dispatches = 0;
  std::uint16_t length = 1;
  Handler handler = Handler::None;
};

/// One origin stands for the whole row: that of its call, or else of the first part that can fail.
Origin originOf(std::span<const Instruction> row) {
  if (row.back().info().callsOut())
    return row.back().origin;
  const auto risky =
      std::find_if(row.begin(), row.end(), [](const Instruction& part) { return part.info().mayThrow(); });
  return (risky == row.end() ? row.front() : *risky).origin;
}

} // namespace

Code combine(Code code) {
  static const RowTree tree;
  boost::container::small_vector<Choice, 64> best(code.size() + 1);
  for (std::size_t i = code.size(); i-- > 0;) {
    best[i] = {best[i + 1].dispatches + 1, 1, handlerOf(code[i].op)};
    const RowTree::Node* node = tree.child(nullptr, code[i].op);
    for (std::size_t end = i + 1; node != nullptr && end < code.size(); ++end) {
      node = tree.child(node, code[end].op);
      if (node != nullptr && node->handler != Handler::None && best[end + 1].dispatches < best[i].dispatches)
        best[i] = {best[end + 1].dispatches + 1, static_cast<std::uint16_t>(end + 1 - i), node->handler};
    }
  }
  for (std::size_t i = 0; i < code.size(); i += best[i].length) {
    const std::span row(&code[i], best[i].length);
    const Origin origin = originOf(row);
    for (Instruction& part : row) {
      part.handler = Handler::None;
      part.origin = origin;
    }
    row.front().handler = best[i].handler;
  }
  return code;
}

} // namespace boreal
