#include "kernel/input/line_reader.hpp"

#include "kernel/base/error.hpp"
#include "kernel/base/unicode.hpp"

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

void FileReader::check(int error) {
  // Another task may have closed the file.
  if (error == 0 || !stream_->isOpen())
    return;
  // The source ends here, or the same error would come for ever.
  const std::string name = std::exchange(stream_, nullptr)->name();
  fail(Throw::FileError, "cannot read {}: {}", name, std::strerror(error));
}

void FileReader::readByteOrderMark() {
  check(stream_->await());
  if (stream_->ahead().starts_with('\xFF') || stream_->ahead().starts_with('\xFE'))
    check(stream_->await(2));
  const std::string_view start = stream_->ahead().substr(0, 2);
  encoding_ = start == "\xFF\xFE"   ? Encoding::Utf16Little
              : start == "\xFE\xFF" ? Encoding::Utf16Big
                                    : Encoding::Bytes;
  stream_->take(isUtf16() ? 2 : 0);
}

int FileReader::readUnit() {
  check(stream_->await(2));
  const std::string_view bytes = stream_->take(2);
  if (bytes.size() < 2)
    return -1;
  const int first = static_cast<unsigned char>(bytes[0]);
  const int second = static_cast<unsigned char>(bytes[1]);
  return encoding_ == Encoding::Utf16Little ? second << 8 | first : first << 8 | second;
}

Stream::Line FileReader::readUtf16Piece() {
  Stream::Line piece;
  char32_t high = 0;
  for (std::size_t count = 0; count < pieceSize || high != 0; ++count) {
    const int unit = readUnit();
    if (std::exchange(afterReturn_, unit == '\r') && unit == '\n')
      continue;
    const bool isLow = (unit & ~0x3FF) == 0xDC00;
    if (high != 0)
      appendUtf8(line_, isLow ? 0x10000 + ((high & 0x3FF) << 10) + (unit & 0x3FF) : replacement);
    if (std::exchange(high, 0) != 0 && isLow)
      continue;
    piece.atEnd = unit < 0;
    piece.complete = unit == '\n' || unit == '\r';
    if (piece.atEnd || piece.complete)
      break;
    if ((unit & ~0x3FF) == 0xD800)
      high = static_cast<char32_t>(unit);
    else
      appendUtf8(line_, isLow ? replacement : static_cast<char32_t>(unit));
  }
  return piece;
}

Stream::Line FileReader::readPiece(std::size_t most) {
  if (isUtf16())
    return readUtf16Piece();
  Stream::Line piece = stream_->readLine(most);
  check(piece.error);
  piece.atEnd = piece.atEnd || piece.error != 0;
  line_ += piece.text;
  return piece;
}

bool FileReader::readLine(std::size_t limit) {
  constexpr std::size_t slack = 4;
  for (line_.clear();;) {
    const Stream::Line piece = readPiece(cut_ ? pieceSize : std::min(limit, SIZE_MAX - slack) + slack);
    const bool ended = piece.complete || piece.atEnd;
    if (cut_)
      line_.clear();
    if (piece.atEnd || (!cut_ && (ended || withoutByteOrderMark(line_).size() > limit))) {
      cut_ = !ended;
      return !piece.atEnd;
    }
    cut_ = cut_ && !ended;
  }
}

std::optional<std::string_view> FileReader::next(std::size_t limit) {
  if (!stream_ || !stream_->isOpen())
    return std::nullopt;
  if (encoding_ == Encoding::Unknown) {
    readByteOrderMark();
    // A terminal would wait for a second Ctrl-D.
    if (stream_->atEnd() && stream_->ahead().empty())
      return std::nullopt;
  }
  if (keepsPlace_ && stream_->isSeekable()) {
    const Stream::Amount place = stream_->position();
    start_ = place.error == 0 ? static_cast<Cell>(place.value) : -1;
  }
  if (!readLine(limit)) {
    // Old editors end a file with Ctrl-Z.
    line_.erase(line_.find_last_not_of('\x1A') + 1);
    if (line_.empty())
      return std::nullopt;
  }
  return withoutByteOrderMark(line_);
}

std::string_view FileReader::nextAsData(std::size_t limit) {
  if (!stream_ || !stream_->isOpen())
    return {};
  // What is left of the line goes now, so that the next reader starts on a new one.
  readLine(limit);
  const std::size_t length = std::min(limit, line_.size());
  for (; cut_; line_.resize(length)) {
    const Stream::Line piece = readPiece(pieceSize);
    cut_ = !piece.complete && !piece.atEnd;
  }
  return std::string_view(line_).substr(0, length);
}

bool FileReader::seek(Cell lineStart) {
  // The unit before a line tells whether the line starts with the second half of a CRLF.
  const Cell back = isUtf16() && lineStart >= 2 ? 2 : 0;
  if (!stream_ || lineStart < 0 || stream_->seek(lineStart - back) != 0)
    return false;
  afterReturn_ = back != 0 && readUnit() == '\r';
  cut_ = false;
  return true;
}

} // namespace boreal
