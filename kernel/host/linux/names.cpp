#include "kernel/host/names.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/runner.hpp"
#include "kernel/host/wait.hpp"

#include <arpa/inet.h>
#include <netdb.h>
#include <pthread.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <csignal>
#include <memory>
#include <utility>

namespace boreal {
namespace {

HostAddresses askResolver(const HostQuestion& question) {
  addrinfo hints{};
  hints.ai_flags = question.host.empty() ? AI_PASSIVE : 0;
  hints.ai_family = question.family;
  hints.ai_socktype = question.type;
  addrinfo* list = nullptr;
  const int error = getaddrinfo(question.host.empty() ? nullptr : question.host.c_str(),
                                question.port.c_str(), &hints, &list);
  return {error == 0 ? list : nullptr, error};
}

bool needsNoResolver(const std::string& host) {
  in6_addr address{};
  return host.empty() || inet_pton(AF_INET, host.c_str(), &address) == 1 ||
         inet_pton(AF_INET6, host.c_str(), &address) == 1;
}

/// The resolver cannot be stopped, so its thread may outlive the wait. Whichever ends last frees this.
struct Inquiry {
  explicit Inquiry(HostQuestion asked) : question(std::move(asked)) {}
  Inquiry(const Inquiry&) = delete;
  Inquiry& operator=(const Inquiry&) = delete;
  ~Inquiry() {
    if (answer.list != nullptr)
      freeaddrinfo(static_cast<addrinfo*>(answer.list));
    if (bell >= 0)
      systemCalls.close(bell);
  }

  HostQuestion question;
  HostAddresses answer;
  std::atomic<bool> answered = false;
  int bell = aboveStandard(eventfd(0, EFD_CLOEXEC));
};

/// The thread takes no signal, since it has no runner to hand one to.
bool startInquiry(const std::shared_ptr<Inquiry>& inquiry) {
  using Share = std::shared_ptr<Inquiry>;
  const auto run = [](void* argument) -> void* {
    const std::unique_ptr<Share> share(static_cast<Share*>(argument));
    Inquiry& own = **share;
    own.answer = askResolver(own.question);
    own.answered = true;
    eventfd_write(own.bell, 1);
    return nullptr;
  };
  auto* const share = new Share(inquiry);
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &usual);
  pthread_t thread{};
  const bool started = pthread_create(&thread, nullptr, run, share) == 0;
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  if (started)
    pthread_detach(thread);
  else
    delete share;
  return started;
}

} // namespace

HostAddresses findAddresses(const HostQuestion& question) {
  // The child of a fork lacks the thread, and asks again.
  while (!needsNoResolver(question.host)) {
    const auto inquiry = std::make_shared<Inquiry>(question);
    if (inquiry->bell < 0 || !startInquiry(inquiry))
      break;
    for (const pid_t process = getpid(); !inquiry->answered && getpid() == process; pollInterrupt())
      waitFor(inquiry->bell, POLLIN, Deadline::Never);
    if (inquiry->answered)
      return std::exchange(inquiry->answer, {});
  }
  return askResolver(question);
}

} // namespace boreal
