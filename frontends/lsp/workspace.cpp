#include "frontends/lsp/workspace.hpp"

#include "frontends/lsp/confinement.hpp"
#include "kernel/base/text.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/stream.hpp"
#include "words/tools/kit.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace boreal::lsp {
namespace {

constexpr std::size_t largestFile = 64 * mebi;

/// Ends with a slash.
std::string cacheFolder() { return xdgPath("XDG_CACHE_HOME", ".cache", "sources/"); }

std::optional<std::string_view> builtInText(std::string_view name) {
  const std::string_view folder = name.substr(0, name.find('/') + 1);
  if (folder == "boot/" || folder == "library/")
    for (const EmbeddedFile& file : folder == "boot/" ? standardKit().boot : standardKit().library)
      if (file.name == name.substr(folder.size()))
        return file.text;
  return std::nullopt;
}

std::string contentsOf(const std::string& path) {
  const int descriptor = openHarmless(path);
  if (descriptor < 0)
    return {};
  Stream file(descriptor, path, Stream::Reads);
  file.await(largestFile);
  return std::string(file.ahead());
}

} // namespace

Document& Workspace::open(const std::string& uri) {
  Document& document = documents[uri];
  const std::string path = pathOfUri(uri);
  const std::string cache = cacheFolder();
  document.uri = uri;
  document.builtIn = !cache.empty() && realPathOf(path).starts_with(realPathOf(cache)) &&
                     builtInText(realPathOf(path).substr(realPathOf(cache).size() + 1));
  document.name = document.builtIn ? realPathOf(path).substr(realPathOf(cache).size() + 1)
                  : path.empty()   ? uri
                                   : realPathOf(path);
  return document;
}

Document* Workspace::find(const std::string& uri) {
  const auto found = documents.find(uri);
  return found == documents.end() ? nullptr : &found->second;
}

const Document* Workspace::findByName(std::string_view name) const {
  for (const auto& [uri, document] : documents)
    if (document.name == name)
      return &document;
  return nullptr;
}

const Text* Workspace::textOf(const std::string& name) {
  if (const Document* document = findByName(name))
    return &document->text;
  if (const auto known = files_.find(name); known != files_.end())
    return &known->second;
  if (name.starts_with('/'))
    return &files_.try_emplace(name, contentsOf(name)).first->second;
  const auto text = builtInText(name);
  return text && !cacheFolder().empty() ? &files_.try_emplace(name, std::string(*text)).first->second
                                        : nullptr;
}

std::optional<Location> Workspace::locate(const Findings& findings, Place first, Place last) {
  if (first.line == 0 || first.file >= findings.files.size())
    return std::nullopt;
  const std::string& name = findings.files[first.file];
  const Text* text = textOf(name);
  if (text == nullptr)
    return std::nullopt;
  const Document* document = findByName(name);
  return Location{document != nullptr ? document->uri
                                      : uriOfPath(name.starts_with('/') ? name : cacheFolder() + name),
                  {rangeAt(*text, first).start, rangeAt(*text, last).end}};
}

void Workspace::provide(const Location& location) const {
  const std::string path = pathOfUri(location.uri);
  const std::string cache = cacheFolder();
  const auto text = path.starts_with(cache) ? builtInText(path.substr(cache.size())) : std::nullopt;
  if (!text || contentsOf(path) == *text)
    return;
  // Another server may be writing the same file. If this fails, the editor says that it finds none.
  const std::string draft = format("{}.{}", path, getpid());
  makeFoldersAbove(path, 0700);
  const auto file = Stream::open(draft, O_WRONLY | O_CREAT | O_EXCL, 0444);
  if (file &&
      (file->write(*text) != 0 || file->close() != 0 || std::rename(draft.c_str(), path.c_str()) != 0))
    unlink(draft.c_str());
}

Range rangeAt(const Text& text, Place place) {
  return text.rangeOf(
      text.tokenFrom(std::max(place.line, 1U) - 1, std::max<std::size_t>(place.column, 1) - 1));
}

} // namespace boreal::lsp
