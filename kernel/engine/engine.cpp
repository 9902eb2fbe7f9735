#include "kernel/engine/engine.hpp"

#include "kernel/foreign/declaration.hpp"
#include "kernel/task/foreign_calls.hpp"

#include "kernel/engine/traps.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/thread.hpp"

namespace boreal {
namespace {

/// Each nested EVALUATE or INCLUDE takes one activation, or two under a parser of the user's.
constexpr int deepestActivation = 1024;
constexpr std::size_t longestTrace = 64;
/// How far up the return stack a backtrace looks for return addresses.
constexpr std::ptrdiff_t traceReach = 4096;
/// The checked engine looks for Ctrl-C after so many jumps and calls.
constexpr int pollInterval = 4096;

/// The text is short enough for a string to hold it without the heap.
[[gnu::noinline]] void noteOutOfMemory(Task& task) {
  task.lastError.renew(static_cast<Cell>(Throw::Allocate));
  task.lastError.message = "out of memory";
}

} // namespace

/// One entry from C++ into Forth. Traps land in the innermost one.
class Engine::Activation {
public:
  explicit Activation(Task& task)
      : task_(task), outerLanding_(task.landing), outerTask_(Task::running()), rp_(task.stacks.rp),
        lp_(task.stacks.lp) {
    // The first task may be entered from any thread.
    if (task.activations == 0 && &task == &task.tasks.first)
      task.stackFloor = processorStackFloor();
    if (task.activations == deepestActivation || __builtin_frame_address(0) < task.stackFloor)
      fail(Throw::ReturnStackOverflow,
           "return stack overflow: the interpreter is nested {} deep, which is the limit", task.activations);
    ++task.activations;
    outerCatches_ = task.catches.enter();
    task.landing = &landing;
    Task::running() = &task;
    outerRunner_ = task.runner->enter();
  }
  Activation(const Activation&) = delete;
  Activation& operator=(const Activation&) = delete;
  ~Activation() {
    task_.enterKernel();
    task_.runner->leave(outerRunner_);
    Task::running() = outerTask_;
    task_.landing = outerLanding_;
    task_.catches.leave(outerCatches_);
    --task_.activations;
    task_.stacks.rp = rp_;
    task_.stacks.lp = lp_;
  }

  [[nodiscard]] Task& task() const { return task_; }

