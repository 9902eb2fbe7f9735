#include "kernel/host/files.hpp"

#include "kernel/base/error.hpp"

#include <stdio_ext.h>

#include <cerrno>
#include <cstring>
#include <utility>

namespace boreal {

std::FILE* File::forReading() {
  if (std::exchange(direction_, Direction::Reading) == Direction::Writing)
    std::fflush(stream_);
  return stream_;
}

std::FILE* File::forWriting() {
  if (std::exchange(direction_, Direction::Writing) == Direction::Reading)
    std::fseek(stream_, 0, SEEK_CUR);
  return stream_;
}

File::Line File::readLine(char* buffer, std::size_t capacity) {
  std::FILE* stream = forReading();
  clearerr_unlocked(stream);
  Line line;
  for (;;) {
    const int c = getc_unlocked(stream);
    if (c == EOF) {
      line.atEnd = true;
      line.error = ferror_unlocked(stream) != 0 ? errno : 0;
      return line;
    }
    if (line.length == capacity) {
      std::ungetc(c, stream);
      return line;
    }
    if (c == '\n' || c == '\r') {
      if (const int next = c == '\r' ? getc_unlocked(stream) : '\n'; next != '\n')
        std::ungetc(next, stream);
      line.complete = true;
      return line;
    }
    buffer[line.length++] = static_cast<char>(c);
  }
}

int File::close() {
  std::FILE* stream = std::exchange(stream_, nullptr);
  return stream != nullptr && closer_ != nullptr ? closer_(stream) : 0;
}

Files::Files(std::FILE* in, std::FILE* out, std::FILE* errors) {
  add(in, "standard input", nullptr);
  add(out, "standard output", nullptr);
  add(errors, "standard error", nullptr);
}

Cell Files::add(std::FILE* stream, std::string name, File::Closer closer) {
  files_.emplace(nextId_, std::make_unique<File>(stream, std::move(name), closer));
  return nextId_++;
}

File* Files::find(Cell id) const {
  const auto found = files_.find(id);
  return found == files_.end() ? nullptr : found->second.get();
}

Cell Files::close(Cell id) {
  File* file = find(id);
  if (file == nullptr)
    return iorOf(EBADF);
  if (id <= standardError)
    return id == standardInput || std::fflush(file->stream()) == 0 ? 0 : iorOf(errno);
  const Cell ior = file->close() == EOF ? iorOf(errno) : 0;
  files_.erase(id);
  return ior;
}

void Files::flushAll() {
  std::string failure;
  for (const auto& [id, file] : files_)
    if (__fpending(file->stream()) != 0 && std::fflush(file->stream()) != 0)
      failure = format("cannot write to {}: {}", file->name(), std::strerror(errno));
  if (!failure.empty())
    failWith(Throw::FileError, failure);
}

} // namespace boreal
