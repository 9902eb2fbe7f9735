#include "frontends/terminal/keyboard.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/modes.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/wait.hpp"

#include <cerrno>
#include <string>

namespace boreal {

int Keyboard::read(int milliseconds) {
  // During a wait another task may have taken the key.
  if (!isReady(STDIN_FILENO, POLLIN) &&
      (milliseconds == 0 ||
       waitFor(STDIN_FILENO, POLLIN, deadlineInMilliseconds(milliseconds)) != Woken::Ready ||
       !isReady(STDIN_FILENO, POLLIN)))
    return nothing;
  unsigned char byte = 0;
  const ssize_t count = systemCalls.read(STDIN_FILENO, &byte, 1);
  if (count == 1)
    return byte;
  return count < 0 && (errno == EINTR || errno == EAGAIN) ? nothing : ended;
}

void Keyboard::listen() {
  if (modes::borrowed())
    return;
  modes::borrow();
  // Finished lines are taken before the change, which would turn a Ctrl-D among them into a zero.
  for (int byte = 0; byte != ended && (byte = read(0)) != nothing;)
    ahead_.push_back(
        {static_cast<unsigned char>(byte == ended ? modes::settings().endOfInput : byte), false});
  modes::readKeys();
}

int Keyboard::peek(int milliseconds) {
  const int byte = ahead_.empty() && signals::ending() == 0 ? read(milliseconds) : nothing;
  // An editor might take an interrupt for part of a command, and go on waiting.
  if (signals::ending() != 0)
    return ended;
  if (takeInterrupt()) {
    ahead_.clear();
    return interrupted;
  }
  if (byte >= 0)
    ahead_.push_back({static_cast<unsigned char>(byte), false});
  return ahead_.empty() ? byte : ahead_.front().value;
}

int Keyboard::take(int milliseconds) {
  const int byte = peek(milliseconds);
  if (byte >= 0) {
    pasting_ = ahead_.front().pasted;
    ahead_.pop_front();
  }
  return byte;
}

bool Keyboard::skip(std::string_view bytes) {
  constexpr int patience = 50;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (const int byte = i == ahead_.size() ? read(patience) : nothing; byte >= 0)
      ahead_.push_back({static_cast<unsigned char>(byte), false});
    if (i == ahead_.size() || ahead_[i].value != static_cast<unsigned char>(bytes[i]))
      return false;
  }
  ahead_.erase(ahead_.begin(), ahead_.begin() + std::ssize(bytes));
  return true;
}

bool Keyboard::readPaste() {
  if (!skip("[200~"))
    return false;
  constexpr std::string_view endMark = "\x1b[201~";
  constexpr int patience = 2000;
  std::string text;
  for (int byte = 0; !text.ends_with(endMark) && (byte = take(patience)) != nothing && byte != ended;) {
    if (byte == interrupted)
      return true;
    text += static_cast<char>(byte);
  }
  if (text.ends_with(endMark))
    text.resize(text.size() - endMark.size());
  std::deque<Byte> pasted;
  char previous = 0;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte >= ' ' && byte != 0x7F) || c == '\t' || c == '\r' || (c == '\n' && previous != '\r'))
      pasted.push_back({byte, true});
    previous = c;
  }
  ahead_.insert(ahead_.begin(), pasted.begin(), pasted.end());
  return true;
}

} // namespace boreal
