#include "frontends/terminal/command_line.hpp"

#include "kernel/base/version.hpp"
#include "kernel/host/paths.hpp"

#include <charconv>

namespace boreal {
namespace {

constexpr std::size_t smallestRing = 16;

/// One option as it was given, and what it may change.
struct Given {
  std::string_view flag;
  std::string_view value;
  Options& options;
  SessionOptions& session;

  /// A number and a unit: b, k, M, G or T for bytes, and e or none for elements.
  [[nodiscard]] std::size_t bytes(std::size_t element) const {
    const bool hexadecimal = value.starts_with("0x");
    std::size_t count = 0;
    const auto [end, error] =
        std::from_chars(value.begin() + (hexadecimal ? 2 : 0), value.end(), count, hexadecimal ? 16 : 10);
    const char letter = end == value.end() ? 'E' : toUpper(*end);
    const std::size_t power = std::string_view("BKMGT").find(letter);
    if (error == std::errc::invalid_argument || (error == std::errc() && count == 0) ||
        value.end() - end > 1 || (letter != 'E' && power == std::string_view::npos))
      throw UsageError(format("{} needs a size such as 16M, not '{}'", flag, value));
    const UCell unit = letter == 'E' ? element : UCell{1} << (10 * power);
    if (error != std::errc() || unit > Mapping::largest || count > Mapping::largest / unit)
      throw UsageError(format("{} {} is more than any machine has", flag, value));
    return count * unit;
  }

  [[nodiscard]] std::size_t entries() const {
    return roundUp(bytes(sizeof(Cell)), sizeof(Cell)) / sizeof(Cell);
  }

  /// Whoever forgets that the option takes a value must not lose a program.
  [[nodiscard]] std::string resultsFile() const {
    const auto endsWith = [this](std::string_view ending) { return value.ends_with(ending); };
    if (value.empty() || isOption(value) ||
        std::ranges::any_of(std::array{".fs", ".fth", ".4th", ".fr", ".f"}, endsWith))
      throw UsageError(format("{} needs the name of a file to write, not '{}'", flag, value));
    return std::string(value);
  }

  [[nodiscard]] std::string folder() const {
    if (value.empty())
      throw UsageError(format("{} needs the name of a folder", flag));
    return std::string(value);
  }
};

struct Option {
  enum class Place : std::uint8_t { First, Anywhere };

