// The files that positions refer to, and their text, for LOCATE, HELP and messages.
#pragma once

#include "kernel/memory/image.hpp"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace boreal {

struct SourceFile {
  /// As messages show it.
  std::string name;
  /// Absolute, or empty if the text is not on disk.
  std::string path;
  /// The text of an embedded boot file.
  std::string_view embedded;
  /// Lines that cannot be read again, kept because they define or describe a word.
  std::map<std::uint32_t, std::string> kept;
};

class SourceFiles {
public:
  /// A file on disk keeps its number when it is read again. Past 65,535 files, all share the last number.
  std::uint16_t add(SourceFile file);
  /// Gives the number of a text that is not on disk to another.
  void replace(std::uint16_t number, SourceFile file) {
    cachedFile_ = 0;
    files_[number] = std::move(file);
  }

  [[nodiscard]] SourceFile& operator[](std::uint16_t file) { return files_[file]; }
  [[nodiscard]] const SourceFile& operator[](std::uint16_t file) const { return files_[file]; }
  [[nodiscard]] std::size_t size() const { return files_.size(); }

  /// "name:line:column".
  [[nodiscard]] std::string describe(Position position) const;
  /// The whole text, line 1 first. Lines that are no longer known are empty.
  [[nodiscard]] std::vector<std::string> lines(std::uint16_t file) const;
  /// One line, or nothing. It is valid until the next call.
  [[nodiscard]] std::string_view line(Position position) const;

  void save(ImageWriter& image) const;
  /// Replaces all files but the one that stands for nowhere.
  void restore(ImageReader& image);

private:
  /// The file that line() read last, since messages come in runs.
  mutable std::uint16_t cachedFile_ = 0;
  mutable std::vector<std::string> cachedLines_;
  std::vector<SourceFile> files_{{"boreal", {}, {}, {}}};
  std::map<std::string, std::uint16_t, std::less<>> byPath_;
};

} // namespace boreal
