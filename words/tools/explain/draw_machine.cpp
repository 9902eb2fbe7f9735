// The rows of a step, put together.

#include "words/tools/explain/drawing.hpp"

namespace boreal {

std::string drawStack(const StackView& before, const StackView& after, std::size_t width) {
  if (after.depth == 0)
    return styled(Style::Faint, "empty");
  constexpr std::size_t roomForCount = 16;
  const std::size_t shared = after.shared(before);
  std::string text;
  std::size_t height = after.depth;
  for (; height > after.hidden(); --height) {
    const std::string& item = after.top[height - 1 - after.hidden()];
    if (!text.empty() && widthOf(text) + widthOf(item) + 1 > width - (height > 1 ? roomForCount : 0))
      break;
    text.insert(0, changedIf(height > shared, item).append(text.empty() ? "" : " "));
  }
  return height == 0 ? text : format("{} {}", styled(Style::Faint, format("({} more)", height)), text);
}

namespace {

Picture drawMachine(const Machine& machine, const Snapshot& before, const Snapshot& after) {
  Picture picture;
  const std::size_t width = rowWidthIn(drawingWidth(machine));
  const auto addText = [&](std::string_view label, const std::string& old, const std::string& now) {
    addRow(picture, label, old != now, {changedIf(old != now, now)});
  };
  const auto addStack = [&](std::string_view label, StackView Snapshot::*stack) {
    addRow(picture, label, before.*stack != after.*stack, {drawStack(before.*stack, after.*stack, width)});
  };

  // The label stands beside the text, not beside the addresses above it.
  const Picture input = drawInput(after.input, width);
  addRow(picture, "", false, {input.front()});
  addRow(picture, after.input.kind, false, {input.begin() + 1, input.end()});
  if (after.skipping)
    addText("level", std::to_string(before.skipping.value_or(0)), std::to_string(*after.skipping));
  addText("PARSE", before.parser, after.parser);
  if (after.open != 0) {
    addText(":NAME", before.name, after.name);
    bool changed = false;
    for (std::size_t i = 0; i < after.slots.size(); ++i)
      changed |= slotChanged(before, after, i);
    addRow(picture, ":S", changed, drawSlots(machine, before, after));
    addStack(":RELADR", &Snapshot::relocations);
    addStack("CS", &Snapshot::frames);
  }
  if (before.memp != after.memp)
    addText("MEMP", "", addressText(after.memp));
  addStack("stack", &Snapshot::data);
  if (before.floats.depth != 0 || after.floats.depth != 0)
    addStack("floats", &Snapshot::floats);
  return picture;
}

} // namespace

Picture drawStep(const Machine& machine, const ExplainStep& step) {
  const auto* const change = std::get_if<MachineChange>(&step.view);
  const auto* const link = std::get_if<const LinkView*>(&step.view);
  Picture picture = change != nullptr ? drawMachine(machine, change->before, change->after)
                    : link != nullptr ? drawLink(**link, rowWidthIn(drawingWidth(machine)))
                                      : drawComparison(std::get<CodeComparison>(step.view));
  const std::size_t width = change != nullptr ? drawingWidth(machine) : pictureWidth;
  for (const std::string& sentence : step.sentences)
    for (std::string& line : fill(sentence, width - 1, "  ", "  "))
      picture.push_back(std::move(line));
  return picture;
}

} // namespace boreal
