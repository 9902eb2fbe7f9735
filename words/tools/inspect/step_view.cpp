#include "words/tools/inspect/step_view.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/labels.hpp"
#include "words/tools/drawing/screen.hpp"
#include "words/tools/inspect/stepping_code.hpp"

#include <bit>

namespace boreal {
namespace {

constexpr Cell itemsInAStep = 32;
constexpr std::size_t linesInView = 9;
constexpr std::size_t dataWidth = 26;
constexpr std::size_t returnWidth = 20;
constexpr std::size_t nextWidth = pictureWidth - 1 - dataWidth - returnWidth - 4;

template <class T, class Label>
Items itemsOf(const T* top, Cell depth, Label label) {
  Items items{static_cast<std::size_t>(std::max<Cell>(depth, 0)), {}};
  for (Cell i = std::min(depth, itemsInAStep); i-- > 0;)
    items.top.push_back(label(top[i]));
  return items;
}

Items dataOf(Machine& m) {
  return itemsOf(m.stacks().sp, m.stacks().depth(), [&](Cell value) { return numberLabel(m, value); });
}

Items floatsOf(Machine& m) { return itemsOf(m.stacks().fp, m.stacks().floatDepth(), floatLabel); }

/// As many of the top items as fit.
std::string fitted(const Items& items, std::size_t width) {
  std::string text;
  std::size_t shown = 0;
  for (auto item = items.top.rbegin(); item != items.top.rend(); ++item, ++shown) {
    const std::string longer = text.empty() ? clipped(*item, width - 2) : format("{} {}", *item, text);
    if (widthOf(longer) + (shown + 1 < items.depth ? 2 : 0) > width)
      break;
    text = longer;
  }
  return shown < items.depth ? "… " + text : text;
}

std::string columns(std::string_view data, std::string_view returns, std::string_view next) {
  return padded(data, dataWidth + 2) + padded(returns, returnWidth + 2) + clipped(next, nextWidth);
}

Items localsOf(Machine& m, const SteppingCode& code, std::size_t slot) {
  const Xt floatType = m.dictionary.findIn("float-local", Dictionary::internals);
  Items items;
  for (const LocalName& local : code.locals) {
    const Cell* cells = m.stacks().lp + local.offset;
    if (local.slot >= slot || local.size == 0 || local.size > 2 ||
        !m.stacks().locals().contains(toCell(cells), local.size * sizeof(Cell)))
      continue;
    const std::string value =
        floatType != nullptr && local.type == floatType->body ? floatLabel(std::bit_cast<Float>(*cells))
        : local.size == 2 ? format("{},{}", numberLabel(m, cells[1]), numberLabel(m, *cells))
                          : numberLabel(m, *cells);
    items.top.push_back(format("{}={}", drawable(squeezed(local.name)), value));
  }
  items.depth = items.top.size();
  return items;
}

} // namespace

std::string traceHeading() { return styled(Style::Faint, columns("stack", "return stack", "next")); }

std::string traceLine(Machine& machine, const Items& returns, std::string_view next) {
  const Items floats = floatsOf(machine);
  const std::string floatText = floats.depth == 0 ? "" : "F: " + fitted(floats, dataWidth / 2);
  const std::string data =
      fitted(dataOf(machine), dataWidth - (floatText.empty() ? 0 : widthOf(floatText) + 1));
  return columns(squeezed(format("{} {}", data, floatText)), fitted(returns, returnWidth), next);
}

Picture drawStop(Machine& machine, const SteppingCode& code, const Stop& stop, const Items& returns) {
  Tokens tokens = code.source.tokens;
  for (Token& token : tokens)
    token.text = clipped(drawable(token.text), pictureWidth / 2);
  const Listing listing = layOut(clipped(drawable(code.source.head), rowWidth), tokens, stop.token);
  const std::size_t count = std::min(listing.lines.size(), linesInView);
  const std::size_t first =
      std::min(listing.markedLine - std::min(listing.markedLine, count / 2), listing.lines.size() - count);

  const std::string heading = format("── {} ", styled(Style::Strong, code.title));
  Picture picture{heading + repeated("─", pictureWidth - 1 - widthOf(heading))};
  std::ranges::copy(std::span(listing.lines).subspan(first, count), std::back_inserter(picture));
  const auto addItems = [&](std::string_view label, const Items& items, bool always) {
    if (always || items.depth != 0)
      addRow(picture, label, false,
             {items.depth == 0 ? styled(Style::Faint, "empty") : fitted(items, rowWidth)});
  };
  addItems("stack", dataOf(machine), true);
  addItems("floats", floatsOf(machine), false);
  addItems("return", returns, true);
  addItems("locals", localsOf(machine, code, tokens[stop.token].first), false);
  picture.push_back(
      styled(Style::Faint, "  space: over   i: into   o: out   c: continue   a: print all   q: quit"));
  return picture;
}

/// The return address of a word in C++ leads to its slot, even if the caller was inlined or translated.
void writeTracePoint(Machine& machine) {
  const Stacks& stacks = machine.stacks();
  const CellNote* note =
      stacks.rp < stacks.returnBase() ? machine.code.noteAt(*stacks.rp - Cell{sizeof(Cell)}) : nullptr;
  const std::vector<Site> sites = machine.archive.sites(note == nullptr ? Origin::None : note->origin);
  const bool compiled =
      !sites.empty() && sites.front().running != nullptr && sites.front().running->name() == "~~";

  std::string line =
      drawable(machine.sourceFiles.describe(compiled ? sites.front().position : machine.input().position()));
  if (compiled && sites.front().word->nameLength != 0)
    line += format(": in {}", labelOf(machine, toCell(sites.front().word)));
  const Items data = dataOf(machine);
  line += format(": <{}> {}", data.depth, fitted(data, rowWidth));
  if (const Items floats = floatsOf(machine); floats.depth != 0)
    line += format("{}F: <{}> {}", data.depth == 0 ? "" : " ", floats.depth, fitted(floats, rowWidth));
  Screen(machine).write(Picture{line});
}

} // namespace boreal
