#include "words/tools/explain/snapshot.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

constexpr std::size_t itemsInView = 40;
constexpr std::size_t textInView = 200;
constexpr std::size_t longestKind = 24;
/// Three columns a byte, and the value of IP beside them.
constexpr std::size_t largestWholeRing = (rowWidth - 5) / 3;

InputView viewInput(Machine& m, const InputView* since) {
  m.input().refresh();
  const Source& source = m.input().top();
  InputView view;
  view.kind = source.hasLines() ? "ring" : source.kind == Source::Kind::Block ? "block" : "string";
  view.source = source.serial;
  view.line = source.hasLines() ? source.line : static_cast<std::uint32_t>(source.block);
  view.offset = std::min(static_cast<std::size_t>(m.user().in), source.text.size());
  view.atEnd = std::all_of(source.text.begin() + view.offset, source.text.end(), isBlank);
  const bool goesOn = since != nullptr && view.sameLine(*since);
  view.tokenOffset = std::min(goesOn ? since->tokenOffset : source.tokenStart, view.offset);

  const std::size_t begin = view.offset - std::min(view.offset, textInView);
  view.text = source.text.substr(begin, 2 * textInView);
  view.first = std::max(view.tokenOffset, begin) - begin;
  view.next = view.offset - begin;
  view.address = begin;
  if (source.hasLines()) {
    view.ringSize = source.ring->size();
    view.address = source.ring->offsetOf(source.text.data() + begin);
    if (view.ringSize <= largestWholeRing)
      view.ring = source.ring->contents();
  }
  if (source.kind == Source::Kind::File) {
    const std::string& name = m.sourceFiles[source.file].name;
    view.where = format("{}:{}", clipped(drawable(name.substr(name.rfind('/') + 1)), 16), source.line);
  }
  return view;
}

/// Text gives the item at a height, counted from the bottom.
template <class Text>
StackView viewStack(std::size_t depth, Text text) {
  StackView view{depth, {}};
  for (std::size_t height = depth - std::min(depth, itemsInView); height < depth; ++height)
    view.top.push_back(text(height));
  return view;
}

std::string frameText(const ControlStack& control, const Frame& frame) {
  std::string text = clipped(drawable(control.kindOf(frame).name), longestKind);
  if (frame.slot != Frame::nil)
    text += format(" {}", frame.slot);
  if (frame.clause != Frame::nil)
    text += format(", {}", frame.clause);
  return format("[{}]", text);
}

void viewDefinition(Machine& m, Snapshot& snapshot) {
  Compiler& compiler = m.compiler;
  const Definition& definition = compiler.current();
  snapshot.definition = definition.word->serial;
  snapshot.name = labelOf(m, toCell(definition.word));
  for (std::size_t i = 0; i < compiler.slots.size(); ++i)
    snapshot.slots.push_back(compiler.slots[i]);
  for (const LocalName& local : definition.locals.all())
    snapshot.locals.push_back(drawable(local.name));
  snapshot.relocations = viewRelocations(m);
  snapshot.frames = viewStack(compiler.control.size(), [&](std::size_t height) {
    return frameText(compiler.control, compiler.control.data()[height]);
  });
}

} // namespace

std::size_t StackView::shared(const StackView& other) const {
  const std::size_t most = std::min(depth, other.depth);
  std::size_t height = std::min(most, std::max(hidden(), other.hidden()));
  while (height < most && top[height - hidden()] == other.top[height - other.hidden()])
    ++height;
  return height;
}

std::vector<std::string> StackView::from(std::size_t height) const {
  std::vector<std::string> items;
  if (height < hidden())
    items.emplace_back("…");
  items.insert(items.end(), top.begin() + static_cast<std::ptrdiff_t>(std::max(height, hidden()) - hidden()),
               top.end());
  return items;
}

StackView viewRelocations(const Machine& m) {
  const RelocationStack& relocations = m.compiler.relocations;
  return viewStack(relocations.size(),
                   [&](std::size_t height) { return std::to_string(relocations.data()[height]); });
}

Snapshot takeSnapshot(Machine& m, const InputView* since) {
  Snapshot snapshot;
  snapshot.input = viewInput(m, since);
  snapshot.parser = labelOf(m, m.user().parser);
  snapshot.open = m.compiler.openCount();
  if (snapshot.open != 0)
    viewDefinition(m, snapshot);
  const Stacks& stacks = m.stacks();
  snapshot.data = viewStack(std::max<Cell>(stacks.depth(), 0), [&](std::size_t height) {
    return numberLabel(m, *(stacks.dataBase() - 1 - height));
  });
  snapshot.floats = viewStack(std::max<Cell>(stacks.floatDepth(), 0), [&](std::size_t height) {
    return floatLabel(*(stacks.floatBase() - 1 - height));
  });
  snapshot.memp = toCell(m.code.memp());
  snapshot.here = m.memory.data.here();
  snapshot.nextSerial = m.dictionary.nextSerial();
  return snapshot;
}

bool slotChanged(const Snapshot& before, const Snapshot& after, std::size_t index) {
  // A definition that an inner one has covered is as it was left.
  if (before.definition != after.definition)
    return after.open >= before.open;
  return index >= before.slots.size() || before.slots[index].value != after.slots[index].value ||
         before.slots[index].kind != after.slots[index].kind;
}

} // namespace boreal
