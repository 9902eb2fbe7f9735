// The process and its surroundings: arguments, environment, shell, folders and clocks.

#include "words/host/system_calls.hpp"
#include "words/host/words.hpp"

#include <dirent.h>
#include <fnmatch.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <ctime>

namespace boreal {
namespace {

constexpr UCell billion = 1'000'000'000;

std::string popCString(Machine& m, std::string_view what) {
  std::string text(m.popText());
  if (text.find('\0') != std::string::npos)
    fail(Throw::InvalidNumber, "{} cannot contain a zero byte", what);
  return text;
}

void getVariable(Machine& m) {
  const char* value = std::getenv(popCString(m, "the name of a variable").c_str());
  value == nullptr ? m.pushText({}) : m.pushTransient(value);
}

void setVariable(Machine& m) {
  const bool overwrite = m.pop() != 0;
  const std::string value = popCString(m, "the value of a variable");
  const std::string name = popCString(m, "the name of a variable");
  if (iorUnless(m, setenv(name.c_str(), value.c_str(), overwrite ? 1 : 0) == 0, "set the variable", name) != 0)
    throw m.engine.lastError();
}

void runCommand(Machine& m) {
  const std::string command = popCString(m, "a command");
  prepareForCommand(m);
  commandStatus(m) = std::system(command.c_str());
  if (iorUnless(m, commandStatus(m) != -1, "run", command) != 0)
    throw m.engine.lastError();
}

/// Open folders, by numbers that no file has.
struct Folders : MachinePart {
  struct Close {
    void operator()(DIR* folder) const { closedir(folder); }
  };

  explicit Folders(Machine& /*machine*/) {}

