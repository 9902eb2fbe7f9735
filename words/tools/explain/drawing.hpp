// The drawings of EXPLAIN. Each is made from snapshots, and marks what differs between them.
#pragma once

#include "words/tools/drawing/screen.hpp"
#include "words/tools/explain/snapshot.hpp"

namespace boreal {

/// Addresses, the text, and under it what the step has read and the marker at IP.
Picture drawInput(const InputView& input, std::size_t width);
/// Slot numbers, the slots, and an arrow for each jump.
Picture drawSlots(const Machine& machine, const Snapshot& before, const Snapshot& after);
/// One line, the top item last.
std::string drawStack(const StackView& before, const StackView& after, std::size_t width = rowWidth);
Picture drawMachine(const Machine& machine, const Snapshot& before, const Snapshot& after);
/// The instructions side by side, with a mark on each that went or came.
Picture drawOptimisation(const Machine& machine, const Code& before, const Code& after);

/// Puts the sentence that ends every step under a picture.
void addSentence(Picture& picture, std::string_view sentence, std::size_t width = pictureWidth);

} // namespace boreal
