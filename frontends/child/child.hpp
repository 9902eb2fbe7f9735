// A fresh machine in a process of its own, and the messages that it sends back.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace boreal {

class Machine;

/// What a machine does once it has booted, in place of reading arguments and standard input.
using Program = std::function<void(Machine&)>;
/// Makes a machine as the command line asks, runs the program in it, and ends the process.
using Launcher = std::function<void(const Program&)>;

class Child {
public:
  /// Runs the body in a copy of this process, which must hold no machine: those share their code. The body
  /// gets the socket for sendMessage(). The child ends with the body, with this object or with its parent.
  explicit Child(const std::function<void(int socket)>& body);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  [[nodiscard]] int socket() const { return socket_; }
  /// Reads what has arrived, or waits for something or for a signal. False when nothing more will come.
  bool receive();
  /// The next message, if all of it has been received. It is valid until the next receive().
  std::optional<std::string_view> nextMessage();
  void signal(int number) const;
  /// Waits for the end, and says what was wrong with it, as in "ended with status 1", or nothing.
  std::string wait();

private:
  int process_ = 0;
  int socket_ = -1;
  std::string received_;
  std::size_t taken_ = 0;
};

/// Safe in a signal handler. A child whose parent has gone just ends.
void sendMessage(int socket, std::string_view message);

} // namespace boreal