  std::map<Cell, std::unique_ptr<DIR, Close>> open;
  Cell nextId = 0x1E00'0000;
};

Cell notAFolder(Machine& m, std::string_view action, Cell id) {
  return failure(m, EBADF, action, format("{}, which is not an open folder", id));
}

void openFolder(Machine& m) {
  const Path path(m);
  auto& folders = m.part<Folders>();
  DIR* folder = opendir(path.forSystem());
  const Cell ior = iorUnless(m, folder != nullptr, "open the folder", path.name());
  m.push(folder == nullptr ? 0 : folders.open.emplace(folders.nextId++, folder).first->first);
  m.push(ior);
}

void readFolder(Machine& m) {
  const Cell id = m.pop();
  const std::span<char> buffer = m.popBuffer();
  const auto& open = m.part<Folders>().open;
  const auto found = open.find(id);
  errno = 0;
  const dirent* entry = found == open.end() ? nullptr : readdir(found->second.get());
  const std::string_view name = entry == nullptr ? "" : entry->d_name;
  const Cell ior = found == open.end()           ? notAFolder(m, "read", id)
                   : name.size() > buffer.size() ? failure(m, ENAMETOOLONG, "fit in the buffer the name", name)
                                                 : iorUnless(m, entry != nullptr || errno == 0, "read", "a folder");
  m.pushSize(name.copy(buffer.data(), buffer.size()));
  m.pushFlag(entry != nullptr);
  m.push(ior);
}

void currentFolder(Machine& m) {
  const std::span<char> buffer = m.popBuffer();
  std::array<char, PATH_MAX> path{};
  const bool fits = getcwd(path.data(), std::min(path.size(), buffer.size() + 1)) != nullptr;
  m.pushText(fits ? std::string_view(buffer.data(), std::string_view(path.data()).copy(buffer.data(), buffer.size()))
                  : std::string_view());
}

template <bool withParents>
void makeFolder(Machine& m) {
  const auto mode = static_cast<mode_t>(m.pop());
  const Path path(m);
  // A parent that cannot be made shows in the last step.
  const std::string_view name = path.forSystem();
  for (std::size_t end = name.find('/', 1); withParents && end < name.find_last_not_of('/') && end < PATH_MAX;
       end = name.find('/', end + 1))
    mkdir(std::string(name.substr(0, end)).c_str(), mode | S_IRWXU);
  m.push(iorUnless(m, mkdir(path.forSystem(), mode) == 0, "make the folder", path.name()));
}

UDoubleCell nanoseconds(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<UCell>(now.tv_sec) * billion + static_cast<UCell>(now.tv_nsec);
}

void processorTime(Machine& m) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  for (const timeval& time : {usage.ru_utime, usage.ru_stime})
    m.pushDouble(static_cast<UCell>(time.tv_sec * 1'000'000 + time.tv_usec));
}

void localTime(Machine& m) {
  const UDoubleCell seconds = m.popDouble();
  const auto time = static_cast<std::time_t>(seconds);
  std::tm parts{};
  tzset();
  if (seconds != static_cast<UDoubleCell>(time) || localtime_r(&time, &parts) == nullptr)
    fail(Throw::OutOfRange, "out of range: no calendar reaches this time");
  for (const int part : {parts.tm_sec, parts.tm_min, parts.tm_hour, parts.tm_mday, parts.tm_mon + 1})
    m.push(part);
  m.push(Cell{parts.tm_year} + 1900);
  m.pushFlag(parts.tm_isdst > 0);
  m.push(parts.tm_gmtoff);
  m.pushTransient(parts.tm_zone);
}

/// What was written is shown before the pause, so that an animation moves.
void pause(Machine& m) {
  const auto wanted = static_cast<DoubleCell>(m.popDouble());
  m.output.flush();
  if (wanted <= 0)
    return;
  timespec left{static_cast<std::time_t>(std::min<DoubleCell>(wanted / billion, INT32_MAX)),
                static_cast<long>(wanted % billion)};
  do
    Engine::pollInterrupt();
  while (nanosleep(&left, &left) != 0 && errno == EINTR);
}

constexpr HostWord words[] = {
    {"ARGC", "( -- a-addr )", "gforth", "Holds how many arguments are left, the program's name included.",
     [](Machine& m) { m.push(toCell(m.arguments.count())); }, HostWord::Constant},
    {"ARGV", "( -- a-addr )", "gforth", "Holds the address of those arguments, as C strings.",
     [](Machine& m) { m.push(toCell(m.arguments.vector())); }, HostWord::Constant},
    {"NEXT-ARG", "( -- c-addr u )", "gforth", "Take the next argument from the command line, or leave 0 0.",
     [](Machine& m) { m.pushText(m.arguments.next().value_or(std::string_view{})); }},
    {"GETENV", "( c-addr1 u1 -- c-addr2 u2 )", "gforth", "The value of an environment variable, or 0 0.",
     getVariable},
    {"SETENV", "( c-addr1 u1 c-addr2 u2 flag -- )", "gforth",
     "Give the variable with the first name a value. One that is set changes only if flag is true.", setVariable},
    {"SYSTEM", "( c-addr u -- )", "gforth", "Run a shell command, and keep its status for $?.", runCommand},
    {"$?", "( -- n )", "gforth", "The status of the last command: 256 times its exit code, or its signal.",
     [](Machine& m) { m.push(commandStatus(m)); }},
    {"GETPID", "( -- n )", "gforth", "The number of this process.", [](Machine& m) { m.push(getpid()); }},
    {"OPEN-DIR", "( c-addr u -- dirid ior )", "gforth", "Open a folder, to read the names in it.", openFolder},
    {"READ-DIR", "( c-addr u1 dirid -- u2 flag ior )", "gforth",
     "Read the next name into a buffer. The flag is false if there is none.", readFolder},
    {"CLOSE-DIR", "( dirid -- ior )", "gforth", "Close a folder.",
     [](Machine& m) {
       const Cell id = m.pop();
       m.push(m.part<Folders>().open.erase(id) != 0 ? 0 : notAFolder(m, "close", id));
     }},
    {"GET-DIR", "( c-addr1 u1 -- c-addr2 u2 )", "gforth",
     "Put the name of the current folder into a buffer. 0 0 if it does not fit.", currentFolder},
    {"SET-DIR", "( c-addr u -- ior )", "gforth", "Change the current folder.",
     [](Machine& m) {
       const Path path(m);
       m.push(iorUnless(m, chdir(path.forSystem()) == 0, "change to the folder", path.name()));
     }},
    {"=MKDIR", "( c-addr u mode -- ior )", "gforth", "Make a folder with these permissions.", makeFolder<false>},
    {"MKDIR-PARENTS", "( c-addr u mode -- ior )", "gforth", "Make a folder, and those above it that are missing.",
     makeFolder<true>},
    {"FILENAME-MATCH", "( c-addr1 u1 c-addr2 u2 -- flag )", "gforth",
     "True if a name matches the second string, a pattern as in the shell.",
     [](Machine& m) {
       const std::string pattern = popCString(m, "a pattern");
       m.pushFlag(fnmatch(pattern.c_str(), popCString(m, "a file name").c_str(), 0) == 0);
     }},
    {"UTIME", "( -- ud )", "gforth", "The microseconds since the start of 1970.",
     [](Machine& m) { m.pushDouble(nanoseconds(CLOCK_REALTIME) / 1000); }},
    {"NTIME", "( -- ud )", "gforth", "The nanoseconds since the start of 1970.",
     [](Machine& m) { m.pushDouble(nanoseconds(CLOCK_REALTIME)); }},
    {"CPUTIME", "( -- ud1 ud2 )", "gforth",
     "The microseconds that the processor has spent in this program, and in the system for it.", processorTime},
    {"LOCAL-TIME", "( d -- sec min hour day month year summer? offset c-addr u )", "internal",
     "The local date of a time in seconds since 1970, and its zone.", localTime},
    {"NS", "( d -- )", "gforth", "Wait d nanoseconds.", pause},
};

} // namespace

std::span<const HostWord> systemWords() { return words; }

} // namespace boreal
