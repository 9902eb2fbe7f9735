// Open files, by the numbers that Forth knows them by.
#pragma once

#include "kernel/base/types.hpp"

#include <cstdio>
#include <map>
#include <memory>
#include <string>

namespace boreal {

class File {
public:
  using Closer = int (*)(std::FILE*);

  /// With no closer the stream belongs to someone else.
  File(std::FILE* stream, std::string name, Closer closer)
      : stream_(stream), name_(std::move(name)), closer_(closer) {}
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { close(); }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::FILE* stream() const { return stream_; }
  /// The C library wants a seek or a flush wherever reading turns to writing or back.
  std::FILE* forReading();
  std::FILE* forWriting();

  struct Line {
    std::size_t length = 0;
    /// The line's end was read. If not, the buffer is full or the file has ended.
    bool complete = false;
    bool atEnd = false;
    /// A C error number, or 0.
    int error = 0;
  };
  /// Reads up to LF, CRLF or CR, which is not stored.
  Line readLine(char* buffer, std::size_t capacity);

  /// Returns the closer's result.
  int close();

private:
  enum class Direction : std::uint8_t { None, Reading, Writing };

  std::FILE* stream_;
  std::string name_;
  Closer closer_;
  Direction direction_ = Direction::None;
};

/// A number is never used twice, so a file that was closed stays closed.
class Files {
public:
  static constexpr Cell standardInput = 0x1F00'0000;
  static constexpr Cell standardOutput = standardInput + 1;
  static constexpr Cell standardError = standardInput + 2;

  Files(std::FILE* in, std::FILE* out, std::FILE* errors);

  Cell add(std::FILE* stream, std::string name, File::Closer closer = std::fclose);
  /// Null unless the number is that of an open file.
  [[nodiscard]] File* find(Cell id) const;
  /// Returns an ior. The three standard streams are only flushed.
  Cell close(Cell id);
  /// Throws if buffered output cannot be written.
  void flushAll();

private:
  /// Boost's maps would add an initialiser to every file that includes this one, which slows the start.
  std::map<Cell, std::unique_ptr<File>> files_;
  Cell nextId_ = standardInput;
};

} // namespace boreal
