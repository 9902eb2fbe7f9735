// What a fork does to the tasks. The child has only the thread that forked: the tasks of the others end
// there.

#include "kernel/host/signals.hpp"
#include "words/host/crew.hpp"

#include <mutex>

namespace boreal {
namespace {

constinit std::mutex crewsLock;
Crew* newestCrew = nullptr;

/// The task that has taken its machine's lock for a fork in this thread, or null.
thread_local Task* lockedForFork = nullptr;

} // namespace

/// No other thread may be inside the kernel while it is copied. A host that forks has the lock already.
struct Crew::Forking {
  static void before() {
    Task* const task = Task::running();
    lockedForFork = task != nullptr && !task->hasLock() ? task : nullptr;
    if (lockedForFork != nullptr)
      task->tasks.lock(*task);
    crewsLock.lock();
  }
  static void inParent() {
    crewsLock.unlock();
    if (lockedForFork != nullptr)
      lockedForFork->tasks.unlock(*lockedForFork);
  }
  /// A machine that another thread of the host was running is left as it is, and cannot be used.
  static void inChild() {
    for (Crew* crew = newestCrew; crew != nullptr; crew = crew->older_)
      if (Task& task = crew->m_.task(); &task == Task::running() || !task.runner->isEntered())
        crew->afterFork(task);
    inParent();
  }
};

void Crew::expectForks() {
  [[maybe_unused]] static const bool once =
      (signals::aroundFork(Forking::before, Forking::inParent, Forking::inChild), true);
  const std::lock_guard guard(crewsLock);
  older_ = std::exchange(newestCrew, this);
}

void Crew::ignoreForks() {
  const std::lock_guard guard(crewsLock);
  Crew** link = &newestCrew;
  while (*link != this)
    link = &(*link)->older_;
  *link = older_;
}

void Crew::afterFork(Task& forker) {
  Tasks& tasks = m_.tasks;
  tasks.failed = false;
  sleepers_.clear();
  first_.watcher.afterFork();
  first_.watcher.reserve();
  // Their threads cannot be joined here.
  ended_.clear();
  std::vector<Member*> lost;
  for (const auto& [task, member] : members_) {
    if (member->thread)
      member->thread->strand.watcher.afterFork();
    if (task->runner != forker.runner)
      lost.push_back(member.get());
  }
  // This thread stands in for each, to tell the scheduler of its end.
  const auto standIn = [&](Task& task, const auto& end) {
    tasks.unlock(forker);
    tasks.lock(task);
    task.foreign = {};
    task.stackFloor = nullptr;
    task.stacks.rp = task.stacks.returnBase();
    end();
    tasks.unlock(task);
    tasks.lock(forker);
    ended_.clear();
  };
  if (forker.runner != &tasks.runner) {
    leader_ = &forker;
    standIn(tasks.first, [&] { runFinish(members_.at(&forker)->finish, toCell(forker.user)); });
  }
  for (Member* const member : lost)
    standIn(member->task, [&] { retire(*member, false); });
}

void Crew::endForkedThread(int status) {
  try {
    m_.engine.protect([this] { m_.shutDown(); });
  } catch (ForthError& error) {
    m_.reporter.report(error);
    status = std::max(status, 1);
  }
  signals::exitProcess(status);
}

} // namespace boreal
