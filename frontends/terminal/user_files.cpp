#include "frontends/terminal/user_files.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/input/line_reader.hpp"
#include "words/tools/kit.hpp"

#include <cerrno>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

/// The last bytes of a file, or all if it has fewer. A pipe has none.
std::string tailOf(Stream& file, std::size_t most) {
  const UCell size = file.size().value;
  std::string text(std::min<UCell>(size, most), '\0');
  text.resize(file.seek(static_cast<Cell>(size - text.size())) == 0 ? file.read(text).value : 0);
  return text;
}

/// Returns a C error number, or 0.
int writeAndClose(Stream& file, std::string_view text) {
  file.write(text);
  return file.close();
}

} // namespace

std::string initFilePath() { return xdgPath("XDG_CONFIG_HOME", ".config", "init.fs"); }

LineFile LineFile::history() {
  const char* chosen = std::getenv("BOREAL_HISTORY");
  std::string path = chosen != nullptr ? chosen : xdgPath("XDG_STATE_HOME", ".local/state", "history");
  // Lines are added to it after SET-DIR too.
  if (!path.empty() && !path.starts_with('/'))
    path = joinPath(workingFolder(), path);
  return {path, "the history"};
}

LineFile LineFile::lessonsDone() {
  return {xdgPath("XDG_STATE_HOME", ".local/state", "lessons"), "your progress"};
}

std::vector<std::string> LineFile::read() const {
  const auto file = Stream::open(path_, O_RDONLY | O_NONBLOCK);
  const std::string text = file ? tailOf(*file, mebi) : "";
  TextReader reader(text);
  if (text.size() == mebi)
    reader.next(mebi);
  std::vector<std::string> lines;
  while (const auto line = reader.next(mebi))
    if (!line->empty())
      lines.emplace_back(*line);
  return lines;
}

std::string LineFile::append(std::string_view line) {
  if (path_.empty())
    return {};
  makeFoldersAbove(path_, 0700);
  const auto file = Stream::open(path_, O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 0600);
  int error = errno;
  if (file) {
    // A full disk or an editor may have left the last line without its end.
    const std::string last = tailOf(*file, 1);
    error = writeAndClose(*file, format("{}{}\n", last.empty() || last == "\n" ? "" : "\n", line));
  }
  return error == 0 || std::exchange(complained_, true)
             ? ""
             : format("cannot keep {} in {}: {}", contents_, path_, std::strerror(error));
}

void dumpBootFiles(const std::string& folder) {
  const auto pathOf = [&](const EmbeddedFile& file) { return format("{}/{}", folder, file.name); };
  for (const EmbeddedFile& file : standardKit().boot)
    if (const auto old = Stream::open(pathOf(file), O_RDONLY | O_NONBLOCK);
        old && tailOf(*old, file.text.size() + 1) != file.text)
      fail(Throw::FileError, "{} differs from the built-in file; remove it, or name another folder",
           pathOf(file));
  for (const EmbeddedFile& file : standardKit().boot) {
    const std::string path = pathOf(file);
    makeFoldersAbove(path, 0777);
    const auto out = Stream::open(path, O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK);
    if (const int error = out ? writeAndClose(*out, file.text) : errno; error != 0)
      fail(Throw::FileError, "cannot write {}: {}", path, std::strerror(error));
  }
}

} // namespace boreal
