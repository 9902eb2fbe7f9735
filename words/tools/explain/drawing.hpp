// The drawings of EXPLAIN. Each is made from a step, and marks what the step has changed.
#pragma once

#include "words/tools/drawing/screen.hpp"
#include "words/tools/explain/step.hpp"

namespace boreal {

/// Addresses, the text, and under it what the step has read and the marker at IP.
Picture drawInput(const InputView& input, std::size_t width);
/// Slot numbers, the slots, and an arrow for each jump.
Picture drawSlots(const Machine& machine, const Snapshot& before, const Snapshot& after);
/// One line, the top item last.
std::string drawStack(const StackView& before, const StackView& after, std::size_t width = rowWidth);
/// The instructions side by side, with a mark on each that went or came.
Picture drawComparison(const CodeComparison& comparison);
Picture drawLink(const LinkView& link, std::size_t width);
/// The rows, and the sentences under them.
Picture drawStep(const Machine& machine, const ExplainStep& step);

} // namespace boreal
