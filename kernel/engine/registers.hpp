// What the body of a primitive sees: the machine's registers, and the types of its operands and results.
#pragma once

#include "kernel/engine/engine.hpp"

// A fault handler finds ip and rp in these registers. Native code keeps rp in the same one.
#if defined(__x86_64__)
#define BOREAL_IP_REGISTER asm("r14")
#define BOREAL_RP_REGISTER asm("r15")
#elif defined(__aarch64__)
#define BOREAL_IP_REGISTER asm("x26")
#define BOREAL_RP_REGISTER asm("x27")
#else
#define BOREAL_IP_REGISTER
#define BOREAL_RP_REGISTER
#endif

namespace boreal {

struct Number {
  static constexpr OperandKind kind = OperandKind::Number;
  Cell value;
};
struct FloatBits {
  static constexpr OperandKind kind = OperandKind::Float;
  Cell value;
};
struct Text {
  static constexpr OperandKind kind = OperandKind::Text;
  Cell address;
};
struct Local {
  static constexpr OperandKind kind = OperandKind::Local;
  Cell offset;
};
struct alignas(Cell) Callee {
  static constexpr OperandKind kind = OperandKind::Callee;
  CodeAddress address;
};
struct alignas(Cell) Named {
  static constexpr OperandKind kind = OperandKind::Word;
  Xt word;
};

/// The result of a Branch.
struct Decision {
  bool jumps = false;
  CodeAddress address = nullptr;
};

struct alignas(Cell) Target {
  static constexpr OperandKind kind = OperandKind::Target;
  CodeAddress address;

  [[nodiscard]] Decision when(bool condition) const { return {condition, address}; }
};

/// Several results for one stack, the top one last.
template <class T, std::size_t count>
struct Results {
  T items[count];
};

template <class... Values>
Results<Cell, sizeof...(Values)> cells(Values... values) {
  return {{static_cast<Cell>(values)...}};
}

template <class... Values>
Results<Float, sizeof...(Values)> floats(Values... values) {
  return {{values...}};
}

/// The inner interpreter's copy lives in processor registers, so every function here is inlined. These leave
/// stacks and addresses to the fences: see CheckedRegisters for the other kind.
struct Registers {
  static constexpr bool areChecked = false;

  /// The instruction that is running, and the cell after those of its cells that have been read.
  CodeAddress ip;
  CodeAddress next;
  /// The top item of the data stack, and the cell where it would be stored.
  Cell top;
  Cell* sp;
  Cell* rp;
  Float* fp;
  Cell* lp;
  Task* task;

  [[nodiscard]] Stacks& stacks() const { return task->stacks; }
  [[nodiscard]] Engine& engine() const { return *task->engine; }

  void start(Task& own) {
    task = &own;
    restore();
  }
  void save() const {
    Stacks& memory = stacks();
    *sp = top;
    memory.sp = sp;
    memory.rp = rp;
    memory.fp = fp;
    memory.lp = lp;
  }
  void restore() {
    const Stacks& memory = stacks();
    sp = memory.sp;
    top = *sp;
    rp = memory.rp;
    fp = memory.fp;
    lp = memory.lp;
  }

  /// A primitive is about to take and make so many cells of locals, or to follow an address.
  void guardLocals(Cell /*taken*/, Cell /*made*/) const {}
  void guardAccess(Cell /*address*/, UCell /*length*/, Access /*access*/) const {}
  void lend(Cell /*address*/, Cell /*lent*/, Cell /*bytes*/) const {}

  [[nodiscard]] Cell& local(Local local) const { return lp[local.offset]; }
  void push(Cell value) {
    *sp-- = top;
    top = value;
  }
  Cell pop() { return std::exchange(top, *++sp); }
  /// These read even what is dropped, so that an underflow meets the fence.
  Cell popReturn() { return *static_cast<volatile Cell*>(rp++); }
  Float popFloat() { return *static_cast<volatile Float*>(fp++); }
  void pushFloat(Float value) { *--fp = value; }
  void pushReturn(Cell value) { *static_cast<volatile Cell*>(--rp) = value; }
  void pushReturnPair(Cell below, Cell above) {
    rp -= 2;
    rp[1] = below;
    rp[0] = above;
  }

