// Where EMIT and TYPE write.
#pragma once

#include "kernel/host/files.hpp"

namespace boreal {

class Output {
public:
  explicit Output(const Files& files) : files_(files) { setFile(Files::standardOutput); }

  // These throw -57 if the system refuses the bytes.

  void put(char byte) {
    if (room_->next < room_->end)
      *room_->next++ = byte;
    else
      writeSlowly({&byte, 1});
  }
  void write(std::string_view text) {
    if (std::ssize(text) < room_->end - room_->next)
      room_->next += text.copy(room_->next, text.size());
    else
      writeSlowly(text);
  }
  void flush();

  [[nodiscard]] Cell file() const { return file_; }
  /// A number that is no open file shows at the next write.
  void setFile(Cell id);
  [[nodiscard]] Stream& stream() const { return *stream_; }
  /// For native code, which may do as put() does. The pointer is never null.
  [[nodiscard]] Room* const* room() const { return &room_; }

  /// The characters on the last line of the file.
  [[nodiscard]] std::size_t column() const { return stream_->column(); }
  void setColumn(std::size_t column) { stream_->setColumn(column); }

private:
  void writeSlowly(std::string_view text);
  void check(const Stream& stream, int error);

  Room* room_ = nullptr;
  std::shared_ptr<Stream> stream_;
  Cell file_ = 0;
  const Files& files_;
};

/// While this lives, the output goes to a stream that has a fileid only for so long.
class Diversion {
public:
  Diversion(Output& output, Files& files, std::shared_ptr<Stream> stream);
  Diversion(const Diversion&) = delete;
  Diversion& operator=(const Diversion&) = delete;
  ~Diversion();

private:
  Output& output_;
  Files& files_;
  Cell outerFile_;
  Cell file_;
};

} // namespace boreal
