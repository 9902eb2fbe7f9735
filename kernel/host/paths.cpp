#include "kernel/host/paths.hpp"

#include "kernel/base/text.hpp"
#include "kernel/host/calls.hpp"

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <memory>

namespace boreal {

std::string expandHome(std::string_view name) {
  const char* home = name == "~" || name.starts_with("~/") ? std::getenv("HOME") : nullptr;
  return home == nullptr ? std::string(name) : format("{}{}", home, name.substr(1));
}

std::string joinPath(std::string_view folder, std::string_view name) {
  return format("{}{}{}", folder, folder.empty() || folder.ends_with('/') ? "" : "/", name);
}

std::string givenIn(const std::string& folder, std::string_view name) {
  const bool stands = name.empty() || name.starts_with('/') || folder == workingFolder();
  return stands ? std::string(name) : joinPath(folder, name);
}

std::string realPathOf(const std::string& path) {
  const std::unique_ptr<char, void (*)(void*)> real(realpath(forSystem(path), nullptr), std::free);
  return real ? real.get() : path;
}

std::vector<std::string> placesFor(std::string_view name, std::span<const std::string> folders) {
  if (std::string expanded = expandHome(name); expanded != name || name.starts_with('/'))
    return {std::move(expanded)};
  std::vector<std::string> places;
  for (const std::string& folder : folders)
    places.push_back(joinPath(expandHome(folder), name));
  return places;
}

/// A file that may not be looked at counts only if there is no other, so that the message can say why.
std::string findAlong(std::string_view name, std::span<const std::string> folders) {
  std::string forbidden;
  for (const std::string& place : name.empty() ? std::vector<std::string>{} : placesFor(name, folders)) {
    if (struct stat status{}; systemCalls.stat(forSystem(place), &status) == 0)
      return place;
    if (errno == EACCES && forbidden.empty())
      forbidden = place;
  }
  return forbidden;
}

void makeFoldersAbove(const std::string& path, unsigned permissions) {
  const std::string_view name = forSystem(path);
  const std::size_t last = std::min<std::size_t>(name.find_last_not_of('/'), PATH_MAX);
  for (std::size_t end = name.find('/', 1); end < last; end = name.find('/', end + 1))
    systemCalls.mkdir(std::string(name.substr(0, end)).c_str(), permissions | S_IRWXU);
}

std::string xdgPath(const char* variable, std::string_view inHome, std::string_view name) {
  if (const char* folder = std::getenv(variable); folder != nullptr && *folder == '/')
    return format("{}/boreal/{}", folder, name);
  const char* home = std::getenv("HOME");
  return home == nullptr || *home == '\0' ? "" : format("{}/{}/boreal/{}", home, inHome, name);
}

bool makeUniqueFolder(std::string& pattern) { return mkdtemp(pattern.data()) != nullptr; }

std::string workingFolder() {
  std::array<char, PATH_MAX> path{};
  return getcwd(path.data(), path.size()) == nullptr ? "" : path.data();
}

} // namespace boreal
