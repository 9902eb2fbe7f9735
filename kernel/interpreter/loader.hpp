// Finding and including word files.
#pragma once

#include "kernel/base/embedded.hpp"
#include "kernel/interpreter/interpreter.hpp"

#include <map>
#include <string>
#include <string_view>

namespace boreal {

class Loader {
public:
  /// The library is where include() looks last.
  Loader(Tasks& tasks, Dictionary& dictionary, Interpreter& interpreter,
         const std::vector<std::string>& searchPath, std::span<const EmbeddedFile> library)
      : tasks_(tasks), dictionary_(dictionary), interpreter_(interpreter), searchPath_(searchPath),
        library_(library) {}

  /// Compiles the boot dictionary, from a folder, or if none is named from the embedded files.
  void boot(const std::string& folder, std::span<const EmbeddedFile> embedded);
  /// Looks beside the including file, then in the current folder, along the search path, and in the library.
  void include(std::string_view name, bool onlyOnce = false);
  /// Requires a file of the library, even if one on disk has its name.
  void requireFromLibrary(std::string_view name);
  /// Reads an open file to its end, and closes it.
  void includeFile(Cell id, const std::string& path = {});
  /// Interprets text that the kernel holds and that outlives the machine, as the lines of a file.
  void includeText(std::string name, std::string_view text, bool inUserRing = false);

  /// The path under which include() would open the file, or nothing.
  [[nodiscard]] std::string find(std::string_view name) const;
  /// What REQUIRED knows a file by: its real path, or its name in the library. No name means the open file.
  [[nodiscard]] std::string identityOf(std::string_view name) const;
  [[nodiscard]] bool wasIncluded(std::string_view name) const;
  /// Makes REQUIRED forget the files that were included since the word with this serial number was made.
  void forgetFrom(UCell serial);

  [[nodiscard]] bool hasRead(const std::string& realPath) const { return included_.contains(realPath); }

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

  /// If not, only embedded files can be included.
  bool mayOpenFiles = true;

private:
  void requireFiles() const;
  [[nodiscard]] const SourceFile& openSource() const;
  /// The library's file of this name, unless one on disk takes its place.
  [[nodiscard]] const EmbeddedFile* libraryFile(std::string_view name) const;
  void includeLibraryFile(const EmbeddedFile& file);

  Tasks& tasks_;
  Dictionary& dictionary_;
  Interpreter& interpreter_;
  const std::vector<std::string>& searchPath_;
  std::span<const EmbeddedFile> library_;
  /// The embedded boot files, while they load.
  std::span<const EmbeddedFile> boot_;
  /// Each real path, with the serial number that the next word had when the file was first read.
  std::map<std::string, UCell> included_;
};

} // namespace boreal
