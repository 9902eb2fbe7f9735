#include "words/host/c/libraries.hpp"

#include "kernel/host/stream.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <gnu/lib-names.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace boreal::foreign {
namespace {

/// A record that has been overwritten could lead round in a ring.
constexpr int mostLibraries = 4096;

/// The text of a string variable, as $@ gives it.
std::string_view stringAt(Cell variable, const Memory& memory) {
  const Cell block = memory.fetch(variable);
  return block == 0 ? "" : memory.text(block + cellSize, memory.fetch(block));
}

/// A library may have left threads or handlers behind, so its code stays when the machine is freed.
void* openLibrary(const std::string& name) {
  return dlopen(name.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
}

bool holds(const std::string& path, std::string_view bytes) {
  const std::shared_ptr<Stream> file = Stream::open(path, O_RDONLY | O_NONBLOCK);
  return file && file->isSeekable() && file->await(bytes.size() + 1) == 0 && file->ahead() == bytes;
}

/// The loader knows a library by its path, so the descriptor is never closed: its number would be used again.
void* loadImage(std::string_view image) {
  const int file = memfd_create("boreal-c-library", MFD_CLOEXEC);
  if (file >= 0 && write(file, image.data(), image.size()) == static_cast<ssize_t>(image.size()))
    if (void* handle = openLibrary(format("/proc/self/fd/{}", file)))
      return handle;
  close(file);
  return nullptr;
}

/// Every library has the C library behind it, but what the process uses in place of that must win: a
/// block from one malloc cannot go to another's free.
void* findOwn(void* handle, const std::string& symbol) {
  static void* const standard = dlopen(LIBC_SO, RTLD_NOW | RTLD_NOLOAD);
  void* const found = dlsym(handle, symbol.c_str());
  return found == dlsym(standard, symbol.c_str()) ? nullptr : found;
}

} // namespace

LibraryRecord LibraryRecord::at(Cell address, const Memory& memory) {
  return {memory.fetch(address), memory.fetch(address + cellSize), stringAt(address + 2 * cellSize, memory),
          stringAt(address + 3 * cellSize, memory)};
}

Libraries::~Libraries() {
  for (const auto& [name, handle] : handles_)
    dlclose(handle);
}

void* Libraries::open(const LibraryRecord& library) {
  if (const auto known = handles_.find(library.name); known != handles_.end())
    return known->second;
  const std::string name(library.name);
  if (name.empty() || name.find('\0') != std::string::npos)
    fail(Throw::NoSuchFile, "cannot open a C library without a name");
  // The cache that the name points into may be another user's by now.
  void* handle =
      library.image.empty() || holds(name, library.image) ? openLibrary(name) : loadImage(library.image);
  if (handle == nullptr) {
    const char* const complaint = dlerror();
    std::string reason = complaint != nullptr ? complaint : std::strerror(errno);
    if (reason.starts_with(name + ": "))
      reason.erase(0, name.size() + 2);
    const std::string file = name.substr(name.rfind('/') + 1);
    if (!library.image.empty())
      handle = loadImage(library.image);
    else if (file == name && name.find(".so") == std::string::npos)
      handle = openLibrary(format("{}{}.so", name.starts_with("lib") ? "" : "lib", name));
    else
      handle = openLibrary("$ORIGIN/" + file);
    if (handle == nullptr)
      fail(Throw::NoSuchFile, "cannot open the C library {}: {}", name, reason);
  }
  return handles_[name] = handle;
}

Cell Libraries::find(const Declaration& declaration) {
  const std::string symbol(declaration.symbol);
  const bool isVariable = declaration.kind == Declaration::Kind::Variable;
  // A program has its own copy of each variable that it uses, and the library's lies idle.
  void* found = isVariable ? dlsym(RTLD_DEFAULT, symbol.c_str()) : nullptr;
  std::optional<ForthError> missing;
  Cell next = declaration.subject;
  for (int i = 0; found == nullptr && next != 0 && i < mostLibraries; ++i) {
    const LibraryRecord library = LibraryRecord::at(next, memory_);
    next = library.older;
    // A saved program may lack a library that this symbol does not come from.
    try {
      found = findOwn(open(library), symbol);
    } catch (const ForthError& error) {
      missing = missing.value_or(error);
    }
  }
  if (found == nullptr)
    found = dlsym(RTLD_DEFAULT, symbol.c_str());
  if (found == nullptr && missing)
    throw ForthError(*missing);
  if (found == nullptr)
    fail(Throw::UndefinedWord, "cannot find the C {} {}", isVariable ? "variable" : "function", symbol);
  return toCell(found);
}

} // namespace boreal::foreign
