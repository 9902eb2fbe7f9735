#include "words/tools/explain/narration.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

using Phrases = std::vector<std::string>;

constexpr std::size_t longestQuote = 40;
constexpr std::size_t mostOfAKind = 3;

std::string code(std::string_view text) { return styled(Style::Code, clipped(text, longestQuote)); }

std::string joined(const Phrases& items) {
  std::string text;
  for (const std::string& item : items)
    text += (text.empty() ? "" : " ") + item;
  return clipped(text, longestQuote);
}

std::string appended(const Machine& m, const Snapshot& after, std::size_t first) {
  Phrases labels;
  for (std::size_t i = first; i < std::min(after.slots.size(), first + longestQuote); ++i)
    labels.push_back(labelOf(m, after.slots, i));
  return code(joined(labels));
}

void describeSlots(Phrases& phrases, const Machine& m, const Snapshot& before, const Snapshot& after) {
  const std::size_t old = before.definition == after.definition ? before.slots.size() : 0;
  if (after.slots.size() > old)
    phrases.push_back(format("appended {} to :S", appended(m, after, old)));
  std::size_t count = 0;
  for (std::size_t i = 0; i < std::min(old, after.slots.size()); ++i) {
    if (!slotChanged(before, after, i) || ++count > mostOfAKind)
      continue;
    const std::string now = labelOf(m, after.slots, i);
    if (before.slots[i].kind == SlotKind::Address && before.slots[i].value == Slot::hole)
      phrases.push_back(format("filled the hole in slot {} with {}", i, now));
    else
      phrases.push_back(
          format("overwrote {} in slot {} with {}", code(labelOf(m, before.slots, i)), i, code(now)));
  }
  if (count > mostOfAKind)
    phrases.push_back(format("changed {}", counted(count - mostOfAKind, "more slot")));
  if (before.definition == after.definition && after.locals.size() > before.locals.size()) {
    const Phrases fresh(after.locals.begin() + std::ssize(before.locals), after.locals.end());
    phrases.push_back(format("declared the local{} {}", fresh.size() == 1 ? "" : "s", code(joined(fresh))));
  }
}

void describeFrames(Phrases& phrases, const StackView& before, const StackView& after) {
  const std::size_t shared = after.shared(before);
  const Phrases gone = before.from(shared);
  const Phrases come = after.from(shared);
  if (!gone.empty() && !come.empty())
    phrases.push_back(format("replaced {} on CS with {}", joined(gone), joined(come)));
  else if (!come.empty())
    phrases.push_back(format("pushed {} on CS", joined(come)));
  else if (!gone.empty())
    phrases.push_back(format("popped {} from CS", joined(gone)));
}

void describeStack(Phrases& phrases, const StackView& before, const StackView& after, std::string_view name) {
  const std::size_t shared = after.shared(before);
  const std::string gone = joined(before.from(shared));
  const std::string come = joined(after.from(shared));
  if (before.depth > shared && after.depth > shared)
    phrases.push_back(format("replaced {} on the {} with {}", gone, name, come));
  else if (after.depth > shared)
    phrases.push_back(format("pushed {} on the {}", come, name));
  else if (before.depth > shared)
    phrases.push_back(format("took {} from the {}", gone, name));
}

void describeDictionary(Phrases& phrases, const Machine& m, const Snapshot& before, const Snapshot& after) {
  const UCell oldest = after.open < before.open ? before.definition : before.nextSerial;
  Phrases names;
  const auto& words = m.dictionary.words();
  for (auto word = words.rbegin(); word != words.rend() && (*word)->serial >= oldest; ++word)
    if ((*word)->revealed && (*word)->nameLength != 0 && names.size() < longestQuote)
      names.insert(names.begin(), drawable((*word)->name()));
  if (!names.empty())
    phrases.push_back(format("entered {} in the dictionary", code(joined(names))));
  else if (after.open < before.open)
    phrases.emplace_back("closed the nameless definition");
  if (after.here != before.here)
    phrases.push_back(format("moved HERE by {}", after.here - before.here));
}

/// What the word has parsed for itself.
void describeInput(Phrases& phrases, const Reading& reading, const InputView& before,
                   const InputView& after) {
  if (!after.sameLine(before) || after.offset < before.offset) {
    phrases.emplace_back(after.sameLine(before) ? "moved IP back" : "read on into a later line");
  } else if (after.first + reading.length < after.next) {
    const std::size_t first = after.first + reading.length;
    const std::string text = squeezed(drawable(after.text.substr(first, after.next - first)));
    if (!text.empty())
      phrases.push_back(format("read {} from the {}", code(text), after.kind));
  }
}