  sigjmp_buf landing;

private:
  Task& task_;
  sigjmp_buf* outerLanding_;
  Task* outerTask_;
  Runner* outerRunner_ = nullptr;
  std::ptrdiff_t outerCatches_ = 0;
  Cell* rp_;
  Cell* lp_;
};

Engine::Engine(Machine& machine, Tasks& tasks, const Dictionary& dictionary, CodeSpace& code)
    : targets(code, dictionary.headers()), machine_(machine), tasks_(tasks), memory_(tasks.memory),
      dictionary_(dictionary), headers_(dictionary.headers()), code_(code), launch_(code.begin()) {
  installTraps();
  tasks.first.engine = this;
  run(tasks.first, nullptr);
}

void Engine::linkLaunch() {
  const std::array<CellNote, 3> notes{{{Origin::None, handlerOf(Op::Execute), false},
                                       {Origin::None, handlerOf(Op::Halt), false},
                                       {Origin::None, handlerOf(Op::Halt), false}}};
  code_.allocate(notes, CodeSpace::Area::Lasting);
  for (std::size_t i = 0; i < notes.size(); ++i)
    code_.writable(launch_)[i].bits = addressOf(notes[i].handler);
}

bool Engine::attempt(Xt word) {
  Activation activation(tasks_.current());
  activation.task().stacks.pushReturn(toCell(launch_ + 2));
  activation.task().stacks.push(toCell(word));
  Cell* const balanced = activation.task().stacks.rp;
  for (CodeAddress volatile start = launch_;;) {
    Cell rp = 0;
    if (sigsetjmp(activation.landing, 0) == 0) {
      if (runFrom(activation.task(), start, balanced))
        return true;
      rp = toCell(activation.task().stacks.rp);
    } else {
      Task& task = activation.task();
      task.enterKernel();
      signals::leaveIfAsked();
      rp = task.trap.rp;
      noteTrap(task);
    }
    activation.task().critical = false;
    activation.task().honourRequest();
    start = resume(activation.task(), rp);
    if (start == nullptr)
      return false;
  }
}

void Engine::runChecked(Task& task, CodeAddress start) {
  Stacks& stacks = task.stacks;
  for (Pause pause{.then = {start}};;) {
    pause = runUntilPause(task, pause.then);
    const CodeAddress next = pause.then.next;
    switch (pause.reason) {
    case Pause::Halt: return;
    case Pause::Host: callHost(task, std::exchange(pause.then.word, nullptr), next); break;
    case Pause::Switch:
      stacks.sp = primitive(Op::SwitchTask).step(stacks.sp, stacks.rp, next - 1, &task);
      break;
    case Pause::Poll:
      task.stepsUntilPoll = pollInterval;
      giveWayIfDue();
      if (!task.critical && task.runner->takeInterrupt())
        task.abandon({.value = static_cast<Cell>(Throw::Interrupt),
                      .ip = toCell(pause.then.word != nullptr ? next - 1 : next),
                      .rp = toCell(stacks.rp)});
    }
  }
}

void Engine::throwLastError() { throw ForthError(std::exchange(lastError(), {})); }

void Engine::escape() {
  Task& task = tasks_.current();
  task.abandon({.value = task.lastError.code, .rp = toCell(task.stacks.rp)});
}

bool Engine::runFrom(Task& task, CodeAddress start, const Cell* balanced) {
  try {
    resumeForth(task);
    run(task, start);
    task.enterKernel();
    if (task.stacks.rp != balanced)
      fail(Throw::ReturnStackImbalance);
    return true;
  } catch (ForthError& error) {
    task.enterKernel();
    if (error.trace.empty())
      addTrace(task.stacks, error, {.rp = toCell(task.stacks.rp)});
    task.lastError = std::move(error);
  } catch (const std::bad_alloc&) {
    task.enterKernel();
    noteOutOfMemory(task);
  }
  return false;
}

bool Engine::attempt(const std::function<void()>& action) {
  Activation activation(tasks_.current());
  if (sigsetjmp(activation.landing, 0) != 0) {
    activation.task().enterKernel();
    noteTrap(activation.task());
  } else {
    try {
      action();
      return true;
    } catch (ForthError& error) {
      activation.task().lastError = std::move(error);
    } catch (const std::bad_alloc&) {
      noteOutOfMemory(activation.task());
    }
  }
  activation.task().honourRequest();
  return false;
}

void Engine::expectOtherWriters() {
  if (!std::exchange(memory_.data.hasOtherWriters, true) && accelerator != nullptr)
    accelerator->forget(0);
}

[[gnu::noinline]] void Engine::noteTrap(Task& task) {
  const Trap& trap = task.trap;
  ForthError error;
  try {
    // The cell beneath an empty stack holds an address in the fence, and has been taken for an argument.
    if ((trap.cause == Trap::Cause::BadWord || trap.cause == Trap::Cause::BadRange) &&
        (task.stacks.data().inUpperFence(trap.value) || task.stacks.data().inUpperFence(trap.length)))
      fail(Throw::StackUnderflow);
    switch (trap.cause) {
    case Trap::Cause::Throw:
      if (trap.value == task.lastError.code)
        error = std::move(task.lastError);
      error.code = trap.value;
      break;
    case Trap::Cause::Fault:
      error = task.stacks.faultAt(trap.value).value_or(memory_.faultAt(trap.value));
      if (const Xt callee = std::exchange(task.foreign.callee, nullptr)) {
        task.trap = {.cause = trap.cause, .value = trap.value, .pc = -1, .rp = toCell(task.stacks.rp)};
        // A callback that has failed, and so has given C a zero, is the likelier cause.
        finishForeignCall(task);
        error.message = format("{}, in {}", error.message.empty() ? "invalid memory address" : error.message,
                               foreign::nameOfFunction(callee, memory_));
      }
      break;
    case Trap::Cause::BadWord:
      fail(Throw::CompileOnly, "compile-only: {} cannot be executed here",
           dictionary_.checked(trap.value)->name());
    case Trap::Cause::UnsetDeferred:
      fail(Throw::Unsupported, "the deferred word {0} has no action: give it one with IS {0}",
           toPointer<const Word>(trap.value)->name());
    case Trap::Cause::NoRoom: memory_.data.refuse(trap.value);
    case Trap::Cause::BadRange:
      if (const Inspector* const inspector = memory_.inspector())
        inspector->explain(trap.value, trap.length, trap.access);
      // The fast engine would not have looked at so short a range, but met a fault in it.
      if (static_cast<UCell>(trap.length) <= Mapping::fence) {
        const Cell address = memory_.firstRefused(trap.value, trap.access);
        error = task.stacks.faultAt(address).value_or(memory_.faultAt(address));
        break;
      }
      memory_.require(trap.value, trap.length, trap.access);
      fail(Throw::InvalidAddress);
    }
  } catch (ForthError& described) {
    error = std::move(described);
  }
  if (error.trace.empty())
    addTrace(task.stacks, error, trap);
  task.lastError = std::move(error);
}

void Engine::addTrace(const Stacks& stacks, ForthError& error, const Trap& trap) const {
  auto* rp = toPointer<Cell>(trap.rp);
  const bool native = accelerator != nullptr && (accelerator->unwind(trap.pc, rp, error.trace) ||
                                                 accelerator->unwind(trap.ip, rp, error.trace) ||
                                                 accelerator->unwind(trap.caller, rp, error.trace));
  if (!native && code_.noteAt(trap.ip) != nullptr)
    error.trace.push_back(toPointer<const CodeCell>(trap.ip));
  addReturnAddresses(stacks, rp, error.trace);
}

void Engine::addReturnAddresses(const Stacks& stacks, const Cell* rp, std::vector<CodeAddress>& trace) const {
  if (!stacks.returns().contains(toCell(rp)) || toCell(rp) % Cell{sizeof(Cell)} != 0) [[unlikely]]
    rp = stacks.returns().inLowerFence(toCell(rp)) ? reinterpret_cast<Cell*>(stacks.returns().begin())
                                                   : stacks.rp;
  const Cell* end = rp + std::min(stacks.returnBase() - rp, traceReach);
  for (; rp < end && trace.size() < longestTrace; ++rp)
    if (code_.isInstruction(*rp))
      trace.push_back(toPointer<const CodeCell>(*rp) - 1);
}

CodeAddress Engine::resume(Task& task, Cell rp) {
  Stacks& stacks = task.stacks;
  const bool rpIsKnown =
      stacks.returns().contains(rp, 0) && task.trap.cause == Trap::Cause::Throw && task.trap.pc == 0 &&
      (accelerator == nullptr || task.trap.ip == 0 || code_.noteAt(task.trap.ip) != nullptr);
  for (; !task.catches.empty(); task.catches.pop()) {
    const CatchFrame& frame = task.catches.next[-1];
    stacks.sp = frame.sp;
    // A frame is stale if its word was left without (ENDTRY), and useless if the code would not fit.
    if ((rpIsKnown && toCell(frame.rp) < rp) || stacks.dataIsFull() || frame.sp > stacks.dataBase())
      continue;
    task.critical = false;
    stacks.rp = frame.rp;
    stacks.fp = frame.fp;
    stacks.lp = frame.lp;
    stacks.restoreBottom();
    stacks.push(task.lastError.code);
    task.user->parser = frame.parser;
    task.user->state = frame.state;
    if (task.definition != frame.definition)
      dropDefinitionsAfter(frame.definition);
    return frame.handler;
  }
  return nullptr;
}

CodeAddress Engine::catchThrow(Task& task) {
  ForthError& error = task.lastError;
  if (task.trap.value != error.code)
    error.renew(task.trap.value);
  if (error.trace.empty())
    addTrace(task.stacks, error, task.trap);
  return resume(task, task.trap.rp);
}

void Engine::makeRoomToCatch(Task& task) {
  task.enterKernel();
  task.catches.makeRoom(task.stacks.rp);
  resumeForth(task);
}

bool Engine::switchTask(Task& task, Cell userArea) {
  task.enterKernel();
  Task* const other = task.tasks.findFrom(task, userArea);
  if (other == nullptr)
    task.abandon({.value = static_cast<Cell>(Throw::InvalidAddress)});
  if (other != &task) {
    task.tasks.switchTo(*other);
    Task::running() = &task;
  }
  if (task.request)
    return false;
  task.leaveKernel();
  return task.critical || !task.runner->takeInterrupt();
}

bool Engine::isInstructionUnderLock(Task& task, Cell address) const {
  task.enterKernel();
  const bool result = code_.isInstruction(address);
  task.leaveKernel();
  if (!task.critical && task.runner->takeInterrupt())
    task.abandon({.value = static_cast<Cell>(Throw::Interrupt)});
  return result;
}

void Engine::callHost(Task& task, Xt word, CodeAddress next) {
  task.enterKernel();
  task.stacks.pushReturn(toCell(next));
  executeHost(word);
  ++task.stacks.rp;
  resumeForth(task);
}

} // namespace boreal
