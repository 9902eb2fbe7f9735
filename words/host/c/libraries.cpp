#include "words/host/c/libraries.hpp"

#include "words/host/c/loading.hpp"
#include "words/host/c/symbols.hpp"

#include <dlfcn.h>
#include <gnu/lib-names.h>

#include <set>

namespace boreal::foreign {
namespace {

/// A record that has been overwritten could lead round in a ring.
constexpr int mostLibraries = 4096;
constexpr int deepestNeed = 64;

/// The text of a string variable, as $@ gives it.
std::string_view stringAt(Cell variable, const Memory& memory) {
  const Cell block = memory.fetch(variable);
  return block == 0 ? "" : memory.text(block + cellSize, memory.fetch(block));
}

/// Every library has the C library behind it, but what the process uses in place of that must win: a
/// block from one malloc cannot go to another's free.
void* findOwn(const std::vector<void*>& handles, const std::string& symbol) {
  static void* const standard = dlopen(LIBC_SO, RTLD_NOW | RTLD_NOLOAD);
  for (void* const handle : handles)
    if (void* const found = dlsym(handle, symbol.c_str()))
      return found == dlsym(standard, symbol.c_str()) ? nullptr : found;
  return nullptr;
}

} // namespace

LibraryRecord LibraryRecord::at(Cell address, const Memory& memory) {
  return {memory.fetch(address), memory.fetch(address + cellSize), stringAt(address + 2 * cellSize, memory),
          stringAt(address + 3 * cellSize, memory), memory.fetch(address + 4 * cellSize)};
}

Libraries::~Libraries() {
  for (const auto& [name, handles] : handles_)
    for (void* const handle : handles)
      dlclose(handle);
}

void* Libraries::earlierWith(const LibraryRecord& library, const char* symbol) {
  void* found = nullptr;
  Cell next = depth_ < deepestNeed ? library.earlier : 0;
  for (int i = 0; found == nullptr && next != 0 && i < mostLibraries; ++i) {
    const LibraryRecord other = LibraryRecord::at(next, memory_);
    next = other.earlier;
    ++depth_;
    try {
      for (void* const handle : open(other))
        found = found == nullptr && dlsym(handle, symbol) != nullptr ? handle : found;
    } catch (const ForthError&) { // NOLINT(bugprone-empty-catch): a saved program may not need this one
    }
    --depth_;
  }
  return found;
}

/// A library's symbols are its own until a later one needs them, so two may have functions of one name.
const std::vector<void*>& Libraries::open(const LibraryRecord& library) {
  if (const auto known = handles_.find(library.name); known != handles_.end())
    return known->second;
  const std::string name(library.name);
  if (name.empty() || name.find('\0') != std::string::npos)
    fail(Throw::NoSuchFile, "cannot open a C library without a name");
  int mode = RTLD_NOW;
  Loading loading(name, library.image, mode);
  for (std::set<void*> shared; loading.handles.empty(); loading = Loading(name, library.image, mode)) {
    const std::string symbol = loading.missingSymbol();
    void* const owner = symbol.empty() ? nullptr : earlierWith(library, symbol.c_str());
    // The loader starts with the libraries that one needs, and only the one itself can be mended.
    const bool canWait = !library.image.empty() && loading.reason.starts_with("undefined symbol");
    if (owner != nullptr && shared.insert(owner).second)
      shareSymbols(owner);
    else if (canWait && mode == RTLD_NOW)
      mode = RTLD_LAZY;
    else
      fail(Throw::NoSuchFile, "cannot open the C library {}: {}", name, loading.reason);
  }
  if (mode == RTLD_LAZY)
    bindMissing(loading.handles.front(), [&](const char* symbol) {
      void* const owner = earlierWith(library, symbol);
      return owner == nullptr ? nullptr : dlsym(owner, symbol);
    });
  anyCanThrow_ = anyCanThrow_ || std::ranges::any_of(loading.handles, canThrow);
  return handles_[name] = std::move(loading.handles);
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
