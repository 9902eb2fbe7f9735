// One line of execution in a machine. Both engines keep its address in a register.
#pragma once

#include "kernel/host/fiber.hpp"
#include "kernel/host/output.hpp"
#include "kernel/host/runner.hpp"
#include "kernel/input/input.hpp"
#include "kernel/memory/stacks.hpp"
#include "kernel/task/catch_stack.hpp"
#include "kernel/task/trap.hpp"

#include <atomic>
#include <csetjmp>
#include <exception>
#include <mutex>

namespace boreal {

class Engine;
class Tasks;

/// Where the inner interpreter goes on: at next, after running the word if there is one.
struct Continuation {
  CodeAddress next = nullptr;
  Xt word = nullptr;
};

/// What native code and its runtime hand to each other.
struct NativeState {
  /// The items that a call passes in registers.
  std::array<Cell, 3> registers{};
  /// The processor's stack pointer at the latest entry, to which leaving native code goes back.
  void* entryFrame = nullptr;
  /// The number of that entry, and how many there have been.
  UCell entry = 0;
  UCell entries = 0;
  /// The processor's stack pointer for the code that takes a THROW.
  void* handlerFrame = nullptr;
  /// As Stacks gives them.
  Cell* dataBase = nullptr;
  Float* floatBase = nullptr;
  /// What is to happen once it has been left.
  Continuation continuation;
  std::exception_ptr failure;
};

/// The call of a C function that a task is in.
struct ForeignState {
  /// The declared word, while its function runs. It is null again inside a callback.
  Xt callee = nullptr;
  /// A callback has run or an interrupt has come, so native code may not simply go on.
  bool eventful = false;
  /// What ended a callback, and waits for the function to return.
  std::exception_ptr failure;
};

class Task {
public:
  Task(Tasks& tasks, UserArea& user, const StackSizes& sizes, std::size_t ringSize);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  ~Task();

  /// Makes a user area that was copied from another task fit this one.
  void resetUserArea() const;

  /// The task whose code this thread runs, or null. Signal handlers have no other way to find it.
  static Task*& running() {
    [[gnu::tls_model("initial-exec")]] static thread_local Task* task = nullptr;
    return task;
  }

  /// True while only threaded or native code runs, which may be abandoned at any instruction.
  [[nodiscard]] bool interruptible() const { return hasLeftKernel() && foreign.callee == nullptr; }
  /// As that, but also true in a C function that native code has called.
  [[nodiscard]] bool hasLeftKernel() const { return interruptible_.load(std::memory_order_relaxed); }
  /// The way from Forth code into the kernel. It takes the machine's lock, unless the task has that.
  inline void enterKernel();
  /// The way back, which lets go of the lock.
  inline void leaveKernel();
  /// Throws what another task has asked of this one, if anything.
  void honourRequest() {
    if (!request)
      return;
    if (std::exchange(interruptedForRequest, false))
      runner->takeInterrupt();
    std::rethrow_exception(std::exchange(request, nullptr));
  }
  [[nodiscard]] bool hasLock() const { return hasLock_; }
  /// Abandons the running code, and goes on where C++ last entered Forth.
  [[noreturn]] void abandon(const Trap& reason);

  void pushCatchFrame(CodeAddress handler, Cell* sp, Cell* rp, Float* fp, Cell* lp) {
    *catches.next = {handler, sp, rp, fp, lp, user->parser, user->state, definition, 0, 0, nullptr};
    std::atomic_signal_fence(std::memory_order_release);
    ++catches.next;
  }

  Stacks stacks;
  UserArea* user;
  CatchStack catches;
  /// The serial number of the innermost definition that this task has open, or 0.
  UCell definition = 0;
  NativeState native;
  /// Below this address the processor's stack has too little room left for another word.
  const char* stackFloor = nullptr;
  /// As the latest C call of this task left errno.
  Cell errorNumber = 0;
  ForeignState foreign;
  /// The checked engine looks for Ctrl-C after so many more jumps and calls.
  int stepsUntilPoll = 0;

  /// While this is set, Forth code keeps the lock and is not interrupted. An error clears it.
  bool critical = false;
  std::exception_ptr request;
  /// The request came from another thread, and with an interrupt that must not outlast it.
  bool interruptedForRequest = false;
  Fiber fiber;

  Tasks& tasks;
  Engine* engine = nullptr;
  /// Where its interrupts come from, and what it waits through.
  Runner* runner;
  std::string name = "task 0, the first";
  Input input;
  Output output;

