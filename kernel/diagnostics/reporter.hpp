// Errors and warnings, as the user sees them.
#pragma once

#include "kernel/compiler/compiler.hpp"

#include <functional>

namespace boreal {

class Reporter {
public:
  Reporter(Tasks& tasks, const Dictionary& dictionary, const CodeSpace& code, const Archive& archive,
           const ControlStack& control)
      : tasks_(tasks), dictionary_(dictionary), code_(code), archive_(archive), control_(control) {}

  /// Notes where the source on top stands, before it is closed. It is cheap, as the error may be caught.
  void locate(ForthError& error) const;
  /// Writes the error to standard error. Call it before the machine is put back to the prompt.
  void report(ForthError& error);
  /// Writes an error that no running word has made. The first note is the error itself.
  void report(std::span<const Note> notes);
  void warn(std::string_view message, Position position);
  /// Writes to standard error, at the start of a line if that goes to the same screen as the output.
  void writeOnFreshLine(std::string_view text);
  /// Says that a name is defined again, at a terminal only.
  void noteRedefinition(std::string_view name);

  /// Gives a text a THROW code of its own, as EXCEPTION does.
  Cell addException(std::string text);
  [[nodiscard]] std::string textOf(Cell code) const;
  [[nodiscard]] std::size_t warningCount() const { return warnings_; }

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

  /// Gives the likely cause of an error and its cure, in one line, or nothing. It may add notes.
  std::function<std::string(ForthError&)> advise;
  /// If set, it gets each warning, and none is written.
  std::function<void(std::string_view, Position)> takeWarning;
  /// A person is typing, and sees the output.
  bool interactive = false;

private:
  void write(std::string_view text);

  Tasks& tasks_;
  const Dictionary& dictionary_;
  const CodeSpace& code_;
  const Archive& archive_;
  const ControlStack& control_;
  std::vector<std::string> exceptions_;
  std::size_t warnings_ = 0;
};

} // namespace boreal
