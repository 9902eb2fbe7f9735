#include "kernel/interpreter/loader.hpp"

#include "kernel/input/encoding.hpp"
#include "kernel/interpreter/library.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

std::string joined(std::string_view folder, std::string_view name) {
  return folder.empty() || folder.ends_with('/') ? format("{}{}", folder, name)
                                                 : format("{}/{}", folder, name);
}

std::string realPathOf(const std::string& path) {
  const std::unique_ptr<char, void (*)(void*)> real(realpath(path.c_str(), nullptr), std::free);
  return real ? real.get() : path;
}

bool isOnDisk(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 || errno == EACCES;
}

/// Refuses a file before any of it runs. A pipe cannot be looked into, and passes.
void requireSourceText(const File& file) {
  std::array<char, 512> bytes{};
  const ssize_t count = pread(fileno(file.stream()), bytes.data(), bytes.size(), 0);
  if (count <= 0 || std::ftell(file.stream()) != 0)
    return;
  if (const std::string_view kind = notSourceText({bytes.data(), static_cast<std::size_t>(count)});
      !kind.empty())
    fail(Throw::FileError, "cannot include {}: it looks like {}", file.name(), kind);
}

} // namespace

void Loader::boot(const std::string& folder, std::span<const EmbeddedFile> embedded) {
  if (folder.empty())
    boot_ = embedded;
  include(joined(folder, "boot.fs"));
  boot_ = {};
  included_.clear();
}

void Loader::requireFiles() const {
  if (!mayOpenFiles)
    fail(Throw::Unsupported, "unsupported operation: this machine may not reach the operating system");
}

std::string Loader::find(std::string_view name) const {
  std::vector<std::string> candidates;
  if (const char* home = std::getenv("HOME"); home != nullptr && name.starts_with("~/")) {
    candidates.push_back(joined(home, name.substr(2)));
  } else if (name.starts_with('/')) {
    candidates.emplace_back(name);
  } else {
    const SourceFile& including = tasks_.sourceFiles[tasks_.current().input.file().file];
    // The name gives the shorter path for messages; the real path still holds after a change of folder.
    if (!including.path.empty()) {
      const std::string& base =
          realPathOf(including.name) == including.path ? including.name : including.path;
      candidates.push_back(joined(base.substr(0, base.rfind('/') + 1), name));
    }
    candidates.emplace_back(name);
    for (const std::string& folder : searchPath_)
      candidates.push_back(joined(folder, name));
  }
  const auto found = std::find_if(candidates.begin(), candidates.end(), isOnDisk);
  return found == candidates.end() || name.empty() || name.find('\0') != std::string_view::npos ? "" : *found;
}

const SourceFile& Loader::openSource() const {
  return tasks_.sourceFiles[tasks_.current().input.file().file];
}

const EmbeddedFile* Loader::libraryFile(std::string_view name) const {
  const SourceFile& including = openSource();
  const EmbeddedFile* file = findInLibrary(library_, name, including);
  if (file == nullptr || !mayOpenFiles || !nameInLibrary(including).empty())
    return file;
  // A file that names itself means the library's.
  const std::string path = find(name);
  return path.empty() || realPathOf(path) == including.path ? file : nullptr;
}

std::string Loader::identityOf(std::string_view name) const {
  if (name.empty())
    return openSource().path.empty() ? openSource().name : openSource().path;
  if (const EmbeddedFile* file = libraryFile(name))
    return shownName(*file);
  return mayOpenFiles ? realPathOf(find(name)) : "";
}

bool Loader::wasIncluded(std::string_view name) const {
  return !name.empty() && included_.contains(identityOf(name));
}

/// The file needs FORTH to get as far as BEGIN-LIBRARY, and if it fails, never gets to END-LIBRARY.
void Loader::includeLibraryFile(const EmbeddedFile& file) {
  const auto order = dictionary_.order;
  const WordlistId current = dictionary_.current;
  const Cell base = tasks_.current().user->base;
  const bool lacksForth = std::ranges::count(order, Dictionary::forth) == 0;
  if (lacksForth)
    dictionary_.order.push_back(Dictionary::forth);
  try {
    includeText(shownName(file), file.text);
  } catch (...) {
    dictionary_.order = order;
    dictionary_.current = current;
    tasks_.current().user->base = base;
    included_.erase(shownName(file));
    throw;
  }
  if (lacksForth)
    dictionary_.order = order;
}

void Loader::include(std::string_view name, bool onlyOnce) {
  for (const EmbeddedFile& file : boot_)
    if (file.name == name)
      return includeText(format("boot/{}", name), file.text);

  if (const EmbeddedFile* file = libraryFile(name)) {
    if (included_.try_emplace(shownName(*file), dictionary_.nextSerial()).second || !onlyOnce)
      includeLibraryFile(*file);
    return;
  }
  requireFiles();
  if (name.empty())
    fail(Throw::NoSuchFile, "the name of the file to include is missing");
  const std::string path = find(name);
  if (path.empty())
    fail(Throw::NoSuchFile, "cannot open {}: {}", name, std::strerror(ENOENT));
  const std::string real = realPathOf(path);
  if (onlyOnce && included_.contains(real))
    return;
  std::FILE* stream = std::fopen(path.c_str(), "re");
  if (stream == nullptr)
    fail(Throw::FileError, "cannot open {}: {}", path, std::strerror(errno));
  included_.try_emplace(real, dictionary_.nextSerial());
  includeFile(tasks_.files.add(stream, path), real);
}

void Loader::includeFile(Cell id, const std::string& path) {
  requireFiles();
  Files& files = tasks_.files;
  const File* file = files.find(id);
  if (file == nullptr)
    fail(Throw::FileError, "{} is not an open file", id);
  FileReader reader(files, id);
  Source source;
  source.kind = Source::Kind::File;
  source.id = id;
  source.reader = &reader;
  source.file =
      tasks_.sourceFiles.add({file->name(), path.empty() ? realPathOf(file->name()) : path, {}, {}});
  try {
    requireSourceText(*file);
    interpreter_.readAll(std::move(source));
  } catch (...) {
    files.close(id);
    throw;
  }
  files.close(id);
}

void Loader::includeText(std::string name, std::string_view text, bool inUserRing) {
  TextReader reader(text);
  Source source;
  source.kind = Source::Kind::File;
  source.id = -1;
  source.reader = &reader;
  source.ring = inUserRing ? &tasks_.current().input.userRing() : nullptr;
  source.file = tasks_.sourceFiles.add({std::move(name), {}, text, {}});
  interpreter_.readAll(std::move(source));
}

void Loader::forgetFrom(UCell serial) {
  std::erase_if(included_, [serial](const auto& file) { return file.second > serial; });
}

} // namespace boreal
