#include "kernel/diagnostics/reporter.hpp"

#include "kernel/diagnostics/codes.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {
namespace {

constexpr Cell firstException = -4096;

} // namespace

void Reporter::locate(ForthError& error) const {
  if (error.where)
    return;
  const Machine& m = machine_;
  const Source& source = m.input.top();
  const bool readable =
      m.memory.allows(toCell(source.text.data()), static_cast<Cell>(source.text.size()), Access::Read);
  error.where = {m.input.position(), std::string(readable ? source.text : ""), source.tokenStart,
                 source.tokenLength};
  if (const ControlStack& control = m.compiler.control; control.size() != 0) {
    const Frame& frame = control.at(0);
    if (frame.kind != 0 || frame.opener.line != m.input.position().line ||
        error.code == Cell(Throw::ControlMismatch))
      error.notes.push_back({format("the open {} began here", control.kindOf(frame).name), frame.opener});
  }
  for (const CodeAddress address : error.trace)
    if (const CellNote* note = m.code.noteAt(toCell(address)))
      for (const Site& site : m.archive.sites(note->origin))
        if (site.word->serial >= m.dictionary.firstUserSerial)
          error.notes.push_back({format("in {}", site.word->name()), site.position});
}

void Reporter::report(ForthError& error) {
  locate(error);
  const SourceFiles& files = machine_.input.files;
  const Excerpt& where = *error.where;
  std::string text = format("{}: error: {}\n", files.describe(where.position),
                            error.message.empty() ? textOf(error.code) : error.message);
  if (where.length != 0)
    text += format("  {}\n  {:{}}^{:~<{}}\n", where.line, "", where.start, "", where.length - 1);
  for (const Note& note : error.notes)
    text += format("{}: note: {}\n", files.describe(note.position), note.text);
  write(text);
}

void Reporter::warn(std::string_view message, Position position) {
  ++warnings_;
  write(format("{}: warning: {}\n", machine_.input.files.describe(position), message));
}

void Reporter::noteRedefinition(std::string_view name) {
  if (machine_.console().interactive() && machine_.user().warnings != 0)
    write(format("redefined {} ", name));
}

void Reporter::write(std::string_view text) {
  std::fflush(machine_.files.find(Files::standardOutput)->stream());
  std::FILE* errors = machine_.files.find(Files::standardError)->stream();
  std::fwrite(text.data(), 1, text.size(), errors);
  std::fflush(errors);
}

Cell Reporter::addException(std::string text) {
  exceptions_.push_back(std::move(text));
  return firstException + 1 - static_cast<Cell>(exceptions_.size());
}

std::string Reporter::textOf(Cell code) const {
  if (const UCell index = static_cast<UCell>(firstException) - static_cast<UCell>(code);
      index < exceptions_.size())
    return exceptions_[index];
  std::string text = standardText(code);
  return text.empty() ? format("uncaught THROW {}", code) : text;
}

} // namespace boreal
