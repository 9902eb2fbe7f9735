// The options of the program.
#pragma once

#include "kernel/machine/options.hpp"

#include <functional>
#include <optional>
#include <span>
#include <stdexcept>

namespace boreal {

class Machine;

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct ToolOptions {
  bool test = false;
  bool profile = false;
  bool languageServer = false;
  /// --stdio or --clientProcessId was given.
  bool fromEditor = false;
  int editorProcess = 0;
  std::vector<std::string> testPaths;
  std::string coverageFile;
  std::string stacksFile;

  [[nodiscard]] bool any() const {
    return test || profile || languageServer || !coverageFile.empty() || !stacksFile.empty();
  }
};

/// The options that mean nothing to a machine.
struct SessionOptions {
  bool banner = true;
  bool initFile = true;
  bool checkAll = false;
  bool explain = false;
  bool gforth = false;
  /// The lesson that --tutorial names, or an empty string to list them.
  std::optional<std::string> tutorial;
  /// How many folders at the front of the search path came from -I. Those of BOREAL_PATH follow.
  std::size_t includeFolders = 0;
  /// The text that --help or --version asks for, in place of a run.
  std::string answer;
  std::string dumpFolder;
  ToolOptions tools;
  /// How the tools take part. A job runs in place of the arguments and standard input.
  std::function<void(Machine&)> afterBoot;
  std::function<void(Machine&)> job;
  std::function<void(Machine&)> beforeEnd;
  /// The file that --build is to write.
  std::string program;
};

struct CommandLine {
  Options options;
  SessionOptions session;
};

/// Gives the next argument, if there is one.
using NextArgument = std::function<std::optional<std::string_view>()>;

/// Takes the options that stand before the first file or -e. The rest become the machine's arguments, which
/// are looked at only in their turn, since a program may take them for itself.
/// A saved program has its own defaults, and is left the options that are not Boreal's, or with a MAIN all.
CommandLine parseCommandLine(std::span<const char* const> arguments,
                             const std::optional<SavedMachine>& saved = {});

constexpr bool isOption(std::string_view argument) { return argument.starts_with('-'); }
/// The code, if the argument is a form of -e.
std::optional<std::string_view> codeOf(std::string_view argument, const NextArgument& next);
/// Applies an option that stands behind a file or -e.
void applyLateOption(std::string_view argument, const NextArgument& next, Options& options,
                     SessionOptions& session);

/// "Boreal" and its version.
std::string_view productName();

} // namespace boreal
