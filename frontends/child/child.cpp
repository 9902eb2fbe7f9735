#include "frontends/child/child.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/signals.hpp"

#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

using Length = std::uint32_t;

constexpr std::size_t pieceSize = 64 * kibi;
constexpr std::size_t longestMessage = 256 * mebi;

void sendAll(int socket, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(socket, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR)
      _exit(1);
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  }
}

} // namespace

Child::Child(const std::function<void(int socket)>& body) {
  int ends[2] = {-1, -1};
  const pid_t parent = getpid();
  process_ = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0 ? fork() : -1;
  const int reason = errno;
  if (process_ == 0) {
    close(ends[0]);
    signals::afterFork();
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && getppid() != parent)
      _exit(1);
    try {
      body(ends[1]);
    } catch (...) {
      _exit(1);
    }
    _exit(0);
  }
  close(ends[1]);
  socket_ = ends[0];
  if (process_ < 0) {
    close(socket_);
    fail(Throw::Unsupported, "cannot start a process: {}", std::strerror(reason));
  }
}

Child::~Child() {
  if (process_ > 0) {
    kill(process_, SIGKILL);
    wait();
  }
  close(socket_);
}

void Child::signal(int number) const { kill(process_, number); }

bool Child::receive() {
  received_.erase(0, std::exchange(taken_, 0));
  const std::size_t before = received_.size();
  received_.resize(before + pieceSize);
  const ssize_t count = read(socket_, &received_[before], pieceSize);
  const bool more = count > 0 || (count < 0 && errno == EINTR);
  received_.resize(before + static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  return more && received_.size() < longestMessage;
}

std::optional<std::string_view> Child::nextMessage() {
  const std::string_view rest = std::string_view(received_).substr(taken_);
  Length length = 0;
  if (rest.size() < sizeof length)
    return std::nullopt;
  std::memcpy(&length, rest.data(), sizeof length);
  if (rest.size() - sizeof length < length)
    return std::nullopt;
  taken_ += sizeof length + length;
  return rest.substr(sizeof length, length);
}

std::string Child::wait() {
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
  }
  process_ = 0;
  if (!WIFSIGNALED(status))
    return status == 0 ? "" : format("ended with status {}", WEXITSTATUS(status));
  return format("was ended by signal {} ({})", WTERMSIG(status), strsignal(WTERMSIG(status)));
}

void sendMessage(int socket, std::string_view message) {
  const auto length = static_cast<Length>(message.size());
  sendAll(socket, {reinterpret_cast<const char*>(&length), sizeof length});
  sendAll(socket, message);
}

} // namespace boreal
