// Running words: the way into the inner interpreter, and the ways out of it by THROW and by fault.
#pragma once

#include "kernel/code/code_space.hpp"
#include "kernel/dictionary/dictionary.hpp"
#include "kernel/engine/targets.hpp"
#include "kernel/task/task.hpp"

#include <functional>

namespace boreal {

/// A faster way to run hot threaded code.
class Accelerator {
public:
  virtual ~Accelerator() = default;
  /// Goes on from a (HOT) instruction whose count has reached Engine::hotCount, with the stacks in memory.
  virtual Continuation enter(Task& task, CodeAddress hot) = 0;
  /// If the machine code at pc is the accelerator's, puts the calls that it has inlined there in the
  /// trace, and moves rp to the return addresses above them.
  virtual bool unwind(Cell pc, Cell*& rp, std::vector<CodeAddress>& trace) const = 0;
  /// The word's machine code as text, or the reason why it has none.
  virtual std::string describe(Xt word) = 0;
  /// Words from this serial number on are gone.
  virtual void forget(UCell serial) = 0;
};

class Engine {
public:
  /// The machine is only handed on, to the words in C++.
  Engine(Machine& machine, Tasks& tasks, const Dictionary& dictionary, CodeSpace& code);

  /// Links the code through which C++ runs a word. It must be the first, and a saved machine has it already.
  void linkLaunch();
  /// Runs a word in the current task. A THROW that the word does not catch comes out as a ForthError.
  void execute(Xt word) {
    if (!attempt(word))
      throwLastError();
  }
  void executeHost(Xt word) {
    if (word->declared)
      tasks_.current().stacks.push(toCell(word));
    word->host().run(machine_);
  }
  /// Runs C++ code so that a fault in it becomes a ForthError.
  void protect(const std::function<void()>& action) {
    if (!attempt(action))
      throwLastError();
  }

  /// As those two, but an error becomes the task's last, and the result is then false.
  [[nodiscard]] bool attempt(Xt word);
  [[nodiscard]] bool attempt(const std::function<void()>& action);
  [[noreturn]] void throwLastError();
  /// Takes the last error straight to the innermost execute() or protect(), as a fault goes there. That is
  /// ten times as fast as an exception, but no function in between may own anything.
  [[noreturn]] void escape();

  /// Until this is called, native code may read a variable once for a whole loop.
  void expectOtherWriters();

  /// Adds the calls that a return stack holds, from rp up, to a trace.
  void addReturnAddresses(const Stacks& stacks, const Cell* rp, std::vector<CodeAddress>& trace) const;

  /// True for the return address that lies beneath all others of one entry from C++.
  [[nodiscard]] bool returnsToKernel(Cell address) const { return address == toCell(launch_ + 2); }

  /// The address of the machine code that a cell with this handler holds.
  [[nodiscard]] Cell addressOf(Handler handler) const {
    return toCell(handlers_[static_cast<std::size_t>(handler)]);
  }

  /// The error that the current task's latest CATCH took.
  ForthError& lastError() { return tasks_.current().lastError; }

  [[nodiscard]] Machine& machine() const { return machine_; }
  [[nodiscard]] Tasks& tasks() const { return tasks_; }
  [[nodiscard]] Memory& memory() const { return memory_; }
  [[nodiscard]] const CodeSpace& code() const { return code_; }
  [[nodiscard]] const Headers& headers() const { return headers_; }

  /// A (HOT) with this count leaves it as it is.
  static constexpr std::int32_t neverHot = INT32_MIN;

  const Targets targets;
  Accelerator* accelerator = nullptr;
  /// How many times a (HOT) instruction runs before it calls the accelerator.
  std::int32_t hotCount = 0;
  /// The address of the C function that a declared word calls, if that can be known now.
  std::function<std::optional<Cell>(Xt)> findFunction;
  /// Runs when a THROW is caught, if the task's open definition is no longer the one with this serial number.
  std::function<void(UCell)> dropDefinitionsAfter;

  // For the primitives and native code. The stacks are in memory.

  /// Leaves the kernel for Forth code, unless Ctrl-C is waiting: that throws.
  static void resumeForth(Task& task) {
    task.leaveKernel();
    if (task.runner->interruptIsPending() && !task.critical) [[unlikely]] {
      task.enterKernel();
      pollInterrupt();
      task.leaveKernel();
    }
  }
  /// Next is where the calling code goes on.
  void callHost(Task& task, Xt word, CodeAddress next);
  static void makeRoomToCatch(Task& task);
  /// Returns when some task switches back: false if an interrupt or a request is waiting then.
  static bool switchTask(Task& task, Cell userArea);
  /// What code().isInstruction() says, while another thread may be adding code.
  bool isReturnAddress(Task& task, Cell address) const {
    return tasks_.threaded() ? isInstructionUnderLock(task, address) : code_.isInstruction(address);
  }
  /// Takes the task's trap, a THROW, to the latest catch frame of this activation. Null if there is none.
  CodeAddress catchThrow(Task& task);

private:
  class Activation;

  /// Why the inner interpreter has returned. The checked one does so for whatever may wait.
  struct Pause {
    enum Reason : std::uint8_t { Halt, Host, Switch, Poll };

    Reason reason = Halt;
    Continuation then;
  };

  /// The inner interpreter. Given no code, it only fills in handlers_.
  void run(Task& task, CodeAddress start) {
    memory_.shadow == nullptr ? runFast(task, start) : runChecked(task, start);
  }
  void runFast(Task& task, CodeAddress start);
  void runChecked(Task& task, CodeAddress start);
  Pause runUntilPause(Task& task, Continuation start);
  template <class Registers>
  Pause interpret(Task& task, Continuation start);
  /// Returns false after an error, which is then the task's last.
  bool runFrom(Task& task, CodeAddress start, const Cell* balanced);
  bool isInstructionUnderLock(Task& task, Cell address) const;
  /// Makes the task's trap its last error.
  void noteTrap(Task& task);
  void addTrace(const Stacks& stacks, ForthError& error, const Trap& trap) const;
  /// Puts the task back to the latest catch frame of this activation. Null if there is none.
  CodeAddress resume(Task& task, Cell rp);

  Machine& machine_;
  Tasks& tasks_;
  Memory& memory_;
  const Dictionary& dictionary_;
  const Headers& headers_;
  CodeSpace& code_;
  const void* const* handlers_ = nullptr;
  /// EXECUTE and (HALT), and then the (HALT) that a word reaches if it drops its return address.
  CodeAddress launch_;
};

} // namespace boreal
