// The end of a definition: linking it, running it, dropping it or forgetting it.

#include "kernel/analysis/inference.hpp"
#include "kernel/compiler/compiler.hpp"
#include "kernel/compiler/lending.hpp"
#include "kernel/optimiser/optimiser.hpp"

namespace boreal {

void Compiler::linkPart(const Record& record, const Parts& parts, const Part& part, CodeSpace::Area area) {
  Code code = readSlots(archive_, record, parts, part, dictionary_);
  const Summary summary = infer(code, dictionary_, part.word);
  for (Observer* watcher : {observer, checker})
    if (watcher != nullptr)
      watcher->inferred(part.word, code, summary);
  if (instrument)
    instrument(part.word, code);
  if (memory_.inspector() != nullptr)
    lendLocals(code, archive_, part);
  if (!summary.tidy)
    for (Instruction& instruction : code)
      if (instruction.op == Op::Exit)
        instruction = {Op::ExitChecked, 0, instruction.origin};
  const OptimiserContext context{
      dictionary_, code_, archive_, memory_, part.word, engine_.accelerator != nullptr, optimising};
  const Code final = level_ > 0 ? optimise(code, context) : code;
  if (observer != nullptr && level_ > 0)
    observer->optimised(code, final);
  const CodeAddress entry =
      link(lower(final, part.word, engine_, relocations), relocations, code_, area, observer);
  Word& header = dictionary_.edit(part.word);
  header.parameter = toCell(entry);
  header.kind = WordKind::Colon;
  WordNotes& notes = dictionary_.notes(part.word);
  notes.summary = summary;
  notes.length = static_cast<std::uint32_t>(final.size());
  notes.record = static_cast<std::uint32_t>(archive_.size() - 1);
  if (observer != nullptr)
    observer->linked(part.word);
}

void Compiler::linkCurrent(CodeSpace::Area area) {
  const std::span<const Mark> marks = current().recorder.finish(slots.size());
  compile(Op::Exit);
  const Definition& definition = current();
  const Record& record = archive_.open(definition.word, slots.size(), code_.memp(), memory_.literals.used());
  Parts parts;
  try {
    for (std::size_t i = 0; i < record.slotCount; ++i)
      archive_.add(slots[i]);
    for (const LocalName& local : definition.locals.all())
      archive_.add(local);
    for (const Mark& mark : marks)
      archive_.add(mark);
    parts = findParts(archive_, record, dictionary_);
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
      if (part->word == nullptr)
        part->word = dictionary_.add({}, WordKind::Unfinished, 0, slots[part->first - 1].position);
      linkPart(record, parts, *part, part->word == definition.word ? area : CodeSpace::Area::Lasting);
    }
  } catch (...) {
    for (const Part& part : parts)
      if (part.word != nullptr && part.word != definition.word)
        dictionary_.remove(part.word);
    code_.rewind(record.mempBefore);
    archive_.dropLast();
    dropFrom(definition.word->serial);
    throw;
  }
  literalsKept_ = memory_.literals.used();
}

void Compiler::close() {
  const Definition& definition = definitions_.back();
  slots.leave(definition.outerSlots);
  relocations.leave(definition.outerRelocations);
  control.truncate(definition.frameBase);
  definition.task->definition = definition.outerDefinition;
  definitions_.pop_back();
}

Xt Compiler::finish() {
  if (current().atPrompt || structureCount() != 0)
    failWith(Throw::ControlMismatch, control.size() == 0
                                         ? "unexpected semicolon: nothing is open"
                                         : std::string(control.kindOf(control.at(0)).complaint));
  const Xt word = current().word;
  const Xt latestBefore = current().latestBefore;
  dictionary_.latest = word;
  linkCurrent(CodeSpace::Area::Lasting);
  close();
  dictionary_.reveal(word);
  if (word->nameLength == 0 && !definitions_.empty() && latestBefore->kind != WordKind::Removed)
    dictionary_.latest = latestBefore;
  return word;
}

