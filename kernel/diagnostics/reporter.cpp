#include "kernel/diagnostics/reporter.hpp"

#include "kernel/diagnostics/backtrace.hpp"
#include "kernel/diagnostics/codes.hpp"
#include "kernel/diagnostics/excerpt.hpp"

namespace boreal {
namespace {

constexpr Cell firstException = -4096;
constexpr std::size_t mostExceptions = 65536;
constexpr std::size_t blockLine = 64;

Palette paletteFor(const Files& files) {
  const auto setting = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  const bool coloured =
      files.errors().isTerminal() && setting("NO_COLOR").empty() && setting("TERM") != "dumb";
  return coloured ? Palette::coloured() : Palette{};
}

/// Adds the place where an open source stands, unless the error has come through that source already.
void addSource(const Tasks& tasks, ForthError& error, std::size_t depth) {
  const Input& input = tasks.current().input;
  if (!error.sources.empty() && error.sources.back().depth <= depth)
    return;
  const Source& source = input.at(depth);
  // A file of which no line could be read has no place to point at.
  if (depth != 0 && source.hasLines() && source.line == 0)
    return;
  std::size_t file = depth;
  while (!input.at(file).hasLines())
    --file;
  std::string_view text = source.text;
  if (!tasks.memory.allows(toCell(text.data()), static_cast<Cell>(text.size()), Access::Read))
    text = {};
  std::size_t start = source.tokenStart;
  if (source.kind == Source::Kind::Block && start < text.size()) {
    text = text.substr(start - start % blockLine, blockLine);
    start %= blockLine;
  }
  Excerpt& excerpt = error.sources.emplace_back(
      excerptOf(Input::positionIn(input.at(file)), text, start, source.tokenLength));
  excerpt.depth = depth;
  excerpt.evaluated = source.kind == Source::Kind::String;
  excerpt.block = source.kind == Source::Kind::Block ? source.block : 0;
  excerpt.offset = source.tokenStart;
}

/// A message, put together line by line.
class Message {
public:
  explicit Message(const Tasks& tasks) : tasks_(tasks), palette_(paletteFor(tasks.files)) {}

  void error(const Excerpt& where, std::string_view text) { line(where, palette_.error, "error", text); }
  void warning(const Excerpt& where, std::string_view text) {
    line(where, palette_.warning, "warning", text);
  }
  void note(const Excerpt& where, std::string_view text) { line(where, palette_.note, "note", text); }
  void show(const Excerpt& where) { text_ += draw(where, palette_); }
  void hint(std::string_view text) { text_ += text.empty() ? "" : format("  {}\n", text); }

  /// Finds the line again.
  [[nodiscard]] Excerpt at(Position position) const {
    const Input& input = tasks_.current().input;
    for (std::size_t depth = 0; depth < input.depth(); ++depth)
      if (const Source& open = input.at(depth);
          open.hasLines() && open.file == position.file && open.line == position.line)
        return excerptOf(position, open.text);
    return excerptOf(position, tasks_.sourceFiles.line(position));
  }

  void notes(std::span<const Note> notes) {
    for (const Note& each : notes) {
      note(at(each.position), each.text);
      show(at(each.position));
    }
  }

  /// The words and lines that opened the source in which the error stands. Repeats are told once.
  void chain(const std::vector<Excerpt>& sources) {
    std::vector<std::string> told;
    for (std::size_t i = 1; i < sources.size() && sources[i].position.line != 0; ++i) {
      const Excerpt& inner = sources[i - 1];
      const Excerpt& outer = sources[i];
      const std::string_view how = inner.evaluated    ? "in text that is evaluated from here"
                                   : inner.block != 0 ? "loaded from here"
                                                      : "included from here";
      std::string key = format("{} {} {}", placeOf(outer), how, outer.line);
      if (std::ranges::count(told, key) != 0 || (outer.evaluated && outer.line == inner.line))
        continue;
      told.push_back(std::move(key));
      note(outer, how);
      if (inner.evaluated || outer.evaluated)
        show(outer);
    }
  }

  [[nodiscard]] const std::string& text() const { return text_; }

private:
  [[nodiscard]] std::string placeOf(const Excerpt& where) const {
    if (where.block != 0)
      return format("block {}:{}:{}", where.block, where.offset / blockLine, where.offset % blockLine + 1);
    const SourceFiles& files = tasks_.sourceFiles;
    // A Position cannot count the columns of a very long line.
    if (!where.evaluated && where.offset >= UINT16_MAX)
      return format("{}:{}:{}", files[where.position.file].name, where.position.line, where.offset + 1);
    return files.describe(where.position);
  }

  void line(const Excerpt& where, std::string_view colour, std::string_view level, std::string_view text) {
    text_ += format("{0}{1}:{2} {3}{4}:{2} {5}\n", palette_.strong, placeOf(where), palette_.plain, colour,
                    level, text);
  }

