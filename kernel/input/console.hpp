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

  explicit Console(const Files& files, Cell id = Files::standardInput)
      : files_(files), id_(id), lines_(files, id) {}

  [[nodiscard]] Cell id() const { return id_; }

  std::optional<std::string_view> next(std::size_t limit) override { return lines_.next(limit); }
  /// A person is typing, and sees the output.
  [[nodiscard]] virtual bool interactive() const { return false; }
  /// Reads a line for ACCEPT and returns the length of what fitted.
  virtual std::size_t accept(std::span<char> buffer);
  /// One byte, or -1 at the end of input.
  int key();
  /// The byte that key() will return, or -1 at the end or if none comes in this time. A negative time has
  /// no end.
  virtual int peek(int milliseconds);
  bool keyReady() { return peek(0) >= 0; }
  /// A key is ready, or the end is. The end counts as taken for one call after key() has given it, so that
  /// a loop that waits for a key and one that drains the keys both stop.
  bool keyOrEndIsReady();
  /// Nothing has been read ahead, so whoever sends the input may be waiting for the output.
  [[nodiscard]] virtual bool mayWait() const;
  /// Gives the terminal its own modes back, before another program or the C library reads from it.
  virtual void release() {}
  [[nodiscard]] virtual Size size() const;

protected:
  [[nodiscard]] const Files& files() const { return files_; }
  /// Passes the byte that peek() has shown.
  virtual void skipKey();
  /// The latest peek() met the end.
  [[nodiscard]] virtual bool atEnd() const;

private:
  /// Throws -57 if the file has been closed.
  [[nodiscard]] std::shared_ptr<Stream> stream() const;

  const Files& files_;
  Cell id_;
  FileReader lines_;
  bool gaveEnd_ = false;
};

} // namespace boreal
