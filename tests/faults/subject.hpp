// A machine to be given nonsense: it has no input, its output goes nowhere, and endless loops are broken.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal::test {

/// A fault in the kernel's own C++ aborts the process, although the product would turn it into a THROW:
/// it means that an argument went unchecked, and that the kernel's state may be half changed.
class Subject {
public:
  /// -O0, -O1, -O2, -O2 with every word translated, and --check-memory, under which any fault aborts.
  static constexpr int levelCount = 5;

  Subject(int level, bool withHost);

  /// Interprets each line as the prompt does, and reports each error.
  void feed(std::string_view text);
  /// Puts back what a program may rightly change, and removes the words that were defined.
  void tidy();
  /// It can still compile and run a definition.
  [[nodiscard]] bool works();
  /// The names in the search order.
  [[nodiscard]] std::vector<std::string> publicNames() const;

private:
  void attempt(const std::function<void()>& action);

  Machine machine_;
  UserArea user_;
  boost::container::vector<WordlistId> order_;
  std::vector<Cell> recognizers_;
  Xt setRecognizers_ = nullptr;
  Xt mark_ = nullptr;
};

} // namespace boreal::test
