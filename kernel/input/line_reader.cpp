#include "kernel/input/line_reader.hpp"

#include "kernel/base/error.hpp"
#include "kernel/base/unicode.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

constexpr std::size_t pieceSize = 1024;
constexpr char32_t replacement = 0xFFFD;

/// Any line may start with a mark, since files are joined with cat.
std::string_view withoutByteOrderMark(std::string_view line) {
  return line.starts_with("\uFEFF") ? line.substr(3) : line;
}

} // namespace

std::optional<std::string_view> TextReader::next(std::size_t /*limit*/) {
  if (next_ >= text_.size())
    return std::nullopt;
  start_ = next_;
  std::string_view line = text_.substr(start_, text_.find('\n', start_) - start_);
  line = line.substr(0, line.find('\r'));
  next_ = start_ + line.size();
  next_ += text_.substr(next_).starts_with("\r\n") ? 2 : 1;
  return withoutByteOrderMark(line);
}

bool TextReader::seek(Cell lineStart) {
  if (static_cast<UCell>(lineStart) >= text_.size())
    return false;
  next_ = static_cast<std::size_t>(lineStart);
  return true;
}

void FileReader::readByteOrderMark(File& file) {
  std::FILE* stream = file.forReading();
  std::clearerr(stream);
  const int first = std::getc(stream);
  if (first == EOF && std::ferror(stream) != 0 && errno == EINTR)
    fail(Throw::Interrupt);
  encoding_ = Encoding::Bytes;
  if (first == 0xFF || first == 0xFE) {
    const int second = std::getc(stream);
    if (second == (first ^ 1)) {
      encoding_ = first == 0xFF ? Encoding::Utf16Little : Encoding::Utf16Big;
      return;
    }
    std::ungetc(second, stream);
  }
  std::ungetc(first, stream);
}

int FileReader::readUnit(std::FILE* stream) const {
  const int first = getc_unlocked(stream);
  const int second = first == EOF ? EOF : getc_unlocked(stream);
  if (second == EOF)
    return EOF;
  return encoding_ == Encoding::Utf16Little ? second << 8 | first : first << 8 | second;
}

File::Line FileReader::readUtf16Piece(File& file) {
  std::FILE* stream = file.forReading();
  std::clearerr(stream);
  File::Line piece;
  for (char32_t high = 0; piece.length < pieceSize || high != 0; ++piece.length) {
    const int unit = readUnit(stream);
    if (std::exchange(afterReturn_, unit == '\r') && unit == '\n')
      continue;
    const bool isLow = (unit & ~0x3FF) == 0xDC00;
    if (high != 0)
      appendUtf8(line_, isLow ? 0x10000 + ((high & 0x3FF) << 10) + (unit & 0x3FF) : replacement);
    if (std::exchange(high, 0) != 0 && isLow)
      continue;
    piece.atEnd = unit == EOF;
    piece.complete = unit == '\n' || unit == '\r';
    piece.error = piece.atEnd && std::ferror(stream) != 0 ? errno : 0;
    if (piece.atEnd || piece.complete)
      break;
    if ((unit & ~0x3FF) == 0xD800)
      high = static_cast<char32_t>(unit);
    else
      appendUtf8(line_, isLow ? replacement : static_cast<char32_t>(unit));
  }
  return piece;
}

File::Line FileReader::readPiece(File& file) {
  if (encoding_ != Encoding::Bytes)
    return readUtf16Piece(file);
  std::array<char, pieceSize> bytes; // NOLINT(*-member-init): only the part that was read is used.
  const File::Line piece = file.readLine(bytes.data(), bytes.size());
  line_.append(bytes.data(), piece.length);
  return piece;
}

std::optional<std::string_view> FileReader::next(std::size_t limit) {
  File* file = files_.find(id_);
  if (file == nullptr)
    return std::nullopt;
  if (encoding_ == Encoding::Unknown) {
    // ftell costs a system call each time until the stream has made one seek of its own.
    if (id_ != Files::standardInput)
      std::fseek(file->forReading(), 0, SEEK_CUR);
    readByteOrderMark(*file);
  }
  start_ = id_ == Files::standardInput ? -1 : std::ftell(file->stream());
  line_.clear();
  for (;;) {
    const File::Line piece = readPiece(*file);
    if (piece.error == EINTR)
      fail(Throw::Interrupt);
    if (piece.error != 0) {
      // The source ends here, or the same error would come for ever.
      id_ = 0;
      fail(Throw::FileError, "cannot read {}: {}", file->name(), std::strerror(piece.error));
    }
    const bool ended = piece.complete || piece.atEnd;
    if (cut_) {
      cut_ = !ended;
      line_.clear();
      continue;
    }
    // Old editors end a file with Ctrl-Z.
    if (piece.atEnd)
      line_.erase(line_.find_last_not_of('\x1A') + 1);
    if (piece.atEnd && line_.empty())
      return std::nullopt;
    if (const std::string_view line = withoutByteOrderMark(line_); ended || line.size() > limit) {
      cut_ = !ended;
      return line;
    }
  }
}

bool FileReader::seek(Cell lineStart) {
  File* file = files_.find(id_);
  if (file == nullptr || lineStart < 0)
    return false;
  // The unit before a line tells whether the line starts with the second half of a CRLF.
  const Cell back = encoding_ != Encoding::Bytes && lineStart >= 2 ? 2 : 0;
  if (std::fseek(file->forReading(), lineStart - back, SEEK_SET) != 0)
    return false;
  afterReturn_ = back != 0 && readUnit(file->stream()) == '\r';
  cut_ = false;
  return true;
}

} // namespace boreal
