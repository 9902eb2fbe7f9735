#include "kernel/input/console.hpp"

#include "kernel/base/error.hpp"

#include <poll.h>
#include <sys/ioctl.h>

#include <cerrno>

namespace boreal {

/// The whole line is taken, however little of it fits.
std::size_t Console::accept(std::span<char> buffer) {
  return lines_.next(std::max(buffer.size(), mebi)).value_or("").copy(buffer.data(), buffer.size());
}

std::FILE* Console::stream() const {
  File* file = files_.find(id_);
  if (file == nullptr)
    fail(Throw::CharacterIo, "the input file is not open");
  return file->forReading();
}

int Console::key() {
  std::FILE* in = stream();
  clearerr_unlocked(in);
  const int c = getc_unlocked(in);
  if (c == EOF && ferror_unlocked(in) != 0 && errno == EINTR)
    fail(Throw::Interrupt);
  return c;
}

int Console::peek(int milliseconds) {
  pollfd wait{fileno(stream()), POLLIN, 0};
  if (Console::mayWait() && wait.fd >= 0 && milliseconds >= 0 && poll(&wait, 1, milliseconds) <= 0)
    return -1;
  return std::ungetc(Console::key(), stream());
}

bool Console::mayWait() const { return stream()->_IO_read_ptr >= stream()->_IO_read_end; }

Console::Size Console::size() const {
  winsize window{};
  if (ioctl(fileno(files_.find(Files::standardOutput)->stream()), TIOCGWINSZ, &window) != 0 ||
      window.ws_col == 0 || window.ws_row == 0)
    return {};
  return {window.ws_row, window.ws_col};
}

} // namespace boreal
