// Takes the place of child.cpp on the web, where there is no fork. The body runs to its end at once.

#include "frontends/child/child.hpp"
#include "kernel/base/text.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/web/events.hpp"

#include <utility>

namespace boreal {
namespace {

struct ChildExit {
  int status;
};

/// There is one child at a time, and it sends one message.
std::optional<std::string> sentMessage;
int childStatus = 0;

} // namespace

/// Its socket is any descriptor that is always ready.
Child::Child(const std::function<void(int socket)>& body) : socket_(2) {
  Runner& parent = *Runner::current();
  const std::string folder = workingFolder();
  web::atExit = [](int status) { throw ChildExit{status}; };
  try {
    body(socket_);
  } catch (const ChildExit& exit) {
    childStatus = exit.status;
  }
  web::atExit = nullptr;
  systemCalls.chdir(folder.c_str());
  signals::serve(parent);
}

Child::~Child() = default;
void Child::signal(int /*number*/) const {}
bool Child::receive() { return false; }

std::optional<std::string_view> Child::nextMessage() {
  if (!sentMessage)
    return std::nullopt;
  return received_ = *std::exchange(sentMessage, std::nullopt);
}

std::string Child::wait() { return childStatus == 0 ? "" : format("ended with status {}", childStatus); }

void sendMessage(int /*socket*/, std::string_view message) { sentMessage = message; }

} // namespace boreal
