#include "words/tools/help/documentation.hpp"

#include "kernel/foreign/declaration.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/help/c_names.hpp"
#include "words/tools/help/library.hpp"

namespace boreal {
namespace {

/// The lines of source files, read when they are first wanted.
class SourceCache : public MachinePart, public Lines {
public:
  explicit SourceCache(Machine& machine) : files_(machine.sourceFiles) {}

  /// Makes this the file that line() reads.
  void open(std::uint16_t file) {
    source_ = &files_[file];
    entry_ = &entries_[file];
    Stamp stamp{static_cast<Cell>(source_->embedded.size())};
    // A pipe cannot be read a second time.
    if (struct stat status{}; !source_->path.empty() &&
                              systemCalls.stat(source_->path.c_str(), &status) == 0 &&
                              S_ISREG(status.st_mode))
      stamp = {status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
    if (std::exchange(entry_->stamp, stamp) != stamp)
      entry_->lines = stamp == Stamp{} ? std::vector<std::string>{} : files_.lines(file);
  }

  [[nodiscard]] std::string_view line(std::uint32_t number) const override {
    if (const auto kept = source_->kept.find(number); kept != source_->kept.end())
      return kept->second;
    return number - 1 < entry_->lines.size() ? entry_->lines[number - 1] : std::string_view{};
  }

private:
  using Stamp = std::array<Cell, 3>;
  struct Entry {
    Stamp stamp{};
    std::vector<std::string> lines;
  };

  const SourceFiles& files_;
  std::map<std::uint16_t, Entry> entries_;
  const SourceFile* source_ = nullptr;
  Entry* entry_ = nullptr;
};

/// The line after the word's name. Nothing if another word made the name, or the file has been edited.
std::optional<std::string_view> afterName(const SourceCache& source, Xt word, Position position) {
  std::string_view rest = source.line(position.line);
  if (position.column == 0 || position.column > rest.size())
    return std::nullopt;
  rest.remove_prefix(position.column - 1);
  const std::string_view name = takeToken(rest);
  return word->nameLength == 0 || sameName(name, word->name()) ? std::optional(rest) : std::nullopt;
}

WordDocumentation readComments(Machine& m, Xt word) {
  const Position position = m.dictionary.notes(word).position;
  auto& source = m.part<SourceCache>();
  source.open(position.file);
  const auto rest = afterName(source, word, position);
  const bool isColon = word->kind == WordKind::Colon || word->kind == WordKind::Unfinished;
  return rest ? commentsAround(source, position.line, *rest, isColon) : WordDocumentation{};
}

/// Its position is where the declaration starts, and not that of its name.
WordDocumentation ofDeclaration(Machine& m, Xt word) {
  const auto declaration = foreign::Declaration::of(word, m.memory);
  const Position position = m.dictionary.notes(word).position;
  auto& source = m.part<SourceCache>();
  source.open(position.file);
  std::string help = commentsAround(source, position.line, {}, false).help;
  takeTag(help);
  help += format("{}{}: {}", help.empty() ? "" : " ",
                 declaration.kind == foreign::Declaration::Kind::Callback ? "For C to call" : "In C",
                 declaration.prototype);
  return {declaration.stackComment(), {}, std::move(help), {}};
}

/// A constant that is stated in a table keeps no link to its row.
const HostWord* rowOf(const Machine& m, Xt word) {
  if (word->kind == WordKind::Host)
    return &word->host();
  if ((word->kind == WordKind::Constant || word->kind == WordKind::User) &&
      m.dictionary.notes(word).position == Position{})
    for (const Subject& subject : m.kit.subjects)
      for (const HostWord& row : subject.words)
        if (row.name == word->name())
          return &row;
  return nullptr;
}

} // namespace

WordDocumentation documentationOf(Machine& machine, Xt word) {
  const auto stated = [](const auto& row) {
    return WordDocumentation{std::string(row.stack), {}, std::string(row.help), std::string(row.set)};
  };
  if (word->kind == WordKind::Primitive)
    return stated(primitive(static_cast<Op>(word->parameter)));
  if (isFromHeader(machine.dictionary, word)) {
    const auto declaration = foreign::Declaration::of(word, machine.memory);
    return {declaration.stackComment(), {}, std::string(declaration.prototype), {}};
  }
  if (word->declared)
    return ofDeclaration(machine, word);
  if (const HostWord* row = rowOf(machine, word))
    return stated(*row);

  WordDocumentation found = readComments(machine, word);
  const UCell firstUser = machine.dictionary.firstUserSerial;
  const bool isBoot = firstUser == 0 || word->serial < firstUser;
  if (isBoot || !libraryFileOf(machine, word).empty())
    found.set = takeTag(found.help);
  if (word->kind == WordKind::Synonym && found.stack.empty() && machine.dictionary.isLive(word->parameter)) {
    WordDocumentation target = documentationOf(machine, word->target());
    found.stack = std::move(target.stack);
    if (found.help.empty() || sameName(word->name(), word->target()->name())) {
      found.help = std::move(target.help);
      found.set = isBoot ? target.set : "";
    }
  }
  if (isBoot && found.set.empty())
    found.set = word->wordlist == Dictionary::internals ? "internal" : "boreal";
  return found;
}

WordSource sourceOf(Machine& machine, Xt word) {
  const WordNotes& notes = machine.dictionary.notes(word);
  auto& source = machine.part<SourceCache>();
  source.open(notes.position.file);
  std::uint32_t last = notes.position.line;
  if (source.line(last).empty())
    return {};
  if (word->kind == WordKind::Colon && notes.record != WordNotes::noRecord) {
    const Record& record = machine.archive.record(notes.record);
    for (std::size_t i = 0; i < record.slotCount; ++i)
      if (const Position slot = machine.archive.slot(record, i).position; slot.file == notes.position.file)
        last = std::max(last, slot.line);
  }
  WordSource found{firstCommentLine(source, notes.position.line), {}};
  for (std::uint32_t line = found.firstLine; line <= last; ++line)
    found.lines.emplace_back(source.line(line));
  return found;
}

} // namespace boreal
