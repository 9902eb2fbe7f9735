// Running words: the way into the inner interpreter, and the ways out of it by THROW and by fault.
#pragma once

#include "kernel/code/code_space.hpp"
#include "kernel/dictionary/dictionary.hpp"
#include "kernel/engine/signals.hpp"

#include <atomic>
#include <csetjmp>
#include <functional>

namespace boreal {

/// What the parts above the engine must put back when a THROW is caught.
struct Checkpoint {
  Cell parser = 0;
  Cell state = 0;
  UCell serial = 0;
  std::uint32_t sources = 0;
  std::uint32_t definitions = 0;
};

class EngineClient {
public:
  virtual ~EngineClient() = default;
  [[nodiscard]] virtual Checkpoint checkpoint() const = 0;
  virtual void rollBack(const Checkpoint& checkpoint) = 0;
};

/// Where the inner interpreter goes on: at next, after running the word if there is one.
struct Continuation {
  CodeAddress next = nullptr;
  Xt word = nullptr;
};

/// A faster way to run hot threaded code.
class Accelerator {
public:
  virtual ~Accelerator() = default;
  /// How many times a (HOT) instruction runs before it calls enter().
  [[nodiscard]] virtual Cell threshold() const = 0;
  /// Goes on from a (HOT) instruction whose counter has run out, with the stacks in memory.
  virtual Continuation enter(CodeAddress hot) = 0;
  /// If the machine code at pc is the accelerator's, puts the calls that it has inlined there in the
  /// trace, and moves rp to the return addresses above them.
  virtual bool unwind(Cell pc, Cell*& rp, std::vector<CodeAddress>& trace) const = 0;
  /// The word's machine code as text, or the reason why it has none.
  virtual std::string describe(Xt word) = 0;
  /// Words from this serial number on are gone.
  virtual void forget(UCell serial) = 0;
};

/// Why the running code was abandoned. A signal handler may fill it in.
struct Trap {
  enum class Cause : std::uint8_t { Throw, Fault, BadWord, UnsetDeferred, BadRange, NoRoom };

  Cause cause = Cause::Throw;
  /// The THROW code, the address, the token or the bytes to allot.
  Cell value = 0;
  Cell length = 0;
  Access access = Access::Read;
  /// The processor's and the machine's registers. Any of them may be junk.
  Cell pc = 0;
  Cell ip = 0;
  Cell rp = 0;
  /// The word on top of the processor's stack: in a leaf of the C library, where it was called from.
  Cell caller = 0;
};

class Engine {
public:
  Engine(Machine& machine, EngineClient& client, Memory& memory, const Dictionary& dictionary,
         CodeSpace& code);

  /// Runs a word. A THROW that the word does not catch comes out as a ForthError.
  void execute(Xt word);
  /// Runs C++ code so that a fault in it becomes a ForthError.
  void protect(const std::function<void()>& action);

  /// The address of the machine code that a cell with this handler holds.
  [[nodiscard]] Cell addressOf(Handler handler) const {
    return toCell(handlers_[static_cast<std::size_t>(handler)]);
  }

  /// Throws -28 if Ctrl-C was pressed while C++ code ran.
  static void pollInterrupt() {
    if (signals::takeInterrupt())
      fail(Throw::Interrupt);
  }
  /// The error that the latest CATCH took. THROW with the same code takes up its message again.
  ForthError& lastError() { return lastError_; }
  /// Forgets the catch frames and return addresses of code that an error or QUIT has left.
  void reset();

  [[nodiscard]] Memory& memory() const { return memory_; }
  [[nodiscard]] const CodeSpace& code() const { return code_; }
  [[nodiscard]] const Headers& headers() const { return headers_; }

  Accelerator* accelerator = nullptr;

  // For the primitives, native code and the signal handlers.

  /// The stacks are in memory, and next is where the calling code goes on.
  void callHost(Xt word, CodeAddress next);
  void pushCatchFrame(CodeAddress handler);
  void popCatchFrame();
  [[noreturn]] void trap(const Trap& trap);
  /// True while only threaded or native code runs, which may be abandoned at any instruction.
  [[nodiscard]] bool interruptible() const { return interruptible_.load(std::memory_order_relaxed); }
  /// Returns the old setting.
  bool setInterruptible(bool value) {
    const bool old = interruptible();
    std::atomic_signal_fence(std::memory_order_seq_cst);
    interruptible_.store(value, std::memory_order_relaxed);
    std::atomic_signal_fence(std::memory_order_seq_cst);
    if (value && signals::interruptIsPending()) [[unlikely]] {
      interruptible_.store(false, std::memory_order_relaxed);
      pollInterrupt();
    }
    return old;
  }

private:
  struct CatchFrame {
    CodeAddress handler;
    Cell* sp;
    Cell* rp;
    Float* fp;
    Cell* lp;
    Checkpoint checkpoint;
  };
  class Activation;

  /// The inner interpreter. Given no code, it only fills in handlers_.
  void run(CodeAddress start);
  ForthError errorOf(const Trap& trap);
  void addTrace(ForthError& error, const Trap& trap) const;
  /// Puts the machine back to the latest catch frame of this activation. Null if there is none.
  CodeAddress resume(Cell code, Cell rp);

  Machine& machine_;
  EngineClient& client_;
  Memory& memory_;
  const Dictionary& dictionary_;
  const Headers& headers_;
  CodeSpace& code_;
  const void* const* handlers_ = nullptr;
  /// EXECUTE and (HALT), and then the (HALT) that a word reaches if it drops its return address.
  CodeAddress launch_ = nullptr;
  Activation* activation_ = nullptr;
  std::atomic<bool> interruptible_ = false;
  boost::container::vector<CatchFrame> catchFrames_;
  Trap trap_;
  ForthError lastError_;
};

} // namespace boreal
