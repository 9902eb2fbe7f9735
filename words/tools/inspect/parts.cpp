#include "words/tools/inspect/parts.hpp"

#include "kernel/machine/machine.hpp"

namespace boreal {

const Record& recordOf(const Machine& machine, Xt word) {
  return machine.archive.record(machine.dictionary.notes(word).record);
}

Parts partsFrom(const Machine& machine, Xt word) {
  const Dictionary& dictionary = machine.dictionary;
  const Record& record = recordOf(machine, word);
  Parts parts = findParts(machine.archive, record, dictionary);
  // The parts got their headers at the semicolon, the last part first.
  const auto& words = dictionary.words();
  auto later = std::ranges::upper_bound(words, record.word->serial, {}, &Word::serial);
  for (std::size_t i = parts.size(); --i > 0; ++later) {
    later = std::find_if(later, words.end(), [&](Xt other) {
      return other->kind == WordKind::Colon &&
             dictionary.notes(other).record == dictionary.notes(word).record;
    });
    if (later == words.end())
      fail(Throw::InvalidName, "the code after the DOES> of {} has been forgotten", word->name());
    parts[i].word = *later;
  }
  parts.erase(parts.begin(), std::ranges::find(parts, word, &Part::word));
  if (parts.empty())
    fail(Throw::InvalidName, "this xt stands for no definition");
  return parts;
}

} // namespace boreal
