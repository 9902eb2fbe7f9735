#include "frontends/terminal/user_files.hpp"

#include "kernel/base/error.hpp"
#include "kernel/input/line_reader.hpp"
#include "words/tools/kit.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

class Descriptor {
public:
  Descriptor(const std::string& path, int flags, mode_t mode = 0)
      : number_(open(path.c_str(), flags | O_CLOEXEC | O_NONBLOCK, mode)) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (isOpen())
      close(number_);
  }

  [[nodiscard]] bool isOpen() const { return number_ >= 0; }

  /// The last bytes of the file, or all if it has fewer.
  [[nodiscard]] std::string tail(std::size_t most) const {
    const off_t size = std::max<off_t>(lseek(number_, 0, SEEK_END), 0);
    std::string text(std::min<std::size_t>(size, most), '\0');
    text.resize(std::max<ssize_t>(pread(number_, text.data(), text.size(), size - std::ssize(text)), 0));
    return text;
  }

  [[nodiscard]] bool write(std::string_view text) const {
    for (ssize_t count = 0; !text.empty(); text.remove_prefix(count))
      if ((count = ::write(number_, text.data(), text.size())) <= 0)
        return false;
    return true;
  }

private:
  int number_;
};

/// A failure shows when the file itself is opened.
void makeFoldersFor(const std::string& path, mode_t mode) {
  for (std::size_t end = path.find('/', 1); end != std::string::npos; end = path.find('/', end + 1))
    mkdir(path.substr(0, end).c_str(), mode);
}

/// By the XDG rules, a variable that is empty or holds a relative path counts as not set.
std::string xdgPath(const char* variable, std::string_view inHome, std::string_view name) {
  if (const char* folder = std::getenv(variable); folder != nullptr && *folder == '/')
    return format("{}/boreal/{}", folder, name);
  const char* home = std::getenv("HOME");
  return home == nullptr || *home == '\0' ? "" : format("{}/{}/boreal/{}", home, inHome, name);
}

} // namespace

std::string initFilePath() { return xdgPath("XDG_CONFIG_HOME", ".config", "init.fs"); }

HistoryFile::HistoryFile() {
  const char* chosen = std::getenv("BOREAL_HISTORY");
  path_ = chosen != nullptr ? chosen : xdgPath("XDG_STATE_HOME", ".local/state", "history");
}

std::vector<std::string> HistoryFile::read() const {
  const Descriptor file(path_, O_RDONLY);
  const std::string text = file.isOpen() ? file.tail(mebi) : "";
  TextReader reader(text);
  if (text.size() == mebi)
    reader.next(mebi);
  std::vector<std::string> lines;
  while (const auto line = reader.next(mebi))
    if (!line->empty())
      lines.emplace_back(*line);
  return lines;
}

std::string HistoryFile::append(std::string_view line) {
  if (path_.empty())
    return {};
  makeFoldersFor(path_, 0700);
  const Descriptor file(path_, O_RDWR | O_APPEND | O_CREAT, 0600);
  if (file.isOpen()) {
    // A full disk or an editor may have left the last line without its end.
    const std::string last = file.tail(1);
    if (file.write(format("{}{}\n", last.empty() || last == "\n" ? "" : "\n", line)))
      return {};
  }
  return std::exchange(complained_, true)
             ? ""
             : format("cannot keep the history in {}: {}", path_, std::strerror(errno));
}

void dumpBootFiles(const std::string& folder) {
  const auto pathOf = [&](const EmbeddedFile& file) { return format("{}/{}", folder, file.name); };
  for (const EmbeddedFile& file : standardKit().boot)
    if (const Descriptor old(pathOf(file), O_RDONLY);
        old.isOpen() && old.tail(file.text.size() + 1) != file.text)
      fail(Throw::FileError, "{} differs from the built-in file; remove it, or name another folder",
           pathOf(file));
  for (const EmbeddedFile& file : standardKit().boot) {
    const std::string path = pathOf(file);
    makeFoldersFor(path, 0777);
    if (const Descriptor out(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
        !out.isOpen() || !out.write(file.text))
      fail(Throw::FileError, "cannot write {}: {}", path, std::strerror(errno));
  }
}

} // namespace boreal
