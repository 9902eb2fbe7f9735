// A machine that lives in another program, and hands its errors to that program as values.
#pragma once

#include "kernel/machine/machine.hpp"

#include <deque>

namespace boreal {

class Guest {
public:
  static constexpr Cell bye = -256;
  /// Returns a THROW code, or 0.
  using Action = std::function<Cell()>;

  /// A sink that is empty stands for the process's own descriptor.
  Guest(Options options, const Stream::Sink& out, const Stream::Sink& errors);
  Guest(const Guest&) = delete;
  Guest& operator=(const Guest&) = delete;
  ~Guest();

  // These return 0 or a THROW code, and throw nothing.

  Cell evaluate(std::string_view text) noexcept;
  Cell call(Cell word) noexcept;
  Cell define(std::string_view name, Action action) noexcept;
  Cell fail(Cell code, std::string_view message) noexcept;
  /// For work that runs no Forth code.
  template <class Work>
  Cell attempt(Work work) noexcept {
    try {
      work(machine_);
      return 0;
    } catch (...) {
      return noteFailure(false);
    }
  }

  void interrupt() { machine_.tasks.runner.interrupt(); }
  [[nodiscard]] const std::string& message() const { return message_; }
  /// What the words that define() makes come down to.
  void runAction(Cell index);

private:
  /// For Forth code. After an error the machine is as at a prompt or, inside an action, as after CATCH.
  Cell run(const std::function<void()>& work) noexcept;
  /// Describes the exception that is being handled, and returns its code.
  Cell noteFailure(bool withPlace) noexcept;
  std::shared_ptr<Stream> errorStream(const Stream::Sink& errors);
  void read(std::string_view text, std::uint16_t file);

  /// While it is set, what goes to standard error is the message.
  bool reporting_ = false;
  std::string message_;
  Machine machine_;
  /// The latest error, which goes on if an action returns its code.
  std::exception_ptr failure_;
  Cell failureCode_ = 0;
  std::deque<Action> actions_;
  /// The texts that have defined words, for the messages that point into those.
  std::deque<std::string> texts_;
  /// The numbers of source files that no word refers to.
  std::vector<std::uint16_t> spareFiles_;
};

} // namespace boreal
