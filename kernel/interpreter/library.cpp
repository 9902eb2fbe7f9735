#include "kernel/interpreter/library.hpp"

#include "kernel/base/text.hpp"

namespace boreal {
namespace {

constexpr std::string_view libraryFolder = "library/";

const EmbeddedFile* named(std::span<const EmbeddedFile> library, std::string_view name) {
  const auto found = std::ranges::find(library, name, &EmbeddedFile::name);
  return found == library.end() ? nullptr : &*found;
}

std::string beside(std::string_view file, std::string_view name) {
  std::string_view folder = file.substr(0, file.rfind('/') + 1);
  for (; name.starts_with("../") && !folder.empty(); name.remove_prefix(3))
    folder = folder.substr(0, folder.rfind('/', folder.size() - 2) + 1);
  return format("{}{}", folder, name);
}

/// Each name in the list has two spaces before it.
bool lists(std::string_view list, std::string_view name) {
  return name.ends_with(".fs") && std::ranges::none_of(name, isBlank) &&
         list.find(format("  {}", name)) != std::string_view::npos;
}

} // namespace

std::string shownName(const EmbeddedFile& file) { return format("{}{}", libraryFolder, file.name); }

std::string_view nameInLibrary(const SourceFile& source) {
  const std::string_view name = source.name;
  return source.path.empty() && name.starts_with(libraryFolder) ? name.substr(libraryFolder.size()) : "";
}

const EmbeddedFile* findInLibrary(std::span<const EmbeddedFile> library, std::string_view name,
                                  const SourceFile& including) {
  for (const std::string& candidate : {beside(nameInLibrary(including), name), std::string(name)})
    if (const EmbeddedFile* file = named(library, candidate))
      return file;
  const EmbeddedFile* builtIn = named(library, "built-in.fs");
  return builtIn != nullptr && lists(builtIn->text, name) ? builtIn : nullptr;
}

} // namespace boreal
