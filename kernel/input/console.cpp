#include "kernel/input/console.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/modes.hpp"

#include <cerrno>
#include <cstring>
#include <utility>

namespace boreal {

std::size_t Console::accept(std::span<char> buffer) {
  return lines_.nextAsData(buffer.size()).copy(buffer.data(), buffer.size());
}

std::shared_ptr<Stream> Console::stream() const {
  std::shared_ptr<Stream> stream = files_.find(id_);
  if (!stream)
    fail(Throw::CharacterIo, "the input file is not open");
  return stream;
}

int Console::key() {
  const int byte = peek(-1);
  gaveEnd_ = byte < 0;
  if (byte >= 0)
    skipKey();
  return byte;
}

void Console::skipKey() { stream()->take(1); }

bool Console::atEnd() const { return stream()->atEnd(); }

int Console::peek(int milliseconds) {
  const std::shared_ptr<Stream> in = stream();
  if (const int error = in->await(1, deadlineInMilliseconds(milliseconds)); error != 0 && error != EAGAIN)
    fail(static_cast<Throw>(iorOf(error)), "cannot read {}: {}", in->name(), std::strerror(error));
  return in->ahead().empty() ? -1 : static_cast<unsigned char>(in->ahead().front());
}

bool Console::keyOrEndIsReady() { return keyReady() || (!std::exchange(gaveEnd_, false) && atEnd()); }

bool Console::mayWait() const { return stream()->ahead().empty(); }

Console::Size Console::size() const {
  const auto [rows, columns] = modes::windowOf(files_.out().descriptor());
  return rows == 0 || columns == 0 ? Size{} : Size{rows, columns};
}

} // namespace boreal
