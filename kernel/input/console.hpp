// The user's end of the machine, behind one narrow interface.
#pragma once

#include "kernel/input/line_reader.hpp"

#include <span>

namespace boreal {

/// The lines are those of the user's input. This class serves a pipe or a file; the terminal overrides it.
class Console : public LineReader {
public:
  struct Size {
    int rows = 24;
    int columns = 80;
  };

  explicit Console(Files& files) : files_(files), lines_(files, Files::standardInput) {}

  std::optional<std::string_view> next(std::size_t limit) override { return lines_.next(limit); }
  /// A person is typing.
  [[nodiscard]] virtual bool interactive() const { return false; }
  /// Reads a line for ACCEPT and returns the length of what fitted.
  virtual std::size_t accept(std::span<char> buffer);
  /// One byte, or -1 at the end of input.
  virtual int key();
  virtual bool keyReady();
  [[nodiscard]] virtual Size size() const;

protected:
  [[nodiscard]] Files& files() const { return files_; }

private:
  Files& files_;
  FileReader lines_;
};

} // namespace boreal
