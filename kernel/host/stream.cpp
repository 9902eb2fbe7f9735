// A stream's life, and its place in the file.

#include "kernel/host/stream.hpp"

#include "kernel/base/text.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/descriptors.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/signals.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace boreal {
namespace {

/// A server may have thousands of these.
constexpr std::size_t socketBufferSize = 4 * kibi;

/// A device or a pipe has no disk to wait for.
int waitForDisk(int descriptor) {
  while (systemCalls.fsync(descriptor) != 0)
    if (errno != EINTR)
      return errno == EINVAL ? 0 : errno;
  return 0;
}

bool isNamedPipe(const std::string& path) {
  struct stat status {};
  return systemCalls.stat(forSystem(path), &status) == 0 && S_ISFIFO(status.st_mode);
}

/// A folder that may not be read cannot be synchronised.
int waitForFolder(const std::string& path) {
  const int folder = systemCalls.open(joinPath(folderOf(path), ".").c_str(), O_RDONLY | O_CLOEXEC, 0);
  if (folder < 0)
    return errno == EACCES || errno == ENOENT ? 0 : errno;
  const int error = waitForDisk(folder);
  systemCalls.close(folder);
  return error;
}

} // namespace

Stream::Stream(int descriptor, std::string name, unsigned mode)
    : name_(std::move(name)), descriptor_(descriptor), mode_(mode),
      kind_(descriptor < 0 ? Kind::Memory : Kind::Unknown) {}

/// Whoever wants to hear of an error closes the stream first.
Stream::~Stream() {
  try {
    close();
  } catch (...) {
    release();
  }
}

unsigned Stream::modeOf(int flags) {
  const int access = flags & O_ACCMODE;
  return (access != O_WRONLY ? Reads : 0) | (access != O_RDONLY ? Writes : 0) |
         ((flags & O_CREAT) != 0 ? Created : 0);
}

std::shared_ptr<Stream> Stream::open(const std::string& path, int flags, unsigned permissions) {
  const bool mayWait = (flags & (O_NONBLOCK | O_EXCL)) == 0 && (flags & O_ACCMODE) != O_RDWR;
  if (mayWait && waitHook() != nullptr && isNamedPipe(path))
    return openNamedPipe(path, flags & O_ACCMODE);
  int descriptor = -1;
  while ((descriptor = systemCalls.open(forSystem(path), flags | O_CLOEXEC | O_NOCTTY, permissions)) < 0 &&
         errno == EINTR)
    pollInterrupt();
  if (descriptor = aboveStandard(descriptor); descriptor < 0)
    return nullptr;
  return std::make_shared<Stream>(descriptor, path, modeOf(flags));
}

/// Only an open(2) that blocks is told when the other end comes, so this asks again and again.
std::shared_ptr<Stream> Stream::openNamedPipe(const std::string& path, int flags) {
  // Another task may change the current folder meanwhile.
  const std::string place = realPathOf(path);
  std::shared_ptr<Stream> stream;
  for (Backoff backoff; !(stream = open(place, flags | O_NONBLOCK)) && errno == ENXIO;)
    sleepUntil(backoff.next());
  if (!stream)
    return nullptr;
  stream->name_ = path;
  if (stream->reads())
    stream->awaitWriter();
  setBlocking(stream->descriptor_, true);
  return stream;
}

/// An empty pipe gives EAGAIN if it has a writer, and else the end.
void Stream::awaitWriter() {
  for (Backoff backoff; waitFor(descriptor_, POLLIN, backoff.next()) != Woken::Ready; pollInterrupt()) {
    char byte = 0;
    const std::ptrdiff_t count = systemCalls.read(descriptor_, &byte, 1);
    if (count > 0)
      in_.append({&byte, 1});
    if (count != 0)
      return;
  }
}

std::string Stream::realPath() const {
  const std::string path = realPathOf(format("/proc/self/fd/{}", descriptor_));
  return path.starts_with("/proc/") ? realPathOf(name_) : path;
}

std::shared_ptr<Stream> Stream::toFunction(std::string name, Sink sink) {
  auto stream = std::make_shared<Stream>(-1, std::move(name), Writes);
  stream->sink_ = std::move(sink);
  return stream;
}

