// The files that Boreal keeps or writes for its user.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace boreal {

/// Empty if the user has no home.
std::string initFilePath();

/// One line of UTF-8 for each entry, the oldest first. It is only ever appended to, a line with one write,
/// so any number of terminals can share it.
class LineFile {
public:
  /// These take their paths from the environment.
  static LineFile history();
  static LineFile lessonsDone();

  /// The newest entries, the oldest of them first.
  [[nodiscard]] std::vector<std::string> read() const;
  /// Returns what went wrong, the first time that anything does.
  std::string append(std::string_view line);

private:
  LineFile(std::string path, std::string_view contents) : path_(std::move(path)), contents_(contents) {}

  std::string path_;
  /// For a message.
  std::string_view contents_;
  bool complained_ = false;
};

/// Throws, and writes nothing, if that would overwrite a file that was changed.
void dumpBootFiles(const std::string& folder);

} // namespace boreal
