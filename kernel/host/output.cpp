#include "kernel/host/output.hpp"

#include "kernel/base/error.hpp"

#include <stdio_ext.h>

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

/// What could not be written is dropped, so that the error is reported once.
[[noreturn]] void refuse(File& file) {
  const int reason = errno;
  __fpurge(file.stream());
  std::clearerr(file.stream());
  if (reason == EINTR)
    fail(Throw::Interrupt);
  fail(Throw::CharacterIo, "cannot write to {}: {}", file.name(), std::strerror(reason));
}

} // namespace

File& Output::target() {
  if (File* found = files_.find(file))
    return *found;
  file = Files::standardOutput;
  fail(Throw::CharacterIo, "the output file is not open");
}

void Output::write(std::string_view text) {
  File& out = target();
  if (text.size() == 1 ? putc_unlocked(text[0], out.forWriting()) == EOF
                       : fwrite_unlocked(text.data(), 1, text.size(), out.forWriting()) != text.size())
    refuse(out);
  if (const std::size_t lineEnd = text.rfind('\n'); lineEnd != std::string_view::npos) {
    column_ = 0;
    text.remove_prefix(lineEnd + 1);
  }
  column_ += static_cast<std::size_t>(
      std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

void Output::flush() {
  if (File& out = target(); std::fflush(out.stream()) != 0)
    refuse(out);
}

} // namespace boreal
