// The checked longjmp of _FORTIFY_SOURCE cannot follow native code's frames.
#undef _FORTIFY_SOURCE
#include "kernel/task/task.hpp"

namespace boreal {

Task::Task(Tasks& tasks, UserArea& user, const StackSizes& sizes, std::size_t ringSize)
    : stacks(sizes, ringSize != 0 ? Stacks::Of::FirstTask : Stacks::Of::OtherTask), user(&user), tasks(tasks),
      runner(&tasks.runner), input(tasks.memory, user, tasks.sourceFiles, ringSize), output(tasks.files) {
  resetUserArea();
  for (const Mapping* stack : stacks.all())
    tasks.memory.expose(*stack, Access::Write);
  // The checked engine waits for no fault to open them.
  if (tasks.memory.shadow != nullptr)
    for (const Mapping* stack : {&stacks.floats(), &stacks.locals()})
      std::ignore = stacks.openAt(toCell(stack->begin()));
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

void Tasks::add(Task& task) {
  if (freeSlots_.empty()) {
    freeSlots_.push_back(all_.size());
    all_.push_back(nullptr);
  }
  all_[task.slot_ = freeSlots_.back()] = &task;
  task.user->slot = static_cast<Cell>(task.slot_);
  freeSlots_.pop_back();
}

void Tasks::remove(const Task& task) {
  ++removals_;
  all_[task.slot_] = nullptr;
  freeSlots_.push_back(task.slot_);
}

Task* Tasks::after(const Task& task) const {
  for (std::size_t slot = task.slot_ + 1; slot < all_.size(); ++slot)
    if (all_[slot] != nullptr)
      return all_[slot];
  return nullptr;
}

Task* Tasks::find(Cell userArea) const {
  if (memory.shadow != nullptr && !memory.allows(userArea, sizeof(UserArea), Access::Read))
    return nullptr;
  const auto slot = static_cast<std::size_t>(toPointer<const UserArea>(userArea)->slot);
  return slot < all_.size() && all_[slot] != nullptr && toCell(all_[slot]->user) == userArea ? all_[slot]
                                                                                             : nullptr;
}

Task& Tasks::byUserArea(Cell address) const {
  Task* const task = find(address);
  if (task == nullptr)
    fail(Throw::InvalidAddress, "this is not a task that lives");
  return *task;
}

void Tasks::acquire(Task& task) {
  lock_.lock();
  task.hasLock_ = true;
  current_ = &task;
}

void Tasks::release(Task& task) {
  task.hasLock_ = false;
  lock_.unlock();
}

void Tasks::allowThreads() {
  if (!threaded_) {
    threaded_ = true;
    lock(*current_);
  }
}

} // namespace boreal