  void call(CodeAddress code) { *--rp = toCell(std::exchange(next, code)); }
  void returnToCaller() { next = toPointer<const CodeCell>(popReturn()); }
  void requireReturnAddress() const {
    require(engine().isReturnAddress(*task, *rp), Throw::ReturnStackImbalance);
  }
  void callHost(Xt word) {
    save();
    engine().callHost(*task, word, next);
    restore();
  }
  void pushCatchFrame(CodeAddress handler) const {
    *sp = top;
    if (!task->catches.hasRoom(rp)) [[unlikely]] {
      save();
      Engine::makeRoomToCatch(*task);
    }
    task->pushCatchFrame(handler, sp, rp, fp, lp);
  }
  /// Counts a run of the (HOT) at ip. True if it has run often enough for native code.
  [[nodiscard]] bool count() const {
    std::int32_t& counter = engine().code().counterOf(ip);
    if (const std::int32_t runs = counter; runs < engine().hotCount) [[likely]] {
      if (runs != Engine::neverHot)
        counter = runs + 1;
      return false;
    }
    // A program that was built at -O2 may be run at a lower level.
    return engine().accelerator != nullptr;
  }
  /// Returns a word that is to run before next, or null.
  Xt accelerate() {
    save();
    const Continuation then = engine().accelerator->enter(*task, ip);
    next = then.next;
    restore();
    return then.word;
  }

  /// Tells native code what to expect here, and at the call that led here: a word that only dispatches has
  /// many targets, but each of its callers may have one.
  Xt executed(Xt word) const {
    if (const Engine& own = engine(); own.accelerator != nullptr) {
      own.targets.note(toCell(ip), word);
      if (rp != stacks().returnBase())
        own.targets.note(static_cast<Cell>(static_cast<UCell>(rp[0]) - sizeof(Cell)), word);
    }
    return word;
  }

  /// Clang would not inline a call that never returns, and would then keep all the registers in memory.
  [[noreturn, gnu::always_inline]] void trap(Trap::Cause cause, Cell value) const {
    leave(task, cause, value, ip, rp);
  }
  void require(bool condition, Throw code) const {
    if (!condition) [[unlikely]]
      trap(Trap::Cause::Throw, static_cast<Cell>(code));
  }
  /// Returns HERE as it was.
  Cell allot(Cell bytes) const {
    DataSpace& data = engine().memory().data;
    const Cell here = data.here();
    if (!data.tryAllot(bytes)) [[unlikely]]
      trap(Trap::Cause::NoRoom, bytes);
    return here;
  }
  /// For PICK and ROLL, whose own argument is on top.
  void requireItem(Cell index) const {
    const Cell items = stacks().dataBase() - sp - 1;
    require(index >= 0 && index < items, Throw::StackUnderflow);
  }
  /// A range that is narrower than a fence cannot step over one, and needs no check.
  void requireRange(Cell address, UCell length, Access access) const {
    if (length > Mapping::fence) [[unlikely]]
      checkRange(task, address, static_cast<Cell>(length), access, ip, rp);
  }
  /// The stack pointer of an empty stack is its base.
  [[nodiscard]] Cell* pointerInto(const Mapping& stack, const Cell* base, Cell address) const {
    require(address >= toCell(stack.begin()) && address <= toCell(base) && address % Cell{sizeof(Cell)} == 0,
            Throw::InvalidAddress);
    return toPointer<Cell>(address);
  }

  [[nodiscard]] Cell* alignedCell(Cell address) const {
    require(address % Cell{sizeof(Cell)} == 0, Throw::Alignment);
    return toPointer<Cell>(address);
  }

  [[nodiscard]] Xt word(Cell token) const {
    if (!engine().headers().holds(token)) [[unlikely]]
      trap(Trap::Cause::BadWord, token);
    return toPointer<const Word>(token);
  }
  [[nodiscard]] Xt liveWord(Cell token) const {
    if (word(token)->kind == WordKind::Removed)
      trap(Trap::Cause::BadWord, token);
    return toPointer<const Word>(token)->xt();
  }
  [[nodiscard]] Xt actionOf(Xt deferred) const {
    const Cell action = *toPointer<const Cell>(deferred->body);
    if (!engine().headers().holds(action)) [[unlikely]]
      trap(action == 0 ? Trap::Cause::UnsetDeferred : Trap::Cause::BadWord,
           action == 0 ? toCell(deferred) : action);
    return toPointer<const Word>(action);
  }

protected:
  [[noreturn, gnu::noinline, gnu::cold]] static void leave(Task* task, Trap::Cause cause, Cell value,
                                                           CodeAddress ip, Cell* rp) {
    task->abandon({.cause = cause, .value = value, .ip = toCell(ip), .rp = toCell(rp)});
  }
  [[gnu::noinline]] static void checkRange(Task* task, Cell address, Cell length, Access access,
                                           CodeAddress ip, Cell* rp) {
    task->enterKernel();
    if (!task->tasks.memory.allows(address, length, access))
      task->abandon({Trap::Cause::BadRange, address, length, access, 0, toCell(ip), toCell(rp)});
    task->leaveKernel();
    if (!task->critical && task->runner->takeInterrupt())
      leave(task, Trap::Cause::Throw, static_cast<Cell>(Throw::Interrupt), ip, rp);
  }
};

} // namespace boreal
