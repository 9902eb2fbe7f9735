// DBG: runs a word one token at a time.
#pragma once

#include "kernel/machine/machine.hpp"
#include "words/tools/inspect/step_view.hpp"
#include "words/tools/inspect/stepping_code.hpp"

#include <deque>

namespace boreal {

class Stepper : public MachinePart {
public:
  explicit Stepper(Machine& machine) : m_(machine) {}

  void run(Xt word);
  /// The hook, which the stepping code calls before each token.
  void stop();

  /// Keys for the next run, which it takes before it asks for any.
  std::string keys;

private:
  enum class Mode : std::uint8_t { Asking, Leaving, Printing, Running };

  struct Run {
    std::string keys;
    Mode mode = Mode::Asking;
    /// The code that is being left, and whether its last step was a return.
    const SteppingCode* leaving = nullptr;
    bool returned = false;
    /// The return stack beneath this is not the word's.
    const Cell* returnBase = nullptr;
    std::deque<SteppingCode> codes;
  };

  /// The colon definition that a word comes to, through deferred words and DOES>.
  struct Callee {
    Xt colon = nullptr;
    /// The address that a DOES> pushes on the way, or 0.
    Cell body = 0;
  };

  [[nodiscard]] Callee calleeOf(Cell xt) const;
  const SteppingCode& codeOf(Xt word);
  [[nodiscard]] Items returnItems(const Cell* top) const;
  void execute(Xt word);
  char chooseKey(const SteppingCode& code, const Stop& stop, const Items& returns);
  char readKey();
  void enter(const SteppingCode& code, const Stop& stop, bool evenBoot);

  Machine& m_;
  Run* run_ = nullptr;
};

} // namespace boreal
