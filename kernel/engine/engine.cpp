// The checked longjmp of _FORTIFY_SOURCE cannot follow native code's frames.
#undef _FORTIFY_SOURCE
#include "kernel/engine/engine.hpp"

namespace boreal {
namespace {

/// Each nested EVALUATE or INCLUDE takes one activation, or two under a parser of the user's.
constexpr int deepestActivation = 1024;
constexpr std::size_t mostCatchFrames = mebi;
constexpr std::size_t longestTrace = 64;
/// How far up the return stack a backtrace looks for return addresses.
constexpr std::ptrdiff_t traceReach = 4096;

/// The text is short enough for a string to hold it without the heap.
ForthError outOfMemory() {
  ForthError error;
  error.code = static_cast<Cell>(Throw::Allocate);
  error.message = "out of memory";
  return error;
}

} // namespace

/// One entry from C++ into Forth. Traps land in the innermost one.
class Engine::Activation {
public:
  explicit Activation(Engine& engine)
      : catchBase(engine.catchFrames_.size()), engine_(engine), outer_(engine.activation_),
        outerEngine_(signals::running()), depth_(outer_ == nullptr ? 1 : outer_->depth_ + 1),
        rp_(engine.memory_.stacks.rp), lp_(engine.memory_.stacks.lp) {
    if (depth_ > deepestActivation || signals::processorStackIsLow())
      fail(Throw::ReturnStackOverflow,
           "return stack overflow: the interpreter is nested {} deep, which is the limit", depth_ - 1);
    engine.activation_ = this;
    signals::running() = &engine;
  }
  Activation(const Activation&) = delete;
  Activation& operator=(const Activation&) = delete;
  ~Activation() {
    engine_.interruptible_.store(false, std::memory_order_relaxed);
    engine_.activation_ = outer_;
    signals::running() = outerEngine_;
    engine_.memory_.stacks.rp = rp_;
    engine_.memory_.stacks.lp = lp_;
    if (engine_.catchFrames_.size() > catchBase)
      engine_.catchFrames_.resize(catchBase);
  }

