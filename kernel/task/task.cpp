// The checked longjmp of _FORTIFY_SOURCE cannot follow native code's frames.
#undef _FORTIFY_SOURCE
#include "kernel/task/task.hpp"

namespace boreal {

Task::Task(Tasks& tasks, UserArea& user, const StackSizes& sizes, std::size_t ringSize)
    : stacks(sizes), user(&user), tasks(tasks), runner(&tasks.runner),
      input(tasks.memory, user, tasks.sourceFiles, ringSize), output(tasks.files) {
  user.dataBase = toCell(stacks.dataBase());
  user.returnBase = toCell(stacks.returnBase());
  user.bottomMark = stacks.bottomMark();
  for (const Mapping* stack : stacks.all())
    tasks.memory.expose(*stack, Access::Write);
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
