// A machine that translates every word at once, and looks at each listing on its way to the back end.
#pragma once

#include "kernel/native/listing/listing.hpp"
#include "tests/support/test_machine.hpp"

#include <set>

namespace boreal::test {

class WatchedMachine : public TestMachine {
public:
  /// A narrow processor is this one with few registers, short fields and no extensions. It shows that the
  /// layers above the back end keep to what they are told, and makes the allocator run short.
  enum class Width : std::uint8_t { Full, Narrow };

  explicit WatchedMachine(Width width);
  ~WatchedMachine();

  /// Those that have been encoded.
  std::set<native::Act> acts;
  /// Of an action that the processor does not hold, that the back end refuses, or that no test sweeps.
  std::string complaint;

private:
  Accelerator* original_;
  std::unique_ptr<Accelerator> runtime_;
};

} // namespace boreal::test
