#include "tests/inspect/round_trip.hpp"

#include "words/tools/inspect/parts.hpp"
#include "words/tools/inspect/see.hpp"

namespace boreal::test {
namespace {

std::string_view textAt(const Machine& m, Cell counted) {
  return m.memory.text(counted + Cell{sizeof(Cell)}, m.memory.fetch(counted));
}

bool isQuotation(const Machine& m, Cell value) {
  return m.dictionary.isLive(value) && toPointer<const Word>(value)->kind == WordKind::Colon &&
         toPointer<const Word>(value)->nameLength == 0;
}

/// Strings and quotations are made anew, so they are compared by what they hold.
std::string difference(const Machine& m, Xt original, Xt copy) {
  const Record& was = recordOf(m, original);
  const Record& is = recordOf(m, copy);
  const std::size_t first = partsFrom(m, original).front().first;
  if (was.slotCount - first != is.slotCount)
    return format("{} slots became {}", was.slotCount - first, is.slotCount);
  for (std::size_t i = 0; i < is.slotCount; ++i) {
    const Slot& old = m.archive.slot(was, first + i);
    const Slot& now = m.archive.slot(is, i);
    const auto isString = [&] {
      return m.archive.slot(is, i + 1).value ==
             toCell(m.compiler.primitiveWords[static_cast<std::size_t>(Op::String)]);
    };
    bool same = old.value == now.value;
    if (old.kind == SlotKind::Address)
      same = old.value == now.value + static_cast<Cell>(first);
    else if (old.kind == SlotKind::Word)
      same = old.word() == original ? now.word() == copy : same;
    else if (!same && isQuotation(m, old.value) && isQuotation(m, now.value))
      same = difference(m, old.word(), now.word()).empty();
    else if (!same && isString())
      same = textAt(m, old.value) == textAt(m, now.value);
    if (!same || old.kind != now.kind)
      return format("slot {} differs", i);
  }
  return {};
}

} // namespace

std::string roundTripFault(Machine& m, Xt word) {
  const std::string text = sourceFor(m, word);
  const UCell serial = m.dictionary.nextSerial();
  const WordlistId current = std::exchange(m.dictionary.current, m.dictionary.addWordlist());
  const auto order = m.dictionary.order;
  m.stacks().clear();
  std::string fault;
  try {
    m.loader.includeText("see", text, false);
    const Xt copy = colonWords(m, serial).at(0);
    fault = difference(m, word, copy);
    if (copy->name() != word->name() || copy->immediate != word->immediate ||
        copy->compileOnly != word->compileOnly)
      fault = "the header differs";
    if (m.dictionary.order != order)
      fault = "the search order is not put back";
  } catch (const ForthError& error) {
    fault = format("error {}: {}{}", error.code, error.message, error.unknownName);
    m.interpreter.quit();
  }
  m.dictionary.current = current;
  m.dictionary.order = order;
  return fault.empty() ? fault : format("{}\n{}", fault, text);
}

std::vector<Xt> colonWords(const Machine& m, UCell serial) {
  const auto& all = m.dictionary.words();
  std::vector<Xt> words;
  std::copy_if(std::ranges::lower_bound(all, serial, {}, &Word::serial), all.end(), std::back_inserter(words),
               [](Xt word) { return word->kind == WordKind::Colon; });
  return words;
}

} // namespace boreal::test
