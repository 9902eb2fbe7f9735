#include "words/host/c/loading.hpp"

#include "kernel/base/text.hpp"
#include "kernel/host/stream.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <set>
#include <utility>

namespace boreal::foreign {
namespace {

constexpr std::size_t longestScript = 16 * kibi;
constexpr std::size_t longestLoaderCache = 16 * mebi;
constexpr int deepestScript = 8;

/// Empty if it cannot be read, or is longer.
std::string contentsOf(const std::string& path, std::size_t most) {
  const std::shared_ptr<Stream> file = Stream::open(path, O_RDONLY | O_NONBLOCK);
  const bool fits = file && file->isSeekable() && file->await(most + 1) == 0 && file->ahead().size() <= most;
  return fits ? std::string(file->ahead()) : "";
}

/// The shared libraries in a script such as "GROUP ( libm.so.6 AS_NEEDED ( -lmvec libx.a ) )".
std::vector<std::string> librariesInScript(std::string text) {
  for (std::size_t start = 0; (start = text.find("/*")) != std::string::npos;)
    text.erase(start, std::min(text.find("*/", start), text.size()) + 2 - start);
  text.erase(0, std::min(text.find("GROUP"), text.find("INPUT")));
  constexpr std::string_view between = " \t\r\n(),\"";
  std::vector<std::string> names;
  for (std::size_t start = 0; (start = text.find_first_not_of(between, start)) != std::string::npos;) {
    const std::string word = text.substr(start, text.find_first_of(between, start) - start);
    start += word.size();
    if (word.starts_with("-l"))
      names.push_back(format("lib{}.so", word.substr(2)));
    else if (word.find(".so") != std::string::npos)
      names.push_back(word);
  }
  return names;
}

/// Without its development package, libm.so is only there as libm.so.6. Nothing if there is a choice.
std::string soleVersionOf(const std::string& file) {
  const std::string names = contentsOf("/etc/ld.so.cache", longestLoaderCache);
  const std::string start = format("/{}.", file);
  std::set<std::string> versions;
  for (std::size_t at = names.find(start); at != std::string::npos; at = names.find(start, at + 1))
    versions.emplace(&names[at + 1]);
  return versions.size() == 1 ? *versions.begin() : "";
}

} // namespace

Loading::Loading(const std::string& name, std::string_view image, int mode) : mode_(mode) {
  if (!image.empty()) {
    // The cache that the name points into may be another user's by now.
    if (contentsOf(name, image.size()) != image || !tryFile(name))
      tryImage(image);
    return;
  }
  if (tryFile(name))
    return;
  const std::string file = name.substr(name.rfind('/') + 1);
  if (file != name || name.find(".so") != std::string::npos) {
    tryFile("$ORIGIN/" + file);
    return;
  }
  const std::string usual = format("{}{}.so", name.starts_with("lib") ? "" : "lib", name);
  if (tryFile(usual) || foundFile_)
    return;
  if (const std::string version = soleVersionOf(usual); !version.empty())
    tryFile(version);
}

std::string Loading::missingSymbol() const {
  constexpr std::string_view sign = "undefined symbol: ";
  const std::size_t at = reason.find(sign);
  const std::string rest = at == std::string::npos ? "" : reason.substr(at + sign.size());
  return rest.substr(0, rest.find(','));
}

/// A library may have left threads or handlers behind, so its code stays when the machine is freed.
bool Loading::tryFile(const std::string& name, int depth) {
  if (void* const handle = dlopen(name.c_str(), mode_ | RTLD_LOCAL | RTLD_NODELETE)) {
    handles.push_back(handle);
    return true;
  }
  // The complaint starts with the file that it is about.
  const std::string complaint = dlerror();
  const std::string subject = complaint.substr(0, complaint.find(": "));
  const bool isThere = subject != name || (name.starts_with('/') && access(name.c_str(), F_OK) == 0);
  if (isThere && depth < deepestScript && tryScript(subject, depth))
    return true;
  if (!foundFile_ && (isThere || reason.empty()))
    reason = complaint.starts_with(name + ": ") ? complaint.substr(name.size() + 2) : complaint;
  foundFile_ = foundFile_ || isThere;
  return false;
}

bool Loading::tryScript(const std::string& path, int depth) {
  const std::string text = contentsOf(path, longestScript);
  if (!path.starts_with('/') || text.find('\0') != std::string::npos)
    return false;
  const std::vector<std::string> names = librariesInScript(text);
  for (const std::string& name : names) {
    const std::string beside = path.substr(0, path.rfind('/') + 1) + name;
    if (!tryFile(access(beside.c_str(), F_OK) == 0 ? beside : name, depth + 1)) {
      if (!std::exchange(foundFile_, true))
        reason = format("the linker script {} names {}, which is not there", path, name);
      handles.clear();
      return false;
    }
  }
  return !names.empty();
}

/// The loader knows a library by its path, so the descriptor is never closed: its number would be used again.
bool Loading::tryImage(std::string_view image) {
  const int file = memfd_create("boreal-c-library", MFD_CLOEXEC);
  if (file < 0 || write(file, image.data(), image.size()) != static_cast<ssize_t>(image.size()))
    reason = "the system has no room for a copy of it";
  else if (tryFile(format("/proc/self/fd/{}", file)))
    return true;
  close(file);
  return false;
}

} // namespace boreal::foreign
