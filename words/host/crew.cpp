#include "words/host/crew.hpp"

#include "kernel/host/calls.hpp"

namespace boreal {
namespace {

/// The processor's stack has room for the kernel's own work, and for native code to fill the return stack.
std::size_t processorStackFor(const StackSizes& sizes) {
  return 384 * kibi + std::min(sizes.returns * sizeof(Cell), 64 * mebi);
}

} // namespace

Crew::Member::Member(Crew& crew, const Plan& plan)
    : crew(crew), task(crew.m_.tasks, *plan.user, plan.sizes, 0), body(plan.body), finish(plan.finish) {
  task.engine = &crew.m_.engine;
  task.name = format("task {}{}{}", crew.started_ + 1, plan.name.empty() ? "" : ", ", plan.name);
  task.user->parser = toCell(crew.m_.interpreter.interpretXt);
  for (const Cell item : plan.items)
    task.stacks.push(item);
}

Crew::Crew(Machine& machine) : m_(machine) {
  first_.watcher.reserve();
  expectForks();
}

Crew::~Crew() {
  Tasks& tasks = m_.tasks;
  tasks.first.enterKernel();
  closing_ = true;
  while (!members_.empty()) {
    Member& member = *members_.begin()->second;
    ask(member.task, std::make_exception_ptr(QuitRequest{}));
    if (member.thread) {
      const OutsideKernel outside(tasks);
      pollDescriptors({}, deadlineInMilliseconds(1));
    } else {
      tasks.switchTo(member.task);
    }
  }
  reap();
  ignoreForks();
  tasks.unlock(tasks.first);
}

void Crew::reap() {
  for (const auto& member : ended_)
    if (member->thread)
      joinThread(member->thread->handle);
  ended_.clear();
}

void Crew::start(const Plan& plan) {
  if (!plan.thread && leader_ != &m_.tasks.first)
    fail(Throw::Unsupported, "a process that a thread has forked can start only threads");
  reap();
  m_.engine.expectOtherWriters();
  auto made = std::make_unique<Member>(*this, plan);
  Member& member = *made;
  const std::size_t stackBytes = processorStackFor(plan.sizes);
  if (plan.thread) {
    startThread(member, stackBytes);
  } else {
    const auto run = [](void* argument) {
      Member& self = *static_cast<Member*>(argument);
      self.crew.m_.tasks.leaveFor(self.crew.live(self));
    };
    member.task.fiber.prepare(stackBytes, run, &member);
    member.task.stackFloor = member.task.fiber.lowestAddress() + processorStackReserve;
    // The first thread may be in a wait that began with no task to give way to.
    if (cooperative_++ == 0)
      for (const auto& [descriptor, runner] : sleepers_)
        if (runner == &m_.tasks.runner)
          runner->rouse();
  }
  ++started_;
  wait_ = plan.wait;
  m_.tasks.add(member.task);
  members_.emplace(&member.task, std::move(made));
}

/// The thread begins by asking for the lock, so it waits until start() is done.
void Crew::startThread(Member& member, std::size_t stackBytes) {
  member.thread = std::make_unique<Thread>(*this);
  member.task.runner = &member.thread->runner;
  m_.tasks.allowThreads();
  const auto run = [](void* argument) -> void* {
    Member& self = *static_cast<Member*>(argument);
    Tasks& tasks = self.task.tasks;
    self.task.stackFloor = processorStackFloor();
    tasks.lock(self.task);
    self.crew.live(self);
    tasks.unlock(self.task);
    return nullptr;
  };
  member.thread->handle = boreal::startThread(stackBytes + mebi, run, &member);
}

bool Crew::runBody(Member& member) {
  Tasks& tasks = m_.tasks;
  try {
    member.task.honourRequest();
    m_.engine.execute(member.body);
    member.task.stacks.checkBottom();
  } catch (ForthError& error) {
    m_.reporter.report(error);
    tasks.failed = true;
    if (error.code == static_cast<Cell>(Throw::Interrupt) && !member.thread) {
      tasks.runner.postInterrupt();
      return true;
    }
  } catch (const ExitRequest& request) {
    if (&member.task == leader_)
      endForkedThread(request.status);
    ask(*leader_, std::current_exception());
    return true;
  } catch (const QuitRequest&) { // NOLINT(bugprone-empty-catch): KILL and QUIT end a task in silence.
  }
  return false;
}

Task& Crew::live(Member& member) {
  bool alarm = true;
  try {
    alarm = runBody(member);
  } catch (...) { // NOLINT(bugprone-empty-catch): not even the message could be written.
  }
  if (&member.task == leader_)
    endForkedThread(m_.tasks.failed ? 1 : 0);
  return retire(member, alarm);
}

Task& Crew::runFinish(Xt finish, Cell argument) {
  Task& task = m_.task();
  Task* next = &m_.tasks.first;
  try {
    m_.compiler.dropFrom(0);
    task.stacks.clear();
    task.critical = true;
    task.request = nullptr;
    if (!closing_) {
      task.stacks.push(argument);
      m_.engine.execute(finish);
      next = &m_.tasks.byUserArea(task.stacks.pop());
    }
  } catch (...) {
    ask(*next, std::current_exception());
  }
  return *next;
}

Task& Crew::retire(Member& member, bool alarm) {
  Task& task = member.task;
  Task& next = runFinish(member.finish, toFlag(alarm));
  reap();
  cooperative_ -= member.thread ? 0 : 1;
  m_.tasks.remove(task);
  ended_.push_back(std::move(members_.extract(&task).mapped()));
  return next;
}

void Crew::ask(Task& task, std::exception_ptr request) {
  task.request = std::move(request);
  if (task.runner == m_.task().runner)
    return;
  task.interruptedForRequest = true;
  task.runner->interrupt();
}

Watcher& Crew::watcherOf(const Task& task) {
  return task.runner == &m_.tasks.runner ? first_.watcher : members_.at(&task)->thread->strand.watcher;
}

void Crew::offerOutput() {
  Stream& out = m_.files.out();
  out.offer();
  if (out.hasOutput() && out.descriptor() >= 0)
    first_.watcher.watch(out.descriptor(), POLLOUT);
}

void Crew::Strand::closing(int descriptor) {
  crew_.first_.watcher.closing(descriptor);
  for (auto [each, end] = crew_.sleepers_.equal_range(descriptor); each != end; ++each)
    each->second->rouse();
}

Woken Crew::Strand::sleep(int descriptor, short events, Deadline deadline) {
  pollfd only{descriptor, events, 0};
  Woken woken = Woken::Early;
  const auto entry = crew_.sleepers_.emplace(descriptor, &runner_);
  {
    const OutsideKernel outside(crew_.m_.tasks);
    woken = pollDescriptors({&only, 1}, deadline);
  }
  crew_.sleepers_.erase(entry);
  crew_.m_.task().honourRequest();
  return woken;
}

Woken Crew::Strand::wait(int descriptor, short events, Deadline deadline) {
  Machine& m = crew_.m_;
  Task& task = m.task();
  pollfd only{descriptor, events, 0};
  // In the scheduler, and at the end of the run, no other task may go on.
  if (task.critical || m.tasks.ending)
    return pollDescriptors({&only, 1}, deadline);
  if (this != &crew_.first_ || crew_.cooperative_ == 0)
    return sleep(descriptor, events, deadline);
  const auto isReadyNow = [&] { return descriptor >= 0 && isReady(descriptor, events); };
  if (isReadyNow())
    return Woken::Ready;
  if (descriptor >= 0)
    watcher.watch(descriptor, events);
  m.push(descriptor);
  m.push(static_cast<Cell>(deadline));
  m.engine.execute(crew_.wait_);
  return isReadyNow() ? Woken::Ready : deadline <= deadlineIn(0) ? Woken::TimeUp : Woken::Early;
}

} // namespace boreal