  /// Either name may be empty.
  std::string_view shortName;
  std::string_view longName;
  /// In brackets if it may be left out, and then with "=" if it is never an argument of its own.
  std::string_view value;
  Place place;
  std::string_view help;
  void (*apply)(const Given&);
};

std::string usage();

void setLevel(const Given& given) {
  if (given.value != "0" && given.value != "1" && given.value != "2")
    throw UsageError(format("-O takes 0, 1 or 2, not '{}'", given.value));
  given.options.level = given.value[0] - '0';
}

void setCheck(const Given& given) {
  if (!given.value.empty() && given.value != "all")
    throw UsageError(format("--check takes no value but all, not '{}'", given.value));
  given.options.check = true;
  given.session.checkAll = given.session.checkAll || !given.value.empty();
}

void addIncludeFolder(const Given& given) {
  auto& path = given.options.searchPath;
  const std::string folder = givenIn(given.options.startFolder, expandHome(given.folder()));
  path.insert(path.begin() + static_cast<std::ptrdiff_t>(given.session.includeFolders++), folder);
  given.options.givenFolders.push_back(folder);
}

void setRing(const Given& given) {
  given.options.ringSize = given.bytes(1);
  if (given.options.ringSize < smallestRing)
    throw UsageError(format("--ring needs at least {} bytes", smallestRing));
}

void setProgram(const Given& given) {
  const std::string_view name = given.value;
  if (name.empty() || isOption(name))
    throw UsageError("--build needs the name of the program to write: --build OUT FILE");
  for (const std::string_view ending : {".fs", ".fth", ".4th", ".f", ".forth", ".fb"})
    if (name.ends_with(ending))
      throw UsageError(format(
          "--build would overwrite the source {0}: name the program first, as in --build OUT {0}", name));
  given.session.program = name;
  given.options.building = true;
  // A source may change the folder through C too.
  given.options.startFolder = workingFolder();
}

void setEditor(const Given& given) {
  ToolOptions& tools = given.session.tools;
  tools.fromEditor = true;
  const auto [end, error] = std::from_chars(given.value.begin(), given.value.end(), tools.editorProcess);
  if (error != std::errc() || end != given.value.end() || tools.editorProcess < 0)
    throw UsageError(format("{} needs the number of a process, not '{}'", given.flag, given.value));
}

using enum Option::Place;

constexpr Option evaluateOption = {"-e", "--evaluate", "CODE", Anywhere, "interpret CODE", nullptr};

constexpr Option allOptions[] = {
    evaluateOption,
    {"-I", "", "DIR", Anywhere, "look for included files in DIR too", addIncludeFolder},
    {"", "--check", "[=all]", Anywhere, "check stack comments; all: say what cannot be", setCheck},
    {"", "--explain", "", Anywhere, "draw each step of the compiler",
     [](const Given& given) { given.session.explain = true; }},
    {"", "--gforth", "", Anywhere, "take Gforth's meaning where Boreal's differs",
     [](const Given& given) { given.session.gforth = true; }},
    {"", "--no-init", "", Anywhere, "do not load init.fs",
     [](const Given& given) { given.session.initFile = false; }},
    {"-q", "--quiet", "", Anywhere, "show no banner",
     [](const Given& given) { given.session.banner = false; }},
    {"-h", "--help", "", Anywhere, "show this text",
     [](const Given& given) { given.session.answer = usage(); }},
    {"-v", "--version", "", Anywhere, "show the version",
     [](const Given& given) { given.session.answer = "boreal " BOREAL_VERSION "\n"; }},
    {"", "--build", "OUT", First, "load the rest, and save it as the program OUT", setProgram},
    {"", "--tutorial", "[LESSON]", First, "take a lesson, or list the lessons",
     [](const Given& given) { given.session.tutorial = given.value; }},
    {"", "--test", "", First, "run the tests in the files and folders named",
     [](const Given& given) { given.session.tools.test = true; }},
    {"", "--check-memory", "", First, "find overruns, freed blocks in use, and leaks",
     [](const Given& given) { given.options.guards = Guards::Checked; }},
    {"", "--coverage", "FILE", First, "write which lines and branches ran, for lcov",
     [](const Given& given) { given.session.tools.coverageFile = given.resultsFile(); }},
    {"", "--profile", "", First, "show each word's share of the time",
     [](const Given& given) { given.session.tools.profile = true; }},
    {"", "--profile-stacks", "FILE", First, "write folded stacks, for a flame graph",
     [](const Given& given) { given.session.tools.stacksFile = given.resultsFile(); }},
    {"", "--lsp", "", First, "be a language server for an editor",
     [](const Given& given) { given.session.tools.languageServer = true; }},
    {"", "--stdio", "", First, "with --lsp: use standard input and output",
     [](const Given& given) { given.session.tools.fromEditor = true; }},
    {"", "--clientProcessId", "PID", First, "with --lsp: end when this process has ended", setEditor},
    {"-O", "", "LEVEL", First, "0 plain, 1 optimised, 2 native code (default)", setLevel},
    {"-m", "--dictionary-size", "SIZE", First, "data space and code space (256M each)",
     [](const Given& given) { given.options.size = given.bytes(sizeof(Cell)); }},
    {"-d", "--data-stack-size", "SIZE", First, "the data stack (8M)",
     [](const Given& given) { given.options.stacks.data = given.entries(); }},
    {"-r", "--return-stack-size", "SIZE", First, "the return stack (8M)",
     [](const Given& given) { given.options.stacks.returns = given.entries(); }},
    {"-f", "--fp-stack-size", "SIZE", First, "the float stack (8M)",
     [](const Given& given) { given.options.stacks.floats = given.entries(); }},
    {"-l", "--locals-stack-size", "SIZE", First, "the locals stack (8M)",
     [](const Given& given) { given.options.stacks.locals = given.entries(); }},
    {"", "--ring", "BYTES", First, "the input ring, which limits a line (1M)", setRing},
    {"", "--boot", "DIR", First, "compile the boot files in DIR",
     [](const Given& given) { given.options.bootFolder = given.folder(); }},
    {"", "--dump-boot", "DIR", First, "write the built-in boot files to DIR",
     [](const Given& given) { given.session.dumpFolder = given.folder(); }},
    {"", "--translate-all", "", First, "for tests: translate even words that are cold",
     [](const Given& given) { given.options.translateAll = true; }},
    {"", "--software-guards", "", First, "for tests: run the checked engine alone",
     [](const Given& given) { given.options.guards = Guards::Software; }},
};

std::string describeOptions(Option::Place place) {
  std::string text;
  for (const Option& option : allOptions) {
    const bool both = !option.shortName.empty() && !option.longName.empty();
    const std::string names = format("{}{}{}{}{}", option.shortName, both ? ", " : "", option.longName,
                                     option.value.starts_with("[=") ? "" : " ", option.value);
    text += option.place == place ? format("  {:30}{}\n", names, option.help) : "";
  }
  return text;
}

std::string usage() {
  return format("Usage: boreal [options] [FILE | -e CODE]...\n"
                "Interprets the files and the code in order, and then standard input, until BYE.\n"
                "\nOptions that apply to what follows them:\n{}"
                "\nOptions that stand before the first file or -e:\n{}"
                "\nA SIZE counts cells, or bytes if b, k, M, G or T follows it.\n"
                "At the prompt, type HELP. See also: man boreal\n",
                describeOptions(Anywhere), describeOptions(First));
}

/// The option as it is spelt, and a value that is part of the same argument: -m16M or --ring=16.
struct Spelling {
  std::string_view flag;
  std::optional<std::string_view> value;

