#include "tests/support/test_machine.hpp"
#include "words/tools/kit.hpp"

#include <utility>

namespace boreal::test {
namespace {

Options writingTo(Options options, const Capture& output, const Capture& errors) {
  options.out = output.stream();
  options.errors = errors.stream();
  return options;
}

} // namespace

std::string Capture::take() {
  stream_->flush();
  return std::exchange(text_, {});
}

TestMachine::TestMachine(Options options)
    : machine_(standardKit(), writingTo(std::move(options), output_, errors_)) {
  machine_.boot();
}

Result TestMachine::run(std::string_view text) {
  Result result;
  TextReader reader(text);
  machine_.input().attachUser(reader);
  try {
    machine_.engine.protect([this] {
      while (machine_.input().refill())
        machine_.interpreter.interpretLine();
    });
  } catch (ForthError& error) {
    result.code = error.code;
    machine_.reporter.report(error);
    machine_.interpreter.quit();
    machine_.stacks().clear();
  }
  machine_.input().attachUser(machine_.console());
  result.output = output_.take();
  result.errors = errors_.take();
  return result;
}

std::vector<Cell> TestMachine::stack() const {
  const Stacks& stacks = machine_.stacks();
  return {std::make_reverse_iterator(stacks.dataBase()), std::make_reverse_iterator(stacks.sp)};
}

} // namespace boreal::test
