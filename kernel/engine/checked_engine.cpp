// The inner interpreter that tests stacks and addresses itself, and so needs no fence and no signal.

#define NEXT                                                                                                 \
  {                                                                                                          \
    r.ip = r.next;                                                                                           \
    goto* toPointer<void>(r.ip->bits);                                                                       \
  }

#include "kernel/engine/inner_interpreter.hpp"

namespace boreal {

/// Each mistake is given out as the fault that the fast engine would have met, and so gets the same message.
struct CheckedRegisters : Registers {
  static constexpr bool areChecked = true;

  /// The ends of one stack: the pointer when it is full, and when it is empty.
  template <class T>
  struct Ends {
    T* full;
    T* empty;
  };
  Ends<Cell> data;
  Ends<Cell> returns;
  Ends<Float> floats;
  Ends<Cell> locals;
  Shadow* shadow;

  void start(Task& own) {
    Registers::start(own);
    const Stacks& all = stacks();
    data = {reinterpret_cast<Cell*>(all.data().begin()), all.dataBase()};
    returns = {reinterpret_cast<Cell*>(all.returns().begin()), all.returnBase()};
    floats = {reinterpret_cast<Float*>(all.floats().begin()), all.floatBase()};
    locals = {reinterpret_cast<Cell*>(all.locals().begin()), all.localsBase()};
    shadow = own.tasks.memory.shadow.get();
  }

  /// The counts are a template's, so that the compiler never sees the tests that are not needed.
  template <int in, int out, class T>
  void guardStack(const T* pointer, const Ends<T>& ends) const {
    if constexpr (in > 0)
      if (pointer + (in - 1) >= ends.empty) [[unlikely]]
        trap(Trap::Cause::Fault, toCell(ends.empty + 1));
    if constexpr (out > in)
      if (pointer - (out - in - 1) <= ends.full) [[unlikely]]
        trap(Trap::Cause::Fault, toCell(ends.full - 1));
  }
  template <int in, int out>
  void guardData() const {
    guardStack<in, out>(sp, data);
  }
  template <int in, int out>
  void guardFloats() const {
    guardStack<in, out>(fp, floats);
  }
  template <int in, int out>
  void guardReturns() const {
    guardStack<in, out>(rp, returns);
  }
  void guardLocals(Cell taken, Cell made) const {
    if (lp + taken > locals.empty) [[unlikely]]
      trap(Trap::Cause::Fault, toCell(locals.empty));
    if (lp - locals.full < made) [[unlikely]]
      trap(Trap::Cause::Fault, toCell(locals.full - 1));
  }
  void guardAccess(Cell address, UCell length, Access access) const {
    if (!shadow->knowsSmall(address, length, access)) [[unlikely]]
      checkUnknown(task, address, length, access, ip, rp);
  }
  void requireRange(Cell address, UCell length, Access access) const {
    if (length > sizeof(Cell) || !shadow->knowsSmall(address, length, access))
      checkUnknown(task, address, length, access, ip, rp);
  }
  void lend(Cell address, Cell lent, Cell bytes) const {
    shadow->forget(address + lent, address + bytes);
    shadow->learn({address, address + lent});
  }
  /// Comes with each jump and call. True if it is time to look for Ctrl-C.
  [[nodiscard]] bool mustPoll() const { return --task->stepsUntilPoll < 0; }

  [[nodiscard]] Cell& local(Local local) const {
    if (lp + local.offset >= locals.empty) [[unlikely]]
      trap(Trap::Cause::Fault, toCell(locals.empty));
    return Registers::local(local);
  }
  void push(Cell value) {
    guardData<0, 1>();
    Registers::push(value);
  }
  void pushFloat(Float value) {
    guardFloats<0, 1>();
    Registers::pushFloat(value);
  }
  void pushReturn(Cell value) {
    guardReturns<0, 1>();
    Registers::pushReturn(value);
  }
  void call(CodeAddress code) {
    guardReturns<0, 1>();
    Registers::call(code);
  }
  /// The inner interpreter pauses for it.
  void callHost(Xt /*word*/) const {}
  /// Even a tidy word's may have been changed, by a word that it has called or through an address.
  void returnToCaller() {
    requireReturnAddress();
    Registers::returnToCaller();
  }
  void requireReturnAddress() const {
    guardReturns<1, 0>();
    if (!shadow->knowsInstruction(*rp)) [[unlikely]]
      require(admitInstruction(task, *rp), Throw::ReturnStackImbalance);
  }
  Cell allot(Cell bytes) const {
    const Cell here = Registers::allot(bytes);
    if (bytes < 0) [[unlikely]]
      noteRelease(task);
    return here;
  }
  [[nodiscard]] Cell* alignedCell(Cell address) const {
    Cell* const cell = Registers::alignedCell(address);
    guardAccess(address, sizeof(Cell), Access::Write);
    return cell;
  }

private:
  [[gnu::noinline]] static void checkUnknown(Task* task, Cell address, UCell length, Access access,
                                             CodeAddress ip, Cell* rp) {
    if (!task->tasks.memory.shadow->knows(address, length, access))
      checkRange(task, address, static_cast<Cell>(length), access, ip, rp);
  }
  [[gnu::noinline]] static bool admitInstruction(Task* task, Cell address) {
    task->enterKernel();
    const bool isInstruction = task->engine->code().isInstruction(address);
    if (isInstruction)
      task->tasks.memory.shadow->learnInstruction(address);
    task->leaveKernel();
    return isInstruction;
  }
  [[gnu::noinline]] static void noteRelease(Task* task) {
    task->enterKernel();
    if (Inspector* const inspector = task->tasks.memory.inspector())
      inspector->dataReleased();
    task->leaveKernel();
  }
};

[[gnu::noinline]] Engine::Pause Engine::runUntilPause(Task& task, Continuation start) {
  return interpret<CheckedRegisters>(task, start);
}

} // namespace boreal
