// Reading from a stream.

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/runner.hpp"
#include "kernel/host/stream.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace boreal {
namespace {

/// After a seek the next one may well be near.
constexpr std::size_t firstRead = 4 * kibi;

std::size_t findLineEnd(std::string_view text, std::size_t from) {
  const std::size_t feed = text.find('\n', from);
  return std::min(feed, text.substr(0, feed).find('\r', from));
}

} // namespace

int Stream::prepareToRead() {
  if (!reads())
    return EBADF;
  pollInterrupt();
  atEnd_ = false;
  if (!isSeekable())
    return 0;
  const int error = settle();
  out_.shutRoom();
  return error;
}

/// Never blocks.
std::ptrdiff_t Stream::receive(std::span<char> buffer) {
  if (kind_ == Kind::Memory)
    return 0;
  if (kind_ == Kind::Socket)
    return systemCalls.recv(descriptor_, buffer.data(), buffer.size(), MSG_DONTWAIT);
  if (kind_ != Kind::Seekable && !isReady(descriptor_, POLLIN)) {
    errno = EAGAIN;
    return -1;
  }
  return systemCalls.read(descriptor_, buffer.data(), buffer.size());
}

int Stream::fill(Deadline deadline) {
  if (const int error = prepareToRead(); error != 0)
    return error;
  for (const std::size_t arrivals = arrivals_; arrivals == arrivals_;) {
    // The other end may be waiting for what was written before it answers.
    if (hasOutput())
      offer();
    std::span<char> spare = in_.spare(in_.usualSize / 2);
    if (arrivals_ == 0)
      spare = spare.first(std::min(spare.size(), firstRead));
    if (const std::ptrdiff_t count = receive(spare); count >= 0) {
      in_.room.next += count;
      atEnd_ = count == 0;
      offset_ = -1;
      ++arrivals_;
      if (std::exchange(afterReturn_, false) && ahead().starts_with('\n'))
        take(1);
      // Another task may be waiting at the descriptor for what is in the buffer now. It is woken as by a
      // close.
      if (WaitHook* const hook = kind_ == Kind::Seekable || descriptor_ < 0 ? nullptr : waitHook())
        hook->closing(descriptor_);
      break;
    }
    if (errno != EAGAIN && errno != EINTR)
      return errno;
    if (leader_ && leader_->hasOutput())
      leader_->drain();
    else if (waitFor(descriptor_, hasOutput() ? POLLIN | POLLOUT : POLLIN, deadline) == Woken::TimeUp)
      return EAGAIN;
    pollInterrupt();
    if (!reads())
      return EBADF;
  }
  return 0;
}

int Stream::await(std::size_t count, Deadline deadline) {
  while (in_.size() < count)
    if (const int error = fill(deadline); error != 0 || atEnd_)
      return error;
  return 0;
}

Stream::Amount Stream::read(std::span<char> buffer, std::size_t least) {
  Amount got;
  atEnd_ = false;
  try {
    for (;;) {
      const std::span<char> rest = buffer.subspan(got.value);
      got.value += take(rest.size()).copy(rest.data(), rest.size());
      if (got.value >= least || got.error != 0 || atEnd_)
        return got;
      if (const std::span<char> direct = buffer.subspan(got.value);
          direct.size() < in_.usualSize || !isSeekable()) {
        got.error = fill();
      } else if (got.error = prepareToRead(); got.error == 0) {
        const std::ptrdiff_t count = receive(direct);
        atEnd_ = count == 0;
        if (count >= 0)
          got.value += static_cast<std::size_t>(count);
        else
          got.error = errno == EINTR || errno == EAGAIN ? fill() : errno;
      }
    }
  } catch (const ForthError&) {
    in_.prepend(std::string_view(buffer.data(), got.value));
    scanned_ = 0;
    offset_ = -1;
    throw;
  }
}

Stream::Line Stream::readLine(std::size_t limit) {
  // Where it costs no wait, one byte more is looked at, so that the position and atEnd() are exact.
  const bool looksAhead = isSeekable();
  atEnd_ = false;
  for (;;) {
    const std::string_view text = ahead();
    const std::size_t end = findLineEnd(text.substr(0, limit), scanned_);
    scanned_ = std::min({end, limit, text.size()});
    if (end != std::string_view::npos) {
      const std::string_view rest = text.substr(end);
      if (rest != "\r" || !looksAhead || atEnd_) {
        afterReturn_ = rest == "\r" && !atEnd_;
        take(end + (rest.starts_with("\r\n") ? 2 : 1));
        return {.text = text.substr(0, end), .complete = true};
      }
    } else if (atEnd_ || text.size() > limit || (text.size() == limit && limit != 0 && !looksAhead)) {
      return {.text = take(limit), .atEnd = atEnd_};
    }
    if (const int error = fill(); error != 0)
      return {.text = {}, .error = error};
  }
}

void Stream::giveBack() {
  if (!in_.empty() && isSeekable() &&
      systemCalls.lseek(descriptor_, -static_cast<off_t>(in_.size()), SEEK_CUR) >= 0)
    dropInput();
}

void Stream::dropInput() {
  take(in_.size());
  afterReturn_ = false;
  arrivals_ = 0;
}

} // namespace boreal
