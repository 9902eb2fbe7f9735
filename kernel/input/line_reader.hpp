// Where the lines of a source come from.
#pragma once

#include "kernel/host/files.hpp"

#include <optional>
#include <string_view>

namespace boreal {

class LineReader {
public:
  virtual ~LineReader() = default;

  /// The next line without its end, valid until the next call. A line that is longer than the limit may
  /// come cut, but still longer than the limit.
  virtual std::optional<std::string_view> next(std::size_t limit) = 0;
  /// For SAVE-INPUT: where the line that was read last began, or -1 if there is no going back.
  [[nodiscard]] virtual Cell lineStart() const { return -1; }
  virtual bool seek(Cell /*lineStart*/) { return false; }
};

/// Lines of text in the kernel's memory: a boot file or the code after -e.
class TextReader : public LineReader {
public:
  explicit TextReader(std::string_view text) : text_(text) {}

  std::optional<std::string_view> next(std::size_t limit) override;
  [[nodiscard]] Cell lineStart() const override { return static_cast<Cell>(start_); }
  bool seek(Cell lineStart) override;

private:
  std::string_view text_;
  std::size_t start_ = 0;
  std::size_t next_ = 0;
};

/// Lines of an open file, in UTF-8 if the file is UTF-16 with a byte-order mark. The program may read from
/// the file too, or even close it.
class FileReader : public LineReader {
public:
  FileReader(const Files& files, Cell id)
      : stream_(files.find(id)), keepsPlace_(id != Files::standardInput) {}
  explicit FileReader(std::shared_ptr<Stream> stream) : stream_(std::move(stream)) {}

  std::optional<std::string_view> next(std::size_t limit) override;
  /// A line as data: no mark in it has a meaning, though it is decoded if the source before it was UTF-16.
  std::string_view nextAsData(std::size_t limit);
  [[nodiscard]] Cell lineStart() const override { return start_; }
  bool seek(Cell lineStart) override;

private:
  enum class Encoding : std::uint8_t { Unknown, Bytes, Utf16Little, Utf16Big };

  [[nodiscard]] bool isUtf16() const { return encoding_ > Encoding::Bytes; }
  void check(int error);
  void readByteOrderMark();
  /// Reads a line, or more than the limit of it, into line_. Returns false if the input ended first.
  bool readLine(std::size_t limit);
  /// Appends a piece of the line.
  Stream::Line readPiece(std::size_t most);
  Stream::Line readUtf16Piece();
  /// A unit of UTF-16, or -1.
  int readUnit();

  std::shared_ptr<Stream> stream_;
  bool keepsPlace_ = false;
  Cell start_ = -1;
  std::string line_;
  /// The last line was cut, and its rest is still to be passed over.
  bool cut_ = false;
  Encoding encoding_ = Encoding::Unknown;
  /// In UTF-16: the last line ended in CR, so an LF that comes next belongs to it.
  bool afterReturn_ = false;
};

} // namespace boreal
