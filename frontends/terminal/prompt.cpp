#include "frontends/terminal/prompt.hpp"

#include "kernel/machine/machine.hpp"

#include <charconv>
#include <cmath>

namespace boreal {
namespace {

constexpr std::size_t mostCells = 6;
constexpr std::size_t mostFloats = 3;
constexpr std::size_t mostFrames = 8;

/// The top items of a stack, the top one last, with a space before each. One is shown however wide it is.
std::string topItems(std::size_t depth, std::size_t most, std::size_t width,
                     const std::function<std::string(std::size_t)>& itemAt) {
  std::string text;
  std::size_t shown = 0;
  for (; shown < std::min(depth, most); ++shown) {
    const std::string item = " " + itemAt(shown);
    if (shown > 0 && text.size() + item.size() > width)
      break;
    text.insert(0, item);
  }
  return shown < depth ? " ..." + text : text;
}

std::string cellText(Cell value, Cell base) {
  std::array<char, 65> digits{};
  const int radix = base >= 2 && base <= 36 ? static_cast<int>(base) : 10;
  std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value, radix).ptr);
  std::ranges::transform(text, text.begin(), toUpper);
  return text;
}

/// With an exponent, so that it could be typed back.
std::string floatText(Float value) {
  const std::string text = format("{}", value);
  return std::isfinite(value) && text.find('e') == std::string::npos ? text + "e0" : text;
}

std::string stacksInBrief(Machine& m, std::size_t width) {
  const Stacks& stacks = m.stacks();
  std::string text;
  if (const Cell depth = stacks.depth(); depth > 0)
    text += format(" <{}>", depth) + topItems(depth, mostCells, width, [&](std::size_t i) {
              return cellText(stacks.sp[i], m.user().base);
            });
  if (const Cell depth = stacks.floatDepth(); depth > 0)
    text += format(" F:<{}>", depth) + topItems(depth, mostFloats, width - std::min(width, text.size()),
                                                [&](std::size_t i) { return floatText(stacks.fp[i]); });
  return text;
}

std::string openStructures(const ControlStack& control, std::size_t width) {
  // The definition's own frame goes without saying.
  const bool hasBottom = control.size() != 0 && control.at(control.size() - 1).kind == 0;
  const std::string names =
      topItems(control.size() - (hasBottom ? 1 : 0), mostFrames, width,
               [&](std::size_t i) { return std::string(control.kindOf(control.at(i)).name); });
  return names.empty() ? "" : format(" ({})", names.substr(1));
}

std::string statusWithin(Machine& machine, std::size_t columns) {
  constexpr std::size_t fixedText = 20;
  const std::size_t width = columns - std::min(columns, fixedText);
  if (machine.compiler.openCount() != 0 || machine.user().state != 0)
    return " compiled" + openStructures(machine.compiler.control, width);
  return machine.memory.settings().showStack != 0 ? " ok" + stacksInBrief(machine, width) : " ok";
}

bool recognizes(Machine& m, std::string_view name) {
  Cell word = 0;
  const bool answered = m.engine.attempt([&] {
    m.pushTransient(name);
    m.engine.execute(m.dictionary.checked(m.memory.settings().nameRecognizer));
    word = m.pop();
  });
  m.stacks().clear();
  return answered && word != 0;
}

} // namespace

void reviveRecognizers(Machine& machine, const ForthError& error) {
  const Settings& settings = machine.memory.settings();
  const Dictionary& dictionary = machine.dictionary;
  if (!dictionary.isLive(settings.recognizer) || !dictionary.isLive(settings.usualRecognizers))
    return;
  // The sequence's body points at its items, and those that it started with lie right behind it.
  Cell& action = *toPointer<Cell>(dictionary.checked(settings.recognizer)->body);
  Cell& items = *toPointer<Cell>(dictionary.checked(settings.usualRecognizers)->body);
  const Cell firstItems = toCell(&items + 1);
  // A name that Forth does not know either may be a slip in a language of the program's own.
  const bool isSlip = !error.unknownName.empty() && dictionary.find(error.unknownName) == nullptr &&
                      !machine.interpreter.readInteger(error.unknownName);
  if ((action == settings.usualRecognizers && items == firstItems) || isSlip || recognizes(machine, "BYE"))
    return;
  action = settings.usualRecognizers;
  machine.memory.heap.free(std::exchange(items, firstItems));
  machine.reporter.writeOnFreshLine(
      "  the usual recognizers are back: those in force did not even know BYE\n");
}

std::string promptStatus(Machine& machine) {
  const auto columns = static_cast<std::size_t>(machine.console().size().columns);
  const std::size_t used = machine.output().column() % columns;
  std::string status = statusWithin(machine, columns);
  // The edge of the window must not cut a number in two.
  return used != 0 && used + status.size() > columns ? '\n' + status : status;
}

} // namespace boreal
