// Finding and including word files.
#pragma once

#include "kernel/base/embedded.hpp"
#include "kernel/base/types.hpp"

#include <map>
#include <string>
#include <string_view>

namespace boreal {

class Machine;

class Loader {
public:
  explicit Loader(Machine& machine) : machine_(machine) {}

  /// Compiles the boot dictionary, from the embedded files or from the folder that the options name.
  void boot();
  /// Looks beside the including file, then in the current folder, then along the search path.
  void include(std::string_view name, bool onlyOnce = false);
  /// Reads an open file to its end, and closes it.
  void includeFile(Cell id, const std::string& path = {});
  /// Interprets text that the kernel holds and that outlives the machine, as the lines of a file.
  void includeText(std::string name, std::string_view text, bool inUserRing = false);

  /// The path under which include() would open the file, or nothing.
  [[nodiscard]] std::string find(std::string_view name) const;
  [[nodiscard]] bool wasIncluded(std::string_view name) const;
  /// Makes REQUIRED forget the files that were included since the word with this serial number was made.
  void forgetFrom(UCell serial);

private:
  Machine& machine_;
  bool embedded_ = false;
  /// Each real path, with the serial number that the next word had when the file was first read.
  std::map<std::string, UCell> included_;
};

} // namespace boreal
