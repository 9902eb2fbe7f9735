// What the words that call the operating system share: names on the way in, and iors on the way out.
#pragma once

#include "kernel/host/paths.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {

/// A file's name from Forth.
class Path {
public:
  /// Pops the name. "~/" at its start stands for the home folder.
  explicit Path(Machine& m);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const char* forSystem() const { return boreal::forSystem(name_); }

private:
  std::string name_;
};

/// Throws -24, and calls the string `what`, if it has a zero byte.
std::string popCString(Machine& m, std::string_view what);

/// The ior of a C error number. A THROW of it says "cannot ACTION NAME: REASON", by default the system's.
Cell failure(Machine& m, int errorNumber, std::string_view action, std::string_view name,
             const char* reason = nullptr);
/// 0 after a success, or else the failure that errno names.
Cell iorUnless(Machine& m, bool success, std::string_view action, std::string_view name);

/// What KEY and ACCEPT read from: the console, unless a file has been set.
Console& keySource(Machine& m);
void setKeySource(Machine& m, Cell id);

/// Writes out all buffers and hands the terminal back, before another program runs.
void prepareForCommand(Machine& m);
/// The status of the last command, as wait(2) gives it.
Cell& commandStatus(Machine& m);

} // namespace boreal
