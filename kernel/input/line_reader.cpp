#include "kernel/input/line_reader.hpp"

#include "kernel/base/error.hpp"

#include <array>
#include <cerrno>
#include <cstring>

namespace boreal {

std::optional<std::string_view> TextReader::next(std::size_t /*limit*/) {
  if (next_ >= text_.size())
    return std::nullopt;
  start_ = next_;
  const std::string_view line = text_.substr(start_, text_.find('\n', start_) - start_);
  next_ = start_ + line.size() + 1;
  return line.ends_with('\r') ? line.substr(0, line.size() - 1) : line;
}

bool TextReader::seek(Cell lineStart) {
  if (static_cast<UCell>(lineStart) >= text_.size())
    return false;
  next_ = static_cast<std::size_t>(lineStart);
  return true;
}

std::optional<std::string_view> FileReader::next(std::size_t limit) {
  File* file = files_.find(id_);
  if (file == nullptr)
    return std::nullopt;
  // ftell costs a system call each time until the stream has made one seek of its own.
  if (start_ < 0 && id_ != Files::standardInput)
    std::fseek(file->forReading(), 0, SEEK_CUR);
  start_ = id_ == Files::standardInput ? -1 : std::ftell(file->stream());
  line_.clear();
  std::array<char, 1024> chunk; // NOLINT(*-member-init): only the part that was read is used.
  for (;;) {
    const File::Line part = file->readLine(chunk.data(), chunk.size());
    if (part.error == EINTR)
      fail(Throw::Interrupt);
    if (part.error != 0)
      fail(Throw::FileError, "cannot read {}: {}", file->name(), std::strerror(part.error));
    const bool ended = part.complete || part.atEnd;
    if (cut_) {
      cut_ = !ended;
      continue;
    }
    line_.append(chunk.data(), part.length);
    if (part.atEnd && line_.empty())
      return std::nullopt;
    if (ended || line_.size() > limit) {
      cut_ = !ended;
      return line_;
    }
  }
}

bool FileReader::seek(Cell lineStart) {
  File* file = files_.find(id_);
  return file != nullptr && lineStart >= 0 && std::fseek(file->forReading(), lineStart, SEEK_SET) == 0;
}

} // namespace boreal