  /// Where abandon() lands, how many such places there are, and why it did.
  sigjmp_buf* landing = nullptr;
  int activations = 0;
  Trap trap;
  /// The error that the latest CATCH took. THROW with the same code takes up its message again.
  ForthError lastError;

private:
  friend class Tasks;

  std::atomic<bool> interruptible_ = false;
  bool hasLock_ = false;
  std::size_t slot_ = 0;
  /// See Tasks::findFrom.
  Cell lastAsked_ = 0;
  Task* lastFound_ = nullptr;
  UCell removalsThen_ = 0;
};

/// The tasks of a machine. The kernel's C++ runs under one lock, and so for one task at a time.
class Tasks {
public:
  Tasks(Memory& memory, Files& files, SourceFiles& sourceFiles, const StackSizes& sizes, std::size_t ringSize)
      : memory(memory), files(files), sourceFiles(sourceFiles),
        first(*this, memory.firstUserArea(), sizes, ringSize) {}

  [[nodiscard]] Task& current() const { return *current_; }

  /// The tasks after the first belong to whoever starts them.
  void add(Task& task);
  void remove(const Task& task);
  [[nodiscard]] std::size_t others() const { return all_.size() - 1 - freeSlots_.size(); }
  /// Null unless it is the user area of a task that lives.
  [[nodiscard]] Task* find(Cell userArea) const;
  /// Throws -9 instead.
  [[nodiscard]] Task& byUserArea(Cell address) const;
  /// As find(). A task mostly switches to the same one as before, and then need not wait for a search.
  [[nodiscard]] Task* findFrom(Task& task, Cell userArea) const {
    if (task.lastAsked_ != userArea || task.removalsThen_ != removals_) [[unlikely]] {
      task.lastFound_ = find(userArea);
      task.lastAsked_ = task.lastFound_ == nullptr ? 0 : userArea;
      task.removalsThen_ = removals_;
    }
    return task.lastFound_;
  }
  /// Null after the last.
  [[nodiscard]] Task* after(const Task& task) const;

  /// Goes on in another task of this thread. The first returns when some task switches back.
  void switchTo(Task& other) { handOver(other).fiber.switchTo(other.fiber); }
  [[noreturn]] void leaveFor(Task& other) { handOver(other).fiber.leaveFor(other.fiber); }

  /// From now on the lock counts, and the current task has it.
  void allowThreads();
  [[nodiscard]] bool threaded() const { return threaded_; }

  /// These do nothing while the machine has only one thread.
  void lock(Task& task) {
    if (threaded_ && !task.hasLock_) [[unlikely]]
      acquire(task);
  }
  void unlock(Task& task) {
    if (task.hasLock_) [[unlikely]]
      release(task);
  }

  Memory& memory;
  Files& files;
  SourceFiles& sourceFiles;
  Runner runner;
  Task first;
  /// An error has ended one of the others.
  bool failed = false;
  /// The run is ending, so a wait lets no other task go on.
  bool ending = false;
  /// While one runs, the machine code that called C is still to be returned to.
  int runningCallbacks = 0;

private:
  void acquire(Task& task);
  void release(Task& task);
  /// Returns the task that was current.
  Task& handOver(Task& other) {
    Task& self = *std::exchange(current_, &other);
    other.hasLock_ = std::exchange(self.hasLock_, false);
    return self;
  }

  /// By the slot in their user areas.
  std::vector<Task*> all_{&first};
  std::vector<std::size_t> freeSlots_;
  UCell removals_ = 0;
  Task* current_ = &first;
  bool threaded_ = false;
  std::mutex lock_;
};

/// While this lives, the current task waits or runs foreign code. Other threads may use the kernel, and
/// Ctrl-C is only noted.
class OutsideKernel {
public:
  explicit OutsideKernel(Tasks& tasks) : task_(tasks.current()) { tasks.unlock(task_); }
  OutsideKernel(const OutsideKernel&) = delete;
  OutsideKernel& operator=(const OutsideKernel&) = delete;
  ~OutsideKernel() { task_.tasks.lock(task_); }

private:
  Task& task_;
};

inline void Task::enterKernel() {
  interruptible_.store(false, std::memory_order_relaxed);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  tasks.lock(*this);
}

inline void Task::leaveKernel() {
  if (critical) [[unlikely]]
    return;
  tasks.unlock(*this);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  interruptible_.store(true, std::memory_order_relaxed);
  std::atomic_signal_fence(std::memory_order_seq_cst);
}

} // namespace boreal
