// The names of files: the home folder, search paths, and folders that are missing.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace boreal {

/// A name with a zero byte in it is given as the empty name, which no file has.
inline const char* forSystem(const std::string& path) {
  return path.find('\0') == std::string::npos ? path.c_str() : "";
}

/// "~", alone or before a slash, stands for the home folder.
std::string expandHome(std::string_view name);
/// The empty folder is the current one.
std::string joinPath(std::string_view folder, std::string_view name);
/// Up to and with the last slash.
inline std::string_view folderOf(std::string_view path) { return path.substr(0, path.rfind('/') + 1); }
/// What a name that was given in that folder is called now: itself, unless the current folder is another.
std::string givenIn(const std::string& folder, std::string_view name);
/// Absolute and without links, or unchanged if there is no such file.
std::string realPathOf(const std::string& path);

/// Where a name is looked for, in order. One that starts at the root or at home needs no folder.
std::vector<std::string> placesFor(std::string_view name, std::span<const std::string> folders);
/// The first of those places that has a file, or nothing.
std::string findAlong(std::string_view name, std::span<const std::string> folders);

/// A name in Boreal's folder beneath the one that the variable gives, or else beneath that in the home
/// folder. By the XDG rules, a variable that is empty or relative is not set. Empty if there is no home
/// either.
std::string xdgPath(const char* variable, std::string_view inHome, std::string_view name);

/// Makes the folders above a path that are missing. A failure shows when the path itself is used.
void makeFoldersAbove(const std::string& path, unsigned permissions);

/// Makes a folder, whose name is the pattern with something else for the six X at its end. False if that
/// fails.
bool makeUniqueFolder(std::string& pattern);
/// Empty if it has no name.
std::string workingFolder();

} // namespace boreal