  sigjmp_buf landing;
  std::size_t catchBase;

private:
  Engine& engine_;
  Activation* outer_;
  Engine* outerEngine_;
  int depth_;
  Cell* rp_;
  Cell* lp_;
};

Engine::Engine(Machine& machine, EngineClient& client, Memory& memory, const Dictionary& dictionary,
               CodeSpace& code)
    : machine_(machine), client_(client), memory_(memory), dictionary_(dictionary),
      headers_(dictionary.headers()), code_(code) {
  signals::install();
  run(nullptr);
  const std::array<CellNote, 3> notes{{{Origin::None, handlerOf(Op::Execute), false},
                                       {Origin::None, handlerOf(Op::Halt), false},
                                       {Origin::None, handlerOf(Op::Halt), false}}};
  launch_ = code_.allocate(notes, CodeSpace::Area::Lasting);
  for (std::size_t i = 0; i < notes.size(); ++i)
    code_.writable(launch_)[i].bits = addressOf(notes[i].handler);
}

void Engine::execute(Xt word) {
  Stacks& stacks = memory_.stacks;
  Activation activation(*this);
  stacks.pushReturn(toCell(launch_ + 2));
  stacks.push(toCell(word));
  Cell* const balanced = stacks.rp;
  for (CodeAddress volatile start = launch_;;) {
    Cell rp = 0;
    if (sigsetjmp(activation.landing, 0) == 0) {
      try {
        setInterruptible(true);
        run(start);
        setInterruptible(false);
        if (stacks.rp == balanced)
          return;
        fail(Throw::ReturnStackImbalance);
      } catch (ForthError& error) {
        setInterruptible(false);
        rp = toCell(stacks.rp);
        if (error.trace.empty())
          addTrace(error, {.rp = rp});
        lastError_ = std::move(error);
      } catch (const std::bad_alloc&) {
        setInterruptible(false);
        rp = toCell(stacks.rp);
        lastError_ = outOfMemory();
      }
    } else {
      rp = trap_.rp;
      lastError_ = errorOf(trap_);
    }
    start = resume(lastError_.code, rp);
    if (start == nullptr)
      throw ForthError(std::exchange(lastError_, {}));
  }
}

void Engine::protect(const std::function<void()>& action) {
  Activation activation(*this);
  if (sigsetjmp(activation.landing, 0) != 0)
    throw errorOf(trap_);
  try {
    action();
  } catch (const std::bad_alloc&) {
    throw outOfMemory();
  }
}

void Engine::trap(const Trap& trap) {
  interruptible_.store(false, std::memory_order_relaxed);
  trap_ = trap;
  siglongjmp(activation_->landing, 1);
}

ForthError Engine::errorOf(const Trap& trap) {
  ForthError error;
  try {
    // The cell beneath an empty stack holds an address in the fence, and has been taken for an argument.
    if ((trap.cause == Trap::Cause::BadWord || trap.cause == Trap::Cause::BadRange) &&
        (memory_.stacks.data().inUpperFence(trap.value) || memory_.stacks.data().inUpperFence(trap.length)))
      fail(Throw::StackUnderflow);
    switch (trap.cause) {
    case Trap::Cause::Throw:
      if (trap.value == lastError_.code)
        error = std::move(lastError_);
      error.code = trap.value;
      break;
    case Trap::Cause::Fault: error = memory_.faultAt(trap.value); break;
    case Trap::Cause::BadWord:
      fail(Throw::CompileOnly, "compile-only: {} cannot be executed here",
           dictionary_.checked(trap.value)->name());
    case Trap::Cause::UnsetDeferred:
      fail(Throw::Unsupported, "the deferred word {0} has no action: give it one with IS {0}",
           toPointer<const Word>(trap.value)->name());
    case Trap::Cause::NoRoom: memory_.data.refuse(trap.value);
    case Trap::Cause::BadRange:
      memory_.require(trap.value, trap.length, trap.access);
      fail(Throw::InvalidAddress);
    }
  } catch (ForthError& described) {
    error = std::move(described);
  }
  if (error.trace.empty())
    addTrace(error, trap);
  return error;
}

void Engine::addTrace(ForthError& error, const Trap& trap) const {
  const Stacks& stacks = memory_.stacks;
  auto* rp = toPointer<Cell>(trap.rp);
  const bool native = accelerator != nullptr && (accelerator->unwind(trap.pc, rp, error.trace) ||
                                                 accelerator->unwind(trap.caller, rp, error.trace));
  if (!native && code_.noteAt(trap.ip) != nullptr)
    error.trace.push_back(toPointer<const CodeCell>(trap.ip));
  if (stacks.returns().inLowerFence(toCell(rp)))
    rp = reinterpret_cast<Cell*>(stacks.returns().begin());
  if (!stacks.returns().contains(toCell(rp)) || toCell(rp) % Cell{sizeof(Cell)} != 0)
    rp = stacks.rp;
  const Cell* end = rp + std::min(stacks.returnBase() - rp, traceReach);
  for (; rp < end && error.trace.size() < longestTrace; ++rp)
    if (code_.isInstruction(*rp))
      error.trace.push_back(toPointer<const CodeCell>(*rp) - 1);
}

CodeAddress Engine::resume(Cell code, Cell rp) {
  Stacks& stacks = memory_.stacks;
  const bool rpIsKnown =
      stacks.returns().contains(rp, 0) && trap_.cause == Trap::Cause::Throw && trap_.pc == 0;
  while (catchFrames_.size() > activation_->catchBase) {
    const CatchFrame& frame = catchFrames_.back();
    stacks.sp = frame.sp;
    // A frame is stale if its word was left without (ENDTRY), and useless if the code would not fit.
    if ((rpIsKnown && toCell(frame.rp) < rp) || stacks.dataIsFull() || frame.sp > stacks.dataBase()) {
      catchFrames_.pop_back();
      continue;
    }
    stacks.rp = frame.rp;
    stacks.fp = frame.fp;
    stacks.lp = frame.lp;
    stacks.restoreBottom();
    stacks.push(code);
    client_.rollBack(frame.checkpoint);
    return frame.handler;
  }
  return nullptr;
}

void Engine::pushCatchFrame(CodeAddress handler) {
  const bool wasInterruptible = setInterruptible(false);
  const Stacks& stacks = memory_.stacks;
  while (catchFrames_.size() > activation_->catchBase && catchFrames_.back().rp < stacks.rp)
    catchFrames_.pop_back();
  if (catchFrames_.size() == mostCatchFrames)
    fail(Throw::ExceptionStackOverflow, "exception stack overflow: the limit is {} open CATCHes",
         mostCatchFrames);
  catchFrames_.push_back({handler, stacks.sp, stacks.rp, stacks.fp, stacks.lp, client_.checkpoint()});
  setInterruptible(wasInterruptible);
}

void Engine::popCatchFrame() {
  if (catchFrames_.size() > activation_->catchBase)
    catchFrames_.pop_back();
}

void Engine::callHost(Xt word, CodeAddress next) {
  Stacks& stacks = memory_.stacks;
  setInterruptible(false);
  stacks.pushReturn(toCell(next));
  word->host().run(machine_);
  ++stacks.rp;
  setInterruptible(true);
}

void Engine::reset() {
  catchFrames_.clear();
  lastError_ = {};
}

} // namespace boreal
