// Looking up the name of a host.
#pragma once

#include <string>

namespace boreal {

struct HostQuestion {
  /// Empty for the addresses that stand for all of this machine's.
  std::string host;
  std::string port;
  int family = 0;
  int type = 0;
};

struct HostAddresses {
  /// For freeaddrinfo(3).
  void* list = nullptr;
  /// For gai_strerror(3), or 0.
  int error = 0;
};

/// Does what getaddrinfo(3) does, but waits for it through waitFor(). Throws on an interrupt.
HostAddresses findAddresses(const HostQuestion& question);

} // namespace boreal
