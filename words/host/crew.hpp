// The lives of the tasks after the first: starting them on a stack or a thread, and what follows their end.
// Which of them runs when is decided in Forth, in words/library/support/scheduler.fs.
#pragma once

#include "kernel/host/thread.hpp"
#include "kernel/host/watcher.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {

class Crew : public MachinePart {
public:
  struct Plan {
    UserArea* user = nullptr;
    StackSizes sizes;
    bool thread = false;
    std::string name;
    /// What starts on its stack, the top item last.
    std::vector<Cell> items;
    Xt body = nullptr;
    /// ( alarm? -- task ) Runs last, and names the cooperative task that is to go on. If the flag is true,
    /// that must be the first. In the child of a thread it runs for the first task too, before any other,
    /// and there takes that thread in place of the flag.
    Xt finish = nullptr;
    /// ( descriptor deadline -- ) Runs in a cooperative task that must wait.
    Xt wait = nullptr;
  };

  explicit Crew(Machine& machine);
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;
  ~Crew() override;

  /// A thread runs at once, and a cooperative task at the first switch to it.
  void start(const Plan& plan);
  /// Makes the task throw this when it runs next.
  void ask(Task& task, std::exception_ptr request);
  /// That of the thread in which the task runs.
  Watcher& watcherOf(const Task& task);
  /// Writes what standard output takes at once, and has the first thread woken when it will take more.
  void offerOutput();

private:
  /// A thread, as the waits of kernel/host/ see it.
  class Strand : public WaitHook {
  public:
    Strand(Crew& crew, Runner& runner) : crew_(crew), runner_(runner) { runner.waitHook = this; }
    Strand(const Strand&) = delete;
    Strand& operator=(const Strand&) = delete;
    ~Strand() override { runner_.waitHook = nullptr; }

    Woken wait(int descriptor, short events, Deadline deadline) override;
    void closing(int descriptor) override;

    Watcher watcher;

  private:
    /// Blocks this thread, and lets the others use the kernel.
    Woken sleep(int descriptor, short events, Deadline deadline);

    Crew& crew_;
    Runner& runner_;
  };
  struct Thread {
    explicit Thread(Crew& crew) : strand(crew, runner) {}

    Runner runner;
    Strand strand;
    ThreadHandle handle{};
  };
  struct Member {
    Member(Crew& crew, const Plan& plan);

    Crew& crew;
    Task task;
    Xt body;
    Xt finish;
    std::unique_ptr<Thread> thread;
  };

  void startThread(Member& member, std::size_t stackBytes);
  /// Returns the task that is to go on.
  Task& live(Member& member);
  /// Returns true if the first task has something to hear of.
  bool runBody(Member& member);
  /// These tell the scheduler of the end of the current task, and return the task that is to go on.
  Task& runFinish(Xt finish, Cell argument);
  Task& retire(Member& member, bool alarm);
  void reap();

  struct Forking;
  void expectForks();
  void ignoreForks();
  /// Runs in the child, with the task that has the lock.
  void afterFork(Task& forker);
  /// The thread that forked has ended, and with it the child.
  [[noreturn]] void endForkedThread(int status);

  Machine& m_;
  /// The task with whose end the program ends: the first, but in the child of a thread that thread.
  Task* leader_ = &m_.tasks.first;
  /// All crews of the process form a list.
  Crew* older_ = nullptr;
  /// The threads that are in Strand::sleep(), by their descriptors.
  std::multimap<int, Runner*> sleepers_;
  Strand first_{*this, m_.tasks.runner};
  std::map<const Task*, std::unique_ptr<Member>> members_;
  /// Their stacks are freed by whoever comes next.
  std::vector<std::unique_ptr<Member>> ended_;
  std::size_t cooperative_ = 0;
  UCell started_ = 0;
  Xt wait_ = nullptr;
  bool closing_ = false;
};

} // namespace boreal