std::string_view kindOfLiteral(const Machine& m, std::string_view token) {
  if (token.starts_with('"'))
    return "starts a text (REC-STRING)";
  return m.user().base == 10 && parseFloat(token, FloatSyntax::Literal) ? "a float (REC-FLOAT)"
                                                                        : "a number (REC-NUMBER)";
}

} // namespace

Reading readingOf(Machine& m, std::string_view token) {
  using enum Reading::Kind;
  const Cell parser = m.user().parser;
  const bool compiling = parser == toCell(m.interpreter.compileXt);
  const Xt word = m.interpreter.findName(token);
  Reading reading{Run, clipped(drawable(token), longestQuote), token.size(), labelOf(m, parser)};
  if (!compiling && parser != toCell(m.interpreter.interpretXt))
    reading.kind = OwnParser;
  else if (m.compiler.openCount() != 0 && m.compiler.current().locals.find(token) != nullptr)
    reading.kind = Local;
  else if (word == nullptr)
    reading.kind = compiling ? CompiledLiteral : Pushed;
  else if (compiling)
    reading.kind = word->immediate ? Immediate : Compiled;
  return reading;
}

std::string describeAction(const Reading& reading) {
  const std::string token = code(reading.token);
  switch (reading.kind) {
  case Reading::Kind::Immediate: return format("{} is immediate, so {} ran it", token, reading.parser);
  case Reading::Kind::OwnParser:
    return format("PARSE held {}, so that word got the token {}", code(reading.parser), token);
  default: return format("{} ran {}", reading.parser, token);
  }
}

Phrases describeChanges(const Machine& m, const Snapshot& before, const Snapshot& after) {
  Phrases phrases;
  if (after.open > before.open)
    phrases.emplace_back("opened a definition");
  if (after.open >= before.open && after.open != 0) {
    describeSlots(phrases, m, before, after);
    describeFrames(phrases, before.frames, after.frames);
  }
  describeDictionary(phrases, m, before, after);
  if (after.open < before.open && after.open != 0)
    phrases.push_back(
        format("went back to {}, which now has {}", after.name, counted(after.slots.size(), "slot")));
  describeStack(phrases, before.data, after.data, "stack");
  describeStack(phrases, before.floats, after.floats, "float stack");
  if (after.parser != before.parser)
    phrases.push_back(format("stored {} in PARSE", after.parser));
  return phrases;
}

std::string listed(const Phrases& phrases) {
  std::string text;
  for (const std::string& phrase : phrases)
    text += (text.empty() ? "" : &phrase == &phrases.back() ? " and " : ", ") + phrase;
  return text;
}

std::string narrate(const Machine& m, const Reading& reading, const Snapshot& before, const Snapshot& after) {
  const Phrases changes = describeChanges(m, before, after);
  const std::string token = code(reading.token);
  const Xt recognizer = m.interpreter.recognizer();
  const bool isWord = reading.kind != Reading::Kind::Pushed && reading.kind != Reading::Kind::CompiledLiteral;
  if (reading.isOver && recognizer != nullptr && !(isWord && recognizer->name() == "REC-NAME"))
    return format("The recognizer {} took {}, and {} {}.", code(labelOf(m, toCell(recognizer))), token,
                  reading.parser, changes.empty() ? "acted on it" : listed(changes));
  switch (reading.kind) {
  case Reading::Kind::Compiled:
    return format("{} is not immediate, so {} {}.", token, reading.parser, listed(changes));
  case Reading::Kind::Local:
    return format("{} is a local, so {} {}.", token, reading.parser, listed(changes));
  case Reading::Kind::Pushed:
  case Reading::Kind::CompiledLiteral:
    return format("{} is no word but {}, so {} {}.", token, kindOfLiteral(m, reading.token), reading.parser,
                  listed(changes));
  default:
    Phrases phrases;
    describeInput(phrases, reading, before.input, after.input);
    phrases.insert(phrases.end(), changes.begin(), changes.end());
    return describeAction(reading) + (phrases.empty() ? "." : format(": it {}.", listed(phrases)));
  }
}

} // namespace boreal
