// Folders, and the lists of them in which files are looked for.

#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "words/host/system_calls.hpp"
#include "words/host/wildcards.hpp"
#include "words/host/words.hpp"

#include <cerrno>

namespace boreal {
namespace {

/// Open folders, by numbers that no file has.
struct Folders : MachinePart {
  struct Close {
    void operator()(DIR* folder) const { systemCalls.closedir(folder); }
  };

  explicit Folders(Machine& /*machine*/) {}

  std::map<Cell, std::unique_ptr<DIR, Close>> open;
};

Cell notAFolder(Machine& m, std::string_view action, Cell id) {
  return failure(m, EBADF, action, std::to_string(id), "it is not an open folder");
}

void openFolder(Machine& m) {
  const Path path(m);
  auto& folders = m.part<Folders>();
  DIR* folder = systemCalls.opendir(path.forSystem());
  const Cell ior = iorUnless(m, folder != nullptr, "open the folder", path.name());
  m.push(folder == nullptr ? 0 : folders.open.emplace(m.files.nextId++, folder).first->first);
  m.push(ior);
}

void readFolder(Machine& m) {
  const Cell id = m.pop();
  const std::span<char> buffer = m.popBuffer();
  const auto& open = m.part<Folders>().open;
  const auto found = open.find(id);
  errno = 0;
  const dirent* entry = found == open.end() ? nullptr : systemCalls.readdir(found->second.get());
  const std::string_view name = entry == nullptr ? "" : entry->d_name;
  const Cell ior = found == open.end() ? notAFolder(m, "read", id)
                   : name.size() > buffer.size()
                       ? failure(m, ENAMETOOLONG, "fit in the buffer the name", name)
                       : iorUnless(m, entry != nullptr || errno == 0, "read", "a folder");
  m.pushSize(name.copy(buffer.data(), buffer.size()));
  m.pushFlag(entry != nullptr);
  m.push(ior);
}

void currentFolder(Machine& m) {
  const std::span<char> buffer = m.popBuffer();
  const std::string path = workingFolder();
  const bool fits = !path.empty() && path.size() <= buffer.size();
  m.pushText(fits ? std::string_view(buffer.data(), path.copy(buffer.data(), buffer.size()))
                  : std::string_view());
}

/// What the user named at the start stays what it was.
void changeFolder(Machine& m) {
  const Path path(m);
  Options& options = m.options;
  if (options.startFolder.empty())
    options.startFolder = workingFolder();
  m.push(iorUnless(m, systemCalls.chdir(path.forSystem()) == 0, "change to the folder", path.name()));
  for (std::string& folder : options.searchPath)
    if (std::ranges::count(options.givenFolders, folder) != 0)
      folder = givenIn(options.startFolder, expandHome(folder));
}

template <bool withParents>
void makeFolder(Machine& m) {
  const auto mode = static_cast<mode_t>(m.pop());
  const Path path(m);
  if (withParents)
    makeFoldersAbove(path.name(), mode);
  m.push(iorUnless(m, systemCalls.mkdir(path.forSystem(), mode) == 0, "make the folder", path.name()));
}

/// A number at which nothing lies, so that a store through FPATH cannot reach the kernel's list.
constexpr Cell includePath = 0x1D00'0000;

/// Any address names a search path, which starts empty.
std::vector<std::string>& popSearchPath(Machine& m) {
  struct SearchPaths : MachinePart {
    explicit SearchPaths(Machine& /*machine*/) {}
    std::map<Cell, std::vector<std::string>> byAddress;
  };
  const Cell address = m.pop();
  return address == includePath ? m.options.searchPath : m.part<SearchPaths>().byAddress[address];
}

void findFile(Machine& m) {
  const std::vector<std::string>& folders = popSearchPath(m);
  const Path path(m);
  const std::string& name = path.name();
  const std::string found = &folders == &m.options.searchPath ? m.loader.find(name)
                            : name.starts_with("./")          ? findAlong(name, std::array{std::string()})
                                                              : findAlong(name, folders);
  m.pushTransient(found);
  m.push(found.empty() ? failure(m, ENOENT, "find", path.name()) : 0);
}

void includedFile(Machine& m) {
  Cell wanted = m.pop();
  for (std::size_t number = 0; number < m.sourceFiles.size(); ++number)
    if (const SourceFile& file = m.sourceFiles[number]; m.loader.hasRead(file.path) && wanted-- == 0)
      return m.pushTransient(file.name);
  m.pushTransient("");
}

constexpr HostWord folderTable[] = {
    {"OPEN-DIR", "( c-addr u -- dirid ior )", "gforth", "Open a folder, to read the names in it.",
     openFolder},
    {"READ-DIR", "( c-addr u1 dirid -- u2 flag ior )", "gforth",
     "Read the next name into a buffer. The flag is false if there is none.", readFolder},
    {"CLOSE-DIR", "( dirid -- ior )", "gforth", "Close a folder.",
     [](Machine& m) {
       const Cell id = m.pop();
       m.push(m.part<Folders>().open.erase(id) != 0 ? 0 : notAFolder(m, "close", id));
     }},
    {"GET-DIR", "( c-addr1 u1 -- c-addr2 u2 )", "gforth",
     "Put the name of the current folder into a buffer. 0 0 if it does not fit.", currentFolder},
    {"SET-DIR", "( c-addr u -- ior )", "gforth", "Change the current folder.", changeFolder},
    {"=MKDIR", "( c-addr u mode -- ior )", "gforth", "Make a folder with these permissions.",
     makeFolder<false>},
    {"MKDIR-PARENTS", "( c-addr u mode -- ior )", "gforth",
     "Make a folder, and those above it that are missing.", makeFolder<true>},
    {"FILENAME-MATCH", "( c-addr1 u1 c-addr2 u2 -- flag )", "gforth",
     "True if a name matches the second string, a pattern as in the shell.",
     [](Machine& m) {
       const std::string pattern = popCString(m, "a pattern");
       m.pushFlag(matchesWildcards(popCString(m, "a file name"), pattern));
     }},
    {"FPATH", "( -- path )", "gforth", "The search path of INCLUDED, to which -I adds.",
     [](Machine& m) { m.push(includePath); }, HostWord::Constant},
    {"ALSO-PATH", "( c-addr u path -- )", "gforth", "Add a folder to the end of a search path.",
     [](Machine& m) {
       std::vector<std::string>& folders = popSearchPath(m);
       folders.emplace_back(Path(m).forSystem());
     }},
    {"CLEAR-PATH", "( path -- )", "gforth", "Empty a search path. Any variable can stand for one.",
     [](Machine& m) { popSearchPath(m).clear(); }},
    {".PATH", "( path -- )", "gforth", "Write the folders of a search path.",
     [](Machine& m) {
       for (const std::string& folder : popSearchPath(m))
         m.output().write(folder + " ");
     }},
    {"FIND-IN-PATH", "( c-addr1 u1 path -- c-addr2 u2 ior )", "internal",
     "The name under which a search path leads to a file.", findFile},
    {"INCLUDED-FILE", "( u1 -- c-addr u2 )", "internal",
     "The name of file number u1 among those read from disk. Past the last it is empty.", includedFile},
    {"INCLUDED?", "( c-addr u -- flag )", "gforth", "True if REQUIRED would pass over the file of this name.",
     [](Machine& m) { m.pushFlag(m.loader.wasIncluded(m.popText())); }},
};

} // namespace

constinit const Subject folderWords{folderTable, true};

} // namespace boreal
