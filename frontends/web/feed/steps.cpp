// The steps of EXPLAIN, for the page's picture.

#include "frontends/web/feed/events.hpp"
#include "kernel/base/unicode.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

constexpr std::size_t bytesOnRing = 40;
constexpr std::size_t slotsOnPage = 200;

nlohmann::json stackJson(const StackView& before, const StackView& after) {
  return {{"depth", after.depth},
          {"top", after.top},
          {"kept", after.shared(before)},
          {"changed", before != after}};
}

nlohmann::json textJson(const std::string& before, const std::string& after) {
  return {{"text", after}, {"changed", before != after}};
}

/// A small ring whole, and of a large one the part of the line round IP, which moves on in jumps.
nlohmann::json inputJson(const InputView& input) {
  const bool whole = !input.ring.empty();
  constexpr std::size_t jump = bytesOnRing / 2;
  const std::size_t start = input.next < bytesOnRing ? 0 : (input.next - bytesOnRing + jump) / jump * jump;
  nlohmann::json bytes = nlohmann::json::array();
  for (std::size_t i = 0; i < (whole ? input.ringSize : bytesOnRing); ++i) {
    const std::size_t index = whole ? (i + input.ringSize - input.address) % input.ringSize : start + i;
    const bool inLine = index < input.text.size();
    const std::string_view rest = inLine  ? std::string_view(input.text).substr(index)
                                  : whole ? std::string_view(input.ring).substr(i)
                                          : " ";
    bytes.push_back(
        {{"address", input.addressOf(index)},
         {"text", isContinuation(rest[0]) ? "…" : drawable(rest.substr(0, decodeUtf8(rest).length))},
         {"state", !inLine               ? "outside"
                   : index < input.first ? "past"
                   : index < input.next  ? "read"
                                         : "ahead"}});
  }
  return {{"kind", input.kind},
          {"size", input.ringSize},
          {"ip", input.addressOf(input.next)},
          {"bytes", std::move(bytes)}};
}

nlohmann::json slotsJson(const Machine& m, const Snapshot& before, const Snapshot& after) {
  nlohmann::json slots = nlohmann::json::array();
  for (std::size_t i = after.slots.size() - std::min(after.slots.size(), slotsOnPage); i < after.slots.size();
       ++i) {
    const Slot& slot = after.slots[i];
    const bool isJump = slot.kind == SlotKind::Address && slot.value != Slot::hole;
    slots.push_back({{"index", i},
                     {"text", labelOf(m, after.slots, i)},
                     {"kind", slot.kind == SlotKind::Word     ? "word"
                              : slot.kind == SlotKind::Number ? "number"
                              : isJump                        ? "relative"
                                                              : "hole"},
                     {"target", isJump ? nlohmann::json(slot.value) : nlohmann::json()},
                     {"changed", slotChanged(before, after, i)}});
  }
  return slots;
}

nlohmann::json viewJson(const Machine& m, const MachineChange& change) {
  const auto& [before, after] = change;
  nlohmann::json definition = {{"name", textJson(before.name, after.name)},
                               {"slots", slotsJson(m, before, after)},
                               {"relocations", stackJson(before.relocations, after.relocations)},
                               {"frames", stackJson(before.frames, after.frames)}};
  const auto level = [](const Snapshot& snapshot) { return std::to_string(snapshot.skipping.value_or(0)); };
  return {{"kind", "machine"},
          {"wasOpen", before.open != 0},
          {"input", inputJson(after.input)},
          {"parser", textJson(before.parser, after.parser)},
          {"level", after.skipping ? textJson(level(before), level(after)) : nlohmann::json()},
          {"definition", after.open != 0 ? std::move(definition) : nlohmann::json()},
          {"stack", stackJson(before.data, after.data)},
          {"floats", stackJson(before.floats, after.floats)},
          {"memp", textJson(addressText(before.memp), addressText(after.memp))}};
}

nlohmann::json viewJson(const Machine& /*m*/, const CodeComparison& comparison) {
  nlohmann::json rows = nlohmann::json::array();
  for (const auto& [before, after, differs] : comparison.rows)
    rows.push_back({{"before", before.text},
                    {"after", after.text},
                    {"joined", after.bracket != " "},
                    {"opens", after.bracket == "┌"},
                    {"differs", differs}});
  return {{"kind", "optimiser"}, {"rows", std::move(rows)}};
}

nlohmann::json viewJson(const Machine& /*m*/, const LinkView* link) {
  const bool popped = link->stage == LinkView::Stage::Relocated;
  const bool linked = link->stage == LinkView::Stage::Linked;
  const std::size_t count = std::min(link->cells.size(), slotsOnPage);
  const std::size_t first =
      std::min(link->focus - std::min(link->focus, count / 2), link->cells.size() - count);
  nlohmann::json cells = nlohmann::json::array();
  for (std::size_t i = first; i < first + count; ++i) {
    const LinkView::Entry& cell = link->cells[i];
    const bool isAbsolute = cell.target && !cell.isRelative;
    cells.push_back({{"index", i},
                     {"address", addressText(link->addressOf(static_cast<Cell>(i)))},
                     {"text", !cell.target ? cell.text
                              : isAbsolute ? addressText(link->addressOf(*cell.target))
                                           : std::to_string(*cell.target)},
                     {"kind", isAbsolute                 ? "absolute"
                              : cell.target              ? "relative"
                              : cell.isOperand || i == 0 ? "number"
                                                         : "word"},
                     {"target", cell.target ? nlohmann::json(*cell.target) : nlohmann::json()},
                     {"changed", popped && i == link->focus}});
  }
  nlohmann::json relocations = stackJson(popped ? link->relocations : StackView{}, link->relocations);
  if (popped)
    relocations["changed"] = true;
  return {{"kind", "link"},
          {"base", link->baseName()},
          {"cells", std::move(cells)},
          {"relocations", relocations},
          // MEMP counts as moved only when the code is ready.
          {"memp", textJson(addressText(link->isScratch ? link->memp : link->base),
                            addressText(link->isScratch || linked ? link->memp : link->base))}};
}

} // namespace

nlohmann::json stepEvent(const Machine& machine, const ExplainStep& step) {
  return {{"type", "step"},
          {"title", step.title},
          {"sentences", step.sentences},
          {"view", std::visit([&](const auto& view) { return viewJson(machine, view); }, step.view)}};
}

} // namespace boreal
