// Errors and warnings, as the user sees them.
#pragma once

#include "kernel/base/error.hpp"

#include <functional>

namespace boreal {

class Machine;

class Reporter {
public:
  explicit Reporter(Machine& machine) : machine_(machine) {}

  /// Notes where the source on top stands, before it is closed. It is cheap, as the error may be caught.
  void locate(ForthError& error) const;
  /// Writes the error to standard error. Call it before the machine is put back to the prompt.
  void report(ForthError& error);
  void warn(std::string_view message, Position position);
  /// Says that a name is defined again, at a terminal only.
  void noteRedefinition(std::string_view name);

  /// Gives a text a THROW code of its own, as EXCEPTION does.
  Cell addException(std::string text);
  [[nodiscard]] std::string textOf(Cell code) const;
  [[nodiscard]] std::size_t warningCount() const { return warnings_; }

  /// Gives the likely cause of an error and its cure, in one line, or nothing.
  std::function<std::string(const ForthError&)> advise;

private:
  void write(std::string_view text);
  void writeOnFreshLine(std::string_view text);

  Machine& machine_;
  std::vector<std::string> exceptions_;
  std::size_t warnings_ = 0;
};

} // namespace boreal
