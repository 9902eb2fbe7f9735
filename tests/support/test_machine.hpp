// A booted machine whose output and errors a test can read.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal::test {

/// A stream in memory.
class Capture {
public:
  Capture() = default;
  Capture(const Capture&) = delete;
  Capture& operator=(const Capture&) = delete;

  [[nodiscard]] const std::shared_ptr<Stream>& stream() const { return stream_; }
  /// What has been written since the last call.
  std::string take();

private:
  std::string text_;
  std::shared_ptr<Stream> stream_ = Stream::toString("the capture", text_);
};

struct Result {
  /// The THROW that nothing caught, or 0.
  Cell code = 0;
  std::string output;
  std::string errors;
};

class TestMachine {
public:
  explicit TestMachine(Options options = {});

  /// Interprets lines as the user's input. The first error ends that, and is handled as at the prompt.
  /// A definition may stay open for the next call.
  Result run(std::string_view text);
  /// The data stack, the top item last.
  [[nodiscard]] std::vector<Cell> stack() const;

  Machine& operator*() { return machine_; }
  Machine* operator->() { return &machine_; }

private:
  Capture output_;
  Capture errors_;
  Machine machine_;
};

inline Options atLevel(int level, bool translateAll = false) {
  Options options;
  options.level = level;
  options.translateAll = translateAll;
  return options;
}

} // namespace boreal::test