void Compiler::runPrompt() {
  const Xt word = current().word;
  const Cell parser = current().parserBefore;
  const CodeAddress scratch = code_.scratch();
  linkCurrent(CodeSpace::Area::Scratch);
  const CodeAddress own = code_.scratch();
  close();
  tasks_.current().user->parser = parser;
  tasks_.current().user->state = 0;
  const UCell serial = word->serial;
  const auto discard = [&] {
    if (word->serial == serial && word->kind != WordKind::Removed)
      dictionary_.remove(word);
    // Another task may have put its own beneath, and still be running it.
    if (code_.scratch() == own)
      code_.releaseScratch(scratch);
  };
  try {
    engine_.execute(word);
  } catch (...) {
    discard();
    reclaim(false);
    throw;
  }
  discard();
  reclaim(false);
}

void Compiler::dropFrom(UCell serial) {
  while (openCount() != 0 && definitions_.back().word->serial >= serial) {
    const Definition& definition = definitions_.back();
    const Xt word = definition.word;
    const Xt latestBefore = definition.latestBefore;
    const std::size_t literals = definition.literalsBefore;
    // Its quotations go with it, unless a named word was made meanwhile that may use them.
    const auto& words = dictionary_.words();
    const auto self = std::find(words.rbegin(), words.rend(), word);
    const bool alone = std::all_of(words.rbegin(), self, [](Xt later) { return later->nameLength == 0; });
    close();
    if (alone && engine_.accelerator != nullptr)
      engine_.accelerator->forget(word->serial);
    while (alone && words.back() != word)
      dictionary_.remove(words.back());
    dictionary_.remove(word);
    if (alone && latestBefore != nullptr && latestBefore->kind != WordKind::Removed)
      dictionary_.latest = latestBefore;
    reclaim(false);
    if (alone && archive_.size() != 0 && archive_.record(archive_.size() - 1).literalsAfter <= literals)
      literalsKept_ = std::min(literalsKept_, literals);
    memory_.literals.release(std::max(literals, literalsKept_));
  }
}

bool Compiler::isRunning(CodeAddress from) const {
  const Stacks& stacks = tasks_.current().stacks;
  return std::any_of(stacks.rp, stacks.returnBase(), [&](Cell address) {
    return (address >= toCell(from) && address < toCell(code_.memp())) ||
           (address >= toCell(code_.scratch()) && code_.noteAt(address) != nullptr);
  });
}

void Compiler::reclaim(bool withLiterals) {
  std::size_t kept = archive_.size();
  const auto isGone = [&](std::size_t index) {
    const Xt word = archive_.record(index).word;
    return word->kind == WordKind::Removed || dictionary_.notes(word).record != index;
  };
  while (kept > 0 && isGone(kept - 1))
    --kept;
  // Code that is still to be returned to stays where it is, until a later call finds it idle.
  if (kept == archive_.size() || isRunning(archive_.record(kept).mempBefore))
    return;
  code_.rewind(archive_.record(kept).mempBefore);
  // The last error may be thrown again when other words lie there.
  std::erase_if(engine_.lastError().trace,
                [this](CodeAddress call) { return code_.noteAt(toCell(call)) == nullptr; });
  while (archive_.size() > kept)
    archive_.dropLast();
  if (withLiterals && definitions_.empty()) {
    literalsKept_ = kept == 0 ? 0 : archive_.record(kept - 1).literalsAfter;
    memory_.literals.release(literalsKept_);
  }
}

void Compiler::forget(Xt word) {
  if (word->serial < dictionary_.firstUserSerial)
    fail(Throw::InvalidForget, "{} belongs to the boot dictionary and cannot be forgotten", word->name());
  if (!definitions_.empty() && definitions_.back().word->serial >= word->serial)
    fail(Throw::InvalidForget, "{} cannot be forgotten while a later definition is open", word->name());
  if (tasks_.others() != 0)
    fail(Throw::InvalidForget, "{} cannot be forgotten while other tasks live", word->name());
  const Cell here = word->body;
  if (engine_.accelerator != nullptr)
    engine_.accelerator->forget(word->serial);
  dictionary_.removeFrom(word);
  if (here != 0 && here < memory_.data.here())
    memory_.data.allot(here - memory_.data.here());
  if (Inspector* const inspector = memory_.inspector())
    inspector->dataReleased();
  reclaim(true);
}

} // namespace boreal
