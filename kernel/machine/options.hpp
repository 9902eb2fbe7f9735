// What a machine is made with.
#pragma once

#include "kernel/machine/program_file.hpp"
#include "kernel/memory/memory.hpp"

#include <memory>
#include <string>
#include <vector>

namespace boreal {

class Stream;

struct Options {
  static constexpr std::size_t usualSize = 256 * mebi;

  /// 0, 1 or 2. Where native code cannot run, 2 works as 1.
  int level = 2;
  /// For tests: translate every word when it first runs.
  bool translateAll = false;
  /// Of data space and of code space, in bytes. 0 asks for the usual size, or less under a cap on memory.
  std::size_t size = 0;
  /// The size that it would have without a cap.
  std::size_t wantedSize = 0;
  StackSizes stacks;
  /// Holds a line of 1 MiB and its two spaces.
  std::size_t ringSize = mebi + 2;
  bool check = false;
  /// With any but the first there is no native code.
  Guards guards = Guards::Hardware;
  /// The sources are loaded for --build, so a script must not run yet.
  bool building = false;
  /// The machine in the program's own file, to start from.
  std::optional<SavedMachine> saved;
  /// What BOOTMESSAGE shows at first.
  std::string banner;
  /// Empty for the embedded boot files.
  std::string bootFolder;
  std::vector<std::string> searchPath;
  /// Those of its folders that the command line or the environment has named.
  std::vector<std::string> givenFolders;
  /// What such names count from. Empty while it is the current folder.
  std::string startFolder;
  /// The program's name, and then the files, -e and the rest, in order. NEXT-ARG takes from these.
  std::vector<std::string> arguments{"boreal"};
  /// The words that reach files, the shell, the terminal or the clock throw -21. For fuzzing; no sandbox.
  bool withoutHost = false;

  /// Null stands for the process's own descriptor.
  std::shared_ptr<Stream> in;
  std::shared_ptr<Stream> out;
  std::shared_ptr<Stream> errors;
};

} // namespace boreal