std::shared_ptr<Stream> Stream::toString(std::string name, std::string& text) {
  return toFunction(std::move(name), [&text](std::string_view more) {
    try {
      text += more;
      return 0;
    } catch (const std::bad_alloc&) {
      return ENOMEM;
    }
  });
}

std::shared_ptr<Stream> Stream::ofText(std::string name, std::string_view text) {
  auto stream = std::make_shared<Stream>(-1, std::move(name), Reads);
  stream->in_.append(text);
  return stream;
}

Stream::Kind Stream::examine() {
  struct stat status {};
  const mode_t type = systemCalls.fstat(descriptor_, &status) == 0 ? status.st_mode & S_IFMT : 0;
  if (type == S_IFSOCK) {
    in_.usualSize = out_.usualSize = socketBufferSize;
    return kind_ = Kind::Socket;
  }
  if (type == S_IFCHR && isatty(descriptor_) != 0) {
    buffering_ = std::max(buffering_, Buffering::Lines);
    return kind_ = Kind::Terminal;
  }
  const bool seekable = type == S_IFREG || systemCalls.lseek(descriptor_, 0, SEEK_CUR) >= 0 || errno == EBADF;
  if (seekable && type != S_IFREG && carriesEvents(descriptor_, status)) {
    // Each write is a message, for which someone may be waiting.
    buffering_ = Buffering::None;
    return kind_ = Kind::Pipe;
  }
  return kind_ = seekable ? Kind::Seekable : Kind::Pipe;
}

int Stream::synchronise() {
  if (const int error = settle(); error != 0 || descriptor_ < 0)
    return error;
  int error = waitForDisk(descriptor_);
  if (error == 0 && (mode_ & Created) != 0)
    error = waitForFolder(realPath());
  if (error == 0)
    mode_ &= ~Created;
  return error;
}

Stream::Amount Stream::position() {
  if (descriptor_ < 0)
    return {.error = isOpen() ? ESPIPE : EBADF};
  // With O_APPEND, only a write shows where it goes.
  if (const int error = isSeekable() ? settle() : 0; error != 0)
    return {.error = error};
  if ((offset_ < 0 || in_.empty()) && (offset_ = systemCalls.lseek(descriptor_, 0, SEEK_CUR)) < 0)
    return {.error = errno};
  return {static_cast<UCell>(std::max<Cell>(offset_ - static_cast<Cell>(in_.size()), 0))};
}

Stream::Amount Stream::size() {
  if (const int error = settle(); error != 0)
    return {.error = error};
  struct stat status {};
  if (systemCalls.fstat(descriptor_, &status) != 0)
    return {.error = errno};
  return {static_cast<UCell>(status.st_size)};
}

int Stream::seek(Cell offset) {
  if (const int error = settle(); error != 0)
    return error;
  if (systemCalls.lseek(descriptor_, offset, SEEK_SET) < 0)
    return errno;
  dropInput();
  atEnd_ = false;
  stuck_ = 0;
  return 0;
}

/// What has been read ahead may no longer be in the file.
int Stream::resize(Cell size) {
  if (const int error = settle(); error != 0)
    return error;
  giveBack();
  const signals::QuietWrite quiet;
  return systemCalls.ftruncate(descriptor_, size) == 0 ? 0 : errno;
}

int Stream::close() {
  if (!isOpen())
    return EBADF;
  const int error = flush();
  const int closing = release();
  return error != 0 ? error : closing;
}

int Stream::release() {
  const bool borrowed = (std::exchange(mode_, 0) & Borrowed) != 0;
  if (borrowed)
    giveBack();
  dropOutput();
  dropInput();
  kind_ = Kind::Memory;
  const int descriptor = std::exchange(descriptor_, -1);
  if (descriptor < 0 || borrowed)
    return 0;
  if (WaitHook* hook = waitHook())
    hook->closing(descriptor);
  // After EINTR the descriptor is closed all the same.
  return systemCalls.close(descriptor) == 0 || errno == EINTR ? 0 : errno;
}

} // namespace boreal
