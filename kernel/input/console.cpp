#include "kernel/input/console.hpp"

#include "kernel/base/error.hpp"

#include <poll.h>
#include <sys/ioctl.h>

#include <cerrno>

namespace boreal {

std::size_t Console::accept(std::span<char> buffer) {
  return lines_.next(buffer.size()).value_or("").copy(buffer.data(), buffer.size());
}

int Console::key() {
  std::FILE* in = files_.find(Files::standardInput)->forReading();
  std::clearerr(in);
  const int c = std::getc(in);
  if (c == EOF && std::ferror(in) != 0 && errno == EINTR)
    fail(Throw::Interrupt);
  return c;
}

bool Console::keyReady() {
  std::FILE* in = files_.find(Files::standardInput)->forReading();
  pollfd wait{fileno(in), POLLIN, 0};
  if (in->_IO_read_ptr >= in->_IO_read_end && wait.fd >= 0 && poll(&wait, 1, 0) <= 0)
    return false;
  return std::ungetc(std::getc(in), in) != EOF;
}

Console::Size Console::size() const {
  winsize window{};
  if (ioctl(fileno(files_.find(Files::standardOutput)->stream()), TIOCGWINSZ, &window) != 0 ||
      window.ws_col == 0)
    return {};
  return {window.ws_row, window.ws_col};
}

} // namespace boreal
