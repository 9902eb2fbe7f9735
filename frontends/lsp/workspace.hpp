// The documents that the editor has open, and the other files that findings point into.
#pragma once

#include "frontends/lsp/analysis.hpp"

#include <map>
#include <memory>

namespace boreal::lsp {

struct Document {
  std::string uri;
  /// As in Findings::files.
  std::string name;
  bool builtIn = false;
  std::optional<std::int64_t> version;
  Text text;
  /// A change could not be read, so the text is unknown until the editor sends all of it.
  bool lost = false;

  /// Of the latest analysis that has ended.
  Findings findings;
  std::set<std::string> read;
  /// It or a file that it reads has changed, and no analysis has started since.
  bool stale = true;
  std::unique_ptr<Analysis> analysis;

  [[nodiscard]] bool isCurrent() const { return !stale && !analysis; }
};

class Workspace {
public:
  Document& open(const std::string& uri);
  [[nodiscard]] Document* find(const std::string& uri);
  [[nodiscard]] const Document* findByName(std::string_view name) const;

  /// The range from the token at one place to that at another. Nothing if the file cannot be shown.
  std::optional<Location> locate(const Findings& findings, Place first, Place last);
  std::optional<Location> locate(const Findings& findings, Place place) {
    return locate(findings, place, place);
  }
  /// An editor can open only real files, so this writes the built-in file that a location is in to the cache.
  void provide(const Location& location) const;
  /// Files that are not open are read once for each answer.
  void forgetFiles() { files_.clear(); }

  /// By URI.
  std::map<std::string, Document> documents;

private:
  const Text* textOf(const std::string& name);

  std::map<std::string, Text> files_;
};

/// The token at a place.
Range rangeAt(const Text& text, Place place);

} // namespace boreal::lsp
