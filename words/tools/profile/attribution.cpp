#include "words/tools/profile/attribution.hpp"

#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

/// The index of what runs when no word does.
constexpr std::uint32_t outerLoop = 0;

} // namespace

Attribution::Attribution(Machine& machine)
    : dictionary_(machine.dictionary), code_(machine.code), archive_(machine.archive),
      files_(machine.sourceFiles), words_{{nullptr, 0, "(interpreter)", ""}} {}

std::uint32_t Attribution::indexOf(Xt word) {
  const auto [known, isNew] = bySerial_.try_emplace(word->serial, static_cast<std::uint32_t>(words_.size()));
  if (isNew) {
    const Position position = dictionary_.notes(word).position;
    const std::string place =
        position.line == 0 ? "" : format("{}:{}", files_[position.file].name, position.line);
    words_.push_back(
        {word, word->serial,
         drawable(word->nameLength != 0 ? word->name() : format("({})", place.substr(place.rfind('/') + 1))),
         drawable(place)});
  }
  return known->second;
}

const std::vector<Attribution::Step>& Attribution::stepsAt(CodeAddress address) {
  const auto [known, isNew] = steps_.try_emplace(address);
  const auto isBoot = [this](Xt word) { return word->serial < dictionary_.firstUserSerial; };
  const CellNote* note = isNew ? code_.noteAt(toCell(address)) : nullptr;
  if (note == nullptr)
    return known->second;
  // The counter at the head of a loop stands for the code behind it.
  if (note->handler == handlerOf(Op::Hot))
    note = code_.noteAt(toCell(address + 1));
  for (const Site& site : archive_.sites(note->origin)) {
    if (!dictionary_.isLive(toCell(site.word)))
      continue;
    // A C function is no colon definition, and so would have no row of its own either.
    const bool callsOut = dictionary_.isLive(toCell(site.running)) &&
                          (site.running->kind == WordKind::Host ||
                           (isBoot(site.running) && site.running->kind == WordKind::Colon));
    known->second.push_back({indexOf(site.word), isBoot(site.word), callsOut ? indexOf(site.running) : none});
  }
  return known->second;
}

/// The boot words count as one step, the one that the program took. If that was inlined, it counts as a
/// primitive does: as part of its caller.
void Attribution::resolve(std::span<const CodeAddress> trace, std::size_t inOnePiece, Sample& sample) {
  if (std::exchange(stepsSerial_, dictionary_.nextSerial()) != dictionary_.nextSerial())
    steps_.clear();
  std::vector<std::uint32_t>& words = sample.words;
  words.clear();
  std::uint32_t outermostBoot = none;
  sample.owner = none;
  for (std::size_t i = 0; i < trace.size(); ++i) {
    for (const Step& step : stepsAt(trace[i])) {
      if (step.isBoot) {
        outermostBoot = step.word;
        continue;
      }
      if (const std::uint32_t leaf = step.callee != none ? step.callee : outermostBoot;
          words.empty() && i >= inOnePiece && leaf != none)
        words.push_back(leaf);
      words.push_back(step.word);
      if (i < inOnePiece)
        sample.owner = step.word;
    }
  }
  if (words.empty())
    words.push_back(outermostBoot != none ? outermostBoot : outerLoop);
  if (sample.owner == none)
    sample.owner = words.front();
  std::ranges::reverse(words);
}

} // namespace boreal
