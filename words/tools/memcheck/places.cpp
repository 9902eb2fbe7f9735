#include "words/tools/memcheck/places.hpp"

#include "kernel/diagnostics/backtrace.hpp"

namespace boreal::memcheck {
namespace {

/// So many cells of the return stack are searched for the place, and then for its caller.
constexpr std::ptrdiff_t placeReach = 1024;
constexpr std::ptrdiff_t callerReach = 16;

} // namespace

Trail Places::here() {
  if (std::exchange(drops_, m_.code.drops()) != m_.code.drops())
    recent_ = {};
  const Stacks& stacks = m_.stacks();
  Trail trail;
  std::ptrdiff_t left = placeReach;
  for (const Cell* cell = stacks.rp; cell < stacks.returnBase() && left-- > 0; ++cell) {
    // What lies beyond has only started the interpreter, whose line says more.
    if (m_.engine.returnsToKernel(*cell))
      break;
    const std::uint32_t place = m_.code.contains(*cell) ? placeBefore(*cell) : 0;
    if (place == 0)
      continue;
    if (trail.place != 0)
      return {trail.place, place};
    trail.place = place;
    left = callerReach;
  }
  return trail.place != 0 ? trail : Trail{placeInInput()};
}

std::uint32_t Places::placeBefore(Cell returnAddress) {
  Recent& recent = recent_[static_cast<UCell>(returnAddress) / sizeof(Cell) % recent_.size()];
  if (recent.address != returnAddress) {
    const std::array trace{toPointer<const CodeCell>(returnAddress) - 1};
    recent = {returnAddress,
              m_.code.isInstruction(returnAddress)
                  ? numberOf(backtraceOf(m_.code, m_.archive, m_.dictionary, m_.sourceFiles, trace))
                  : 0};
  }
  return recent.place;
}

std::uint32_t Places::placeInInput() {
  Input& input = m_.input();
  for (std::size_t depth = input.depth(); depth-- > 0;) {
    const Source& source = input.at(depth);
    if (source.hasLines() && source.line != 0 && !isOfLibrary(m_.sourceFiles[source.file])) {
      input.keepLine();
      return numberOf({{"here", Input::positionIn(source)}});
    }
  }
  return 0;
}

std::uint32_t Places::numberOf(std::vector<Note> calls) {
  if (calls.empty())
    return 0;
  std::string key;
  for (const Note& call : calls)
    key.append(reinterpret_cast<const char*>(&call.position), sizeof call.position).append(call.text);
  if (const auto known = numbers_.find(key); known != numbers_.end())
    return known->second;
  if (places_.size() >> Trail::bits != 0)
    return 0;
  places_.push_back(std::move(calls));
  return numbers_[key] = static_cast<std::uint32_t>(places_.size() - 1);
}

std::vector<Note> Places::describe(Trail trail, std::string_view text) const {
  std::vector<Note> notes = calls(trail.place);
  notes.front().text = format("{} {}", text, trail.place == 0 ? "by the library" : notes.front().text);
  if (trail.caller != 0) {
    const std::size_t first = notes.size();
    notes.insert(notes.end(), calls(trail.caller).begin(), calls(trail.caller).end());
    notes[first].text.replace(0, std::string_view("in").size(), "called from");
  }
  return notes;
}

} // namespace boreal::memcheck
