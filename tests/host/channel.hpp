// Two descriptors that are joined, for a test to hold one end of.
#pragma once

#include "kernel/host/stream.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>

namespace boreal::test {

struct Channel {
  std::shared_ptr<Stream> reader;
  std::shared_ptr<Stream> writer;
};

inline Channel makePipe() {
  std::array ends{-1, -1};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    return {};
  return {std::make_shared<Stream>(ends[0], "the pipe", Stream::Reads),
          std::make_shared<Stream>(ends[1], "the pipe", Stream::Writes)};
}

/// Both ends read and write.
inline Channel makeSockets() {
  std::array ends{-1, -1};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    return {};
  return {std::make_shared<Stream>(ends[0], "the socket", Stream::Reads | Stream::Writes),
          std::make_shared<Stream>(ends[1], "the socket", Stream::Reads | Stream::Writes)};
}

/// What has come, without a wait.
inline std::string takeArrived(Stream& stream) {
  stream.await(SIZE_MAX, Deadline::Now);
  return std::string(stream.take(SIZE_MAX));
}

} // namespace boreal::test
