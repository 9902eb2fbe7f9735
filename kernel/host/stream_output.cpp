// Writing to a stream.

#include "kernel/base/error.hpp"
#include "kernel/base/unicode.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/descriptors.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/stream.hpp"

#include <sys/socket.h>

#include <cerrno>
#include <climits>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

/// All output passes here. With blocks of a fixed size, the compiler uses vector instructions.
std::size_t continuationsIn(std::string_view text) {
  constexpr std::size_t block = 64;
  std::size_t count = 0;
  for (; text.size() >= block; text.remove_prefix(block)) {
    std::uint8_t inBlock = 0;
    for (std::size_t i = 0; i < block; ++i)
      inBlock += isContinuation(text[i]) ? 1 : 0;
    count += inBlock;
  }
  return count + static_cast<std::size_t>(std::ranges::count_if(text, isContinuation));
}

/// A terminal that is ready may have room for no more than a byte. A shared descriptor must keep its mode.
std::ptrdiff_t writeToTerminal(int descriptor, std::string_view text, bool shared) {
  if (!shared) {
    const WithoutBlocking promptly(descriptor);
    return systemCalls.write(descriptor, text.data(), text.size());
  }
  const int own = reopenTerminal(descriptor);
  const std::ptrdiff_t count = systemCalls.write(own < 0 ? descriptor : own, text.data(), text.size());
  const int reason = errno;
  if (own >= 0)
    systemCalls.close(own);
  errno = reason;
  return count;
}

} // namespace

std::ptrdiff_t Stream::sendOnce(std::string_view text, bool mayBlock) {
  if (sink_) {
    const int error = sink_(text);
    errno = error == EAGAIN || error == EINTR ? EIO : error;
    return error == 0 ? std::ssize(text) : -1;
  }
  if (kind_ == Kind::Socket)
    return systemCalls.send(descriptor_, text.data(), text.size(),
                            MSG_DONTWAIT | signals::sendFlags(descriptor_));
  if (kind_ != Kind::Seekable) {
    // A pipe that is ready takes PIPE_BUF bytes at once. O_NONBLOCK would affect the other users of it.
    if (mayBlock ? interruptIsPending() : !isReady(descriptor_, POLLOUT)) {
      errno = EAGAIN;
      return -1;
    }
    text = text.substr(0, mayBlock ? text.size() : PIPE_BUF);
  }
  const signals::QuietWrite quiet;
  if (kind_ == Kind::Terminal && !mayBlock)
    return writeToTerminal(descriptor_, text, (mode_ & Borrowed) != 0);
  return systemCalls.write(descriptor_, text.data(), text.size());
}

std::size_t Stream::send(std::string_view text, bool mayBlock) {
  if (emptyOther_ != nullptr)
    emptyOther_();
  std::size_t sent = 0;
  while (sent < text.size() && error_ == 0) {
    const std::ptrdiff_t count = sendOnce(text.substr(sent), mayBlock);
    if (count > 0) {
      sent += static_cast<std::size_t>(count);
      signals::noteProgress();
    } else if (count < 0 && errno == EAGAIN) {
      break;
    } else if (count == 0 || errno != EINTR) {
      error_ = count == 0 ? ENOSPC : errno;
      stuck_ = buffering_ == Buffering::None ? 0 : error_;
    }
  }
  return sent;
}

void Stream::sendBuffered(bool mayBlock) {
  countBuffered();
  if (sink_) {
    // The function may itself write to this stream.
    const std::string text(out_.text());
    dropOutput();
    send(text, mayBlock);
  } else {
    out_.drop(send(out_.text(), mayBlock));
    counted_ = out_.size();
  }
  if (error_ != 0)
    dropOutput();
}

void Stream::dropOutput() {
  out_.drop(out_.size());
  out_.shutRoom();
  counted_ = 0;
}

void Stream::drain() {
  if (emptyOther_ != nullptr)
    emptyOther_();
  while (hasOutput()) {
    sendBuffered(waitHook() == nullptr);
    if (hasOutput() && !sink_)
      waitFor(descriptor_, POLLOUT, Deadline::Never);
    // The terminal drops its own queue at Ctrl-C, and the user wants no more of it.
    if (kind_ == Kind::Terminal && interruptIsPending() && signals::ending() == 0)
      dropOutput();
    if (hasOutput() || error_ == EPIPE)
      pollInterrupt();
  }
}

void Stream::drainAsWriter() {
  ++waitingWriters_;
  try {
    drain();
  } catch (...) {
    --waitingWriters_;
    throw;
  }
  --waitingWriters_;
}

void Stream::drainToClose() {
  if (kind_ != Kind::Socket || waitingWriters_ == 0)
    return drain();
  offer();
  dropOutput();
}

int Stream::tellError() {
  if (error_ == EPIPE)
    pollInterrupt();
  return std::exchange(error_, 0);
}

int Stream::flush() {
  drainAsWriter();
  const int error = tellError();
  return !isOpen() ? EBADF : error != 0 ? error : stuck_;
}

int Stream::settle() {
  drain();
  const int error = tellError();
  // That the reader has left needs no message when the run ends by a signal.
  return error == EPIPE && signals::ending() != 0 ? 0 : error;
}

int Stream::writeSlowly(std::string_view text) {
  if (leader_ && buffering_ == Buffering::None)
    leader_->drain();
  if (!writes())
    return EBADF;
  if (isSeekable())
    giveBack();
  if (out_.size() + text.size() > out_.usualSize)
    sendBuffered(waitHook() == nullptr);
  const bool isDue = buffering_ == Buffering::None ||
                     (buffering_ == Buffering::Lines && text.find('\n') != std::string_view::npos);
  const bool isLarge = text.size() >= out_.usualSize;
  if (isLarge && !hasOutput()) {
    const std::size_t sent = send(text, waitHook() == nullptr);
    countColumns(text.substr(0, sent));
    text.remove_prefix(sent);
  }
  if (error_ == 0)
    out_.append(text);
  if (isDue || isLarge || out_.size() > out_.usualSize)
    drainAsWriter();
  if (!writes())
    return EBADF;
  if (error_ == 0 && buffering_ == Buffering::Full)
    out_.openRoom();
  return tellError();
}

int Stream::writeLine(std::string_view text) {
  if (!isSeekable() && std::ssize(text) + 1 >= out_.room.end - out_.room.next)
    return write(std::string(text) + '\n');
  // No wait can come between these two.
  const int error = write(text);
  return error != 0 ? error : write("\n");
}

void Stream::setBuffering(Buffering buffering) {
  buffering_ = buffering;
  out_.shutRoom();
}

void Stream::countColumns(std::string_view text) {
  if (!countsColumns_ || text.empty())
    return;
  if (const void* lineEnd = memrchr(text.data(), '\n', text.size())) {
    column_ = 0;
    text.remove_prefix(static_cast<std::size_t>(static_cast<const char*>(lineEnd) - text.data()) + 1);
  }
  column_ += text.size() - continuationsIn(text);
}

void Stream::countBuffered() { countColumns(out_.text().substr(std::exchange(counted_, out_.size()))); }

std::size_t Stream::column() {
  countsColumns_ = true;
  countBuffered();
  return column_;
}

void Stream::setColumn(std::size_t column) {
  countsColumns_ = true;
  counted_ = out_.size();
  column_ = column;
}

} // namespace boreal
