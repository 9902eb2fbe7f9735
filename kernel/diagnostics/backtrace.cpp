#include "kernel/diagnostics/backtrace.hpp"

namespace boreal {
namespace {

constexpr std::size_t innerShown = 12;
constexpr std::size_t outerShown = 4;

std::string nameOf(Xt word) { return word->nameLength == 0 ? "a nameless word" : std::string(word->name()); }

} // namespace

std::vector<Note> backtraceOf(const CodeSpace& code, const Archive& archive, const Dictionary& dictionary,
                              const SourceFiles& files, std::span<const CodeAddress> trace) {
  struct Call {
    Site site;
    bool repeated = false;
  };
  std::vector<Call> calls;
  for (const CodeAddress address : trace) {
    const CellNote* cell = code.noteAt(toCell(address));
    for (const Site& site : archive.sites(cell == nullptr ? Origin::None : cell->origin)) {
      if (site.word->serial < dictionary.firstUserSerial || isOfLibrary(files[site.position.file]))
        continue;
      const auto known = std::ranges::find_if(calls, [&site](const Call& call) {
        return call.site.word == site.word && call.site.position == site.position;
      });
      if (known == calls.end())
        calls.push_back({site});
      else
        known->repeated = true;
    }
  }

  std::vector<Note> notes;
  notes.reserve(calls.size());
  for (const auto& [site, repeated] : calls)
    notes.push_back({format("{} {}{}", notes.empty() ? "in" : "called from", nameOf(site.word),
                            repeated ? ", recursively" : ""),
                     site.position});
  if (notes.size() > innerShown + outerShown + 1) {
    notes[innerShown].text +=
        format(", and {} calls that are not shown", notes.size() - innerShown - outerShown - 1);
    notes.erase(notes.begin() + innerShown + 1, notes.end() - outerShown);
  }
  return notes;
}

} // namespace boreal
