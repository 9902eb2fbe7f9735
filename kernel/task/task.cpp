// The checked longjmp of _FORTIFY_SOURCE cannot follow native code's frames.
#undef _FORTIFY_SOURCE
#include "kernel/task/task.hpp"

namespace boreal {

Task::Task(Tasks& tasks, UserArea& user, const StackSizes& sizes, std::size_t ringSize)
    : stacks(sizes, ringSize != 0 ? Layout::stacks() : 0), user(&user), tasks(tasks), runner(&tasks.runner),
      input(tasks.memory, user, tasks.sourceFiles, ringSize), output(tasks.files) {
  resetUserArea();
  for (const Mapping* stack : stacks.all())
    tasks.memory.expose(*stack, Access::Write);
}

void Task::resetUserArea() const {
  user->state = user->in = user->blk = user->explaining = 0;
  user->dataBase = toCell(stacks.dataBase());
  user->returnBase = toCell(stacks.returnBase());
  user->floatBase = toCell(stacks.floatBase());
  user->bottomMark = stacks.bottomMark();
}

Task::~Task() {
  for (const Mapping* stack : stacks.all())
    tasks.memory.withdraw(*stack);
}

void Task::abandon(const Trap& reason) {
  interruptible_.store(false, std::memory_order_relaxed);
  trap = reason;
  siglongjmp(*landing, 1);
}

} // namespace boreal
