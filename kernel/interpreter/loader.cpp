#include "kernel/interpreter/loader.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/input/encoding.hpp"
#include "kernel/interpreter/library.hpp"

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

/// Refuses a file before any of it runs. A pipe might never send enough to tell, and passes.
void requireSourceText(Stream& file) {
  constexpr std::size_t sample = 512;
  if (!file.isSeekable() || file.await() != 0 || file.position().value != 0)
    return;
  if (const std::string_view kind = notSourceText(file.ahead().substr(0, sample)); !kind.empty())
    fail(Throw::FileError, "cannot include {}: it looks like {}", file.name(), kind);
}

} // namespace

void Loader::boot(const std::string& folder, std::span<const EmbeddedFile> embedded) {
  if (folder.empty())
    boot_ = embedded;
  include(joinPath(folder, "boot.fs"));
  boot_ = {};
  included_.clear();
}

void Loader::requireFiles() const {
  if (!mayOpenFiles)
    fail(Throw::Unsupported, "unsupported operation: this machine may not reach the operating system");
}

std::string Loader::find(std::string_view name) const {
  std::vector<std::string> folders;
  // The name gives the shorter path for messages; the real path still holds after a change of folder.
  if (const SourceFile& including = tasks_.sourceFiles[tasks_.current().input.file().file];
      !including.path.empty())
    folders.emplace_back(
        folderOf(realPathOf(including.name) == including.path ? including.name : including.path));
  folders.emplace_back();
  folders.insert(folders.end(), searchPath_.begin(), searchPath_.end());
  return findAlong(name, folders);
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

void Loader::requireFromLibrary(std::string_view name) {
  for (const EmbeddedFile& file : library_)
    if (file.name == name && included_.try_emplace(shownName(file), dictionary_.nextSerial()).second)
      includeLibraryFile(file);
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
  const std::shared_ptr<Stream> stream = Stream::open(path, O_RDONLY);
  if (!stream)
    fail(Throw::FileError, "cannot open {}: {}", path, std::strerror(errno));
  included_.try_emplace(real, dictionary_.nextSerial());
  includeFile(tasks_.files.add(stream), real);
}

void Loader::includeFile(Cell id, const std::string& path) {
  requireFiles();
  Files& files = tasks_.files;
  const std::shared_ptr<Stream> file = files.find(id);
  if (!file)
    fail(Throw::FileError, "{} is not an open file", id);
  FileReader reader(files, id);
  Source source;
  source.kind = Source::Kind::File;
  source.id = id;
  source.reader = &reader;
  source.file = tasks_.sourceFiles.add({file->name(), path.empty() ? file->realPath() : path, {}, {}});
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

void Loader::save(ImageWriter& image) const {
  image.value(included_.size());
  for (const auto& [path, serial] : included_) {
    image.text(path);
    image.value(serial);
  }
}

void Loader::restore(ImageReader& image) {
  for (auto count = image.value<std::size_t>(); count > 0; --count) {
    const std::string path(image.text());
    image.read(included_[path]);
  }
}

} // namespace boreal