  const Tasks& tasks_;
  Palette palette_;
  std::string text_;
};

} // namespace

void Reporter::locate(ForthError& error) const {
  const Input& input = tasks_.current().input;
  if (tasks_.current().definition != 0 && error.sources.empty() && error.notes.empty() &&
      control_.size() != 0) {
    const Frame& frame = control_.at(0);
    const Position here = input.position();
    if (frame.kind != 0)
      error.notes.push_back({format("the open {} began here", control_.kindOf(frame).name), frame.opener});
    else if (frame.opener.line != here.line || frame.opener.file != here.file)
      error.notes.push_back({"the open definition began here", frame.opener});
  }
  addSource(tasks_, error, input.depth() - 1);
}

void Reporter::report(ForthError& error) {
  // The standard wants no message from ABORT.
  if (error.code == -1 && error.message.empty())
    return;
  const Input& input = tasks_.current().input;
  locate(error);
  for (std::size_t depth = input.depth(); depth-- > 0;)
    addSource(tasks_, error, depth);

  Message message(tasks_);
  std::vector<Note> calls = backtraceOf(code_, archive_, dictionary_, tasks_.sourceFiles, error.trace);
  // No line is being read when MAIN or a task runs, so the place is that of the innermost call.
  if (Excerpt& where = error.sources.front(); where.position.line == 0 && !where.evaluated && !calls.empty())
    where = message.at(calls.front().position);
  // At the end of a source no token is to blame, but the opener of what is still open.
  if (Excerpt& where = error.sources.front(); error.atEnd && !error.notes.empty()) {
    const std::size_t depth = where.depth;
    const bool evaluated = where.evaluated;
    where = message.at(error.notes.front().position);
    where.depth = depth;
    // An opener in evaluated text has the position of the word that evaluates it: that is told once.
    if (evaluated && error.sources.size() > 1 && error.sources[1].position == where.position)
      error.sources.erase(error.sources.begin() + 1);
    error.notes.erase(error.notes.begin());
  }
  const Excerpt& where = error.sources.front();
  const std::string text = error.message.empty() ? textOf(error.code) : error.message;
  message.error(where, error.unknownName.empty() ? text : visibleText(text));
  message.show(where);
  const std::size_t noted = error.notes.size();
  if (advise)
    message.hint(advise(error));
  // The advice has followed the innermost call further in, or an earlier call that the same word made.
  if (error.notes.size() > noted && !calls.empty()) {
    const std::string word = calls.front().text.substr(calls.front().text.find(' '));
    const bool isEarlier = error.notes.back().text == "called from" + word;
    calls.front().text = (isEarlier ? "noticed in" : "called from") + word;
  }
  for (const Note& note : error.notes) {
    if (note.position == where.position && !where.evaluated)
      continue;
    const Excerpt place = message.at(note.position);
    message.note(place, note.text);
    message.show(place);
  }
  for (const Note& call : calls) {
    const bool innermost = &call == &calls.front();
    const Excerpt place = innermost ? message.at(call.position) : excerptOf(call.position, {});
    message.note(place, call.text);
    if (call.position != where.position)
      message.show(place);
  }
  message.chain(error.sources);
  message.notes(error.history);
  if (&tasks_.current() != &tasks_.first)
    message.note({}, format("in {}, which has ended", tasks_.current().name));
  writeOnFreshLine(message.text());
}

void Reporter::report(std::span<const Note> notes) {
  Message message(tasks_);
  const Excerpt where = message.at(notes.front().position);
  message.error(where, notes.front().text);
  message.show(where);
  message.notes(notes.subspan(1));
  writeOnFreshLine(message.text());
}

void Reporter::warn(std::string_view message, Position position) {
  if (takeWarning)
    return takeWarning(message, position);
  ++warnings_;
  Message warning(tasks_);
  const Excerpt where = warning.at(position);
  warning.warning(where, message);
  warning.show(where);
  writeOnFreshLine(warning.text());
}

void Reporter::noteRedefinition(std::string_view name) {
  if (!interactive || tasks_.memory.settings().warnings == 0)
    return;
  const std::string note = format("redefined {} ", name);
  write(note);
  tasks_.files.out().setColumn(tasks_.files.out().column() + note.size());
}

void Reporter::write(std::string_view text) { tasks_.files.complain(text); }

void Reporter::writeOnFreshLine(std::string_view text) {
  if (Stream& out = tasks_.files.out();
      out.column() != 0 && (interactive || (out.isTerminal() && tasks_.files.errors().isTerminal()))) {
    write("\n");
    out.setColumn(0);
  }
  write(text);
}

Cell Reporter::addException(std::string text) {
  if (exceptions_.size() == mostExceptions)
    fail(Throw::DictionaryOverflow, "too many codes from EXCEPTION: the limit is {}", mostExceptions);
  exceptions_.push_back(std::move(text));
  return firstException + 1 - static_cast<Cell>(exceptions_.size());
}

void Reporter::save(ImageWriter& image) const {
  image.value(exceptions_.size());
  for (const std::string& text : exceptions_)
    image.text(text);
}

void Reporter::restore(ImageReader& image) {
  exceptions_.resize(image.value<std::size_t>());
  for (std::string& text : exceptions_)
    text = image.text();
}

std::string Reporter::textOf(Cell code) const {
  if (const UCell index = static_cast<UCell>(firstException) - static_cast<UCell>(code);
      index < exceptions_.size())
    return exceptions_[index];
  std::string text = standardText(code);
  return text.empty() ? format("uncaught THROW {}", code) : text;
}

} // namespace boreal