  explicit Spelling(std::string_view argument) {
    const bool isLong = argument.starts_with("--");
    flag = argument.substr(0, isLong ? argument.find('=') : 2);
    if (flag.size() < argument.size())
      value = argument.substr(flag.size() + (isLong ? 1 : 0));
  }

  [[nodiscard]] bool names(const Option& option) const {
    return flag == option.longName || (flag == option.shortName && !(value && option.value.empty()));
  }

  [[nodiscard]] std::string_view valueFor(const Option& option, const NextArgument& next) const {
    if (option.value.empty() && value)
      throw UsageError(format("{} takes no value", flag));
    if (option.value.empty() || option.value.starts_with("[="))
      return value.value_or("");
    const auto found = value ? value : next();
    if (!found && !option.value.starts_with('['))
      throw UsageError(format("{} needs a value: {} {}", flag, flag, option.value));
    return found.value_or("");
  }
};

const Option& findOption(std::string_view argument) {
  const Spelling spelling(argument);
  for (const Option& option : allOptions)
    if (spelling.names(option))
      return option;
  throw UsageError(format("unknown option '{}'; --help lists the options", argument));
}

bool isKnown(std::string_view argument) {
  return std::ranges::any_of(allOptions,
                             [&](const Option& option) { return Spelling(argument).names(option); });
}

bool isMachineOption(std::string_view argument) {
  return std::ranges::any_of(allOptions, [&](const Option& option) {
    return option.place == First && Spelling(argument).names(option);
  });
}

void apply(std::string_view argument, const NextArgument& next, Options& options, SessionOptions& session) {
  const Spelling spelling(argument);
  const Option& option = findOption(argument);
  option.apply({spelling.flag, spelling.valueFor(option, next), options, session});
}

std::vector<std::string> foldersOfEnvironment() {
  std::vector<std::string> folders;
  const char* setting = std::getenv("BOREAL_PATH");
  for (std::string_view rest = setting == nullptr ? "" : setting; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    if (!folder.empty())
      folders.emplace_back(folder);
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
  }
  return folders;
}

/// Tests take no arguments of their own, so options may stand between their paths.
void takeTestPaths(CommandLine& line) {
  const std::vector<std::string> rest(line.options.arguments.begin() + 1, line.options.arguments.end());
  line.options.arguments.resize(1);
  auto argument = rest.begin();
  const NextArgument next = [&]() -> std::optional<std::string_view> {
    return argument == rest.end() ? std::nullopt : std::optional<std::string_view>(*argument++);
  };
  for (bool onlyPaths = false; const auto given = next();) {
    if (onlyPaths || !isOption(*given))
      line.session.tools.testPaths.emplace_back(*given);
    else if (*given == "--")
      onlyPaths = true;
    else if (Spelling(*given).names(evaluateOption))
      throw UsageError("--test takes files and folders, and no -e");
    else
      apply(*given, next, line.options, line.session);
  }
}

void settleTools(CommandLine& line) {
  const ToolOptions& tools = line.session.tools;
  if (tools.test)
    takeTestPaths(line);
  if (tools.any() && (line.session.tutorial || !line.session.program.empty()))
    throw UsageError("--build and --tutorial do not go with --test, --coverage, --profile or --lsp");
  const std::optional<SavedMachine>& saved = line.options.saved;
  if (line.options.guards != Guards::Hardware && (!line.session.program.empty() || (saved && !saved->plain)))
    throw UsageError(
        "--check-memory needs the sources: it does not go with --build, or with a built program");
  if (tools.test && tools.testPaths.empty() && line.session.answer.empty())
    throw UsageError("--test needs a file or a folder");
  if (tools.fromEditor && !tools.languageServer)
    throw UsageError("--stdio and --clientProcessId go only with --lsp");
  if (tools.languageServer && (line.options.arguments.size() > 1 || tools.test || tools.profile ||
                               !tools.coverageFile.empty() || !tools.stacksFile.empty()))
    throw UsageError("--lsp takes no file, no -e and no other tool");
}

} // namespace

CommandLine parseCommandLine(std::span<const char* const> arguments,
                             const std::optional<SavedMachine>& saved) {
  CommandLine line;
  line.options.saved = saved;
  const bool isProgram = saved && !saved->plain;
  if (isProgram) {
    line.options.level = saved->level;
    line.options.stacks = saved->stacks;
    line.options.ringSize = saved->ringSize;
  }
  line.options.searchPath = line.options.givenFolders = foldersOfEnvironment();
  if (arguments.empty())
    return line;
  line.options.arguments = {arguments.front()};
  auto next = arguments.begin() + 1;
  while (next != arguments.end() && isOption(*next) && std::string_view(*next) != "--" &&
         !Spelling(*next).names(evaluateOption)) {
    // 'COLD may want the others. If not, they are applied in their turn.
    if (isProgram &&
        (saved->hasMain || std::none_of(next, arguments.end(), isMachineOption) || !isKnown(*next)))
      break;
    const std::string_view argument = *next++;
    const bool optional = findOption(argument).value.starts_with('[');
    const auto value = [&]() -> std::optional<std::string_view> {
      if (next == arguments.end() || (optional && isOption(*next)))
        return std::nullopt;
      return *next++;
    };
    apply(argument, value, line.options, line.session);
  }
  line.options.arguments.insert(line.options.arguments.end(), next, arguments.end());
  settleTools(line);
  return line;
}

std::optional<std::string_view> codeOf(std::string_view argument, const NextArgument& next) {
  const Spelling spelling(argument);
  return spelling.names(evaluateOption) ? std::optional(spelling.valueFor(evaluateOption, next))
                                        : std::nullopt;
}

void applyLateOption(std::string_view argument, const NextArgument& next, Options& options,
                     SessionOptions& session) {
  if (findOption(argument).place == First)
    throw UsageError(format("{} must stand before the first file or -e", argument));
  apply(argument, next, options, session);
}

std::string_view productName() { return "Boreal " BOREAL_VERSION; }

} // namespace boreal
