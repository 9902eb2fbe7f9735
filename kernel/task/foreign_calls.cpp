#include "kernel/task/foreign_calls.hpp"

#include <algorithm>

namespace boreal {
namespace {

/// A task as it was when C called back.
struct OpenCallback {
  Task* task;
  /// Its place on the processor's stack.
  Cell frame;
  Xt callee;
  Cell* sp;
  Cell* rp;
  Float* fp;
  Cell* lp;
  std::ptrdiff_t catchBase;
  std::ptrdiff_t catchTop;
  std::size_t sources;
  sigjmp_buf* landing;
  int activations;
  void* entryFrame;
  UCell entry;
  bool fromNativeCode;
  /// The latest call of C inside it has run another callback.
  bool nested = false;
};

/// The oldest is first. The tasks of a thread may take turns inside callbacks.
thread_local std::vector<OpenCallback> openCallbacks;

OpenCallback* innermostOf(const Task& task) {
  const auto found = std::find_if(openCallbacks.rbegin(), openCallbacks.rend(),
                                  [&task](const OpenCallback& one) { return one.task == &task; });
  return found == openCallbacks.rend() ? nullptr : &*found;
}

void endCallback(const OpenCallback& callback) {
  Task& task = *callback.task;
  task.enterKernel();
  --task.tasks.runningCallbacks;
  task.stacks.sp = callback.sp;
  task.stacks.rp = callback.rp;
  task.stacks.fp = callback.fp;
  task.stacks.lp = callback.lp;
  task.catches.leave(callback.catchTop);
  task.catches.leave(callback.catchBase);
  task.input.popTo(callback.sources);
  task.landing = callback.landing;
  task.activations = callback.activations;
  task.native.entryFrame = callback.entryFrame;
  task.native.entry = callback.entry;
  task.foreign.callee = callback.callee;
  task.foreign.eventful = true;
  if (callback.fromNativeCode)
    task.leaveKernel();
  else
    task.tasks.unlock(task);
  openCallbacks.erase(openCallbacks.begin() + (&callback - openCallbacks.data()));
  if (OpenCallback* const outer = innermostOf(task))
    outer->nested = true;
}

template <class Test>
bool endCallbacksWhile(Task& task, Test isOver) {
  bool any = false;
  for (const OpenCallback* one = nullptr; (one = innermostOf(task)) != nullptr && isOver(*one); any = true)
    endCallback(*one);
  return any;
}

} // namespace

void finishForeignCall(Task& task) {
  OpenCallback* const around = task.tasks.runningCallbacks == 0 ? nullptr : innermostOf(task);
  if (around != nullptr)
    around->nested = false;
  // Inside a callback, the next C function may jump out of it, and native code must notice that.
  task.foreign.eventful = around != nullptr;
  if (task.foreign.failure)
    std::rethrow_exception(std::exchange(task.foreign.failure, nullptr));
}

InsideCallback::InsideCallback(Task& task) : task_(task) {
  // One that stood in this very place has been jumped out of.
  const Cell frame = toCell(__builtin_frame_address(0));
  if (const auto same = std::ranges::find(openCallbacks, frame, &OpenCallback::frame);
      same != openCallbacks.end())
    endCallbacksFrom(task, same->rp);
  const Stacks& stacks = task.stacks;
  const bool fromNativeCode = task.hasLeftKernel();
  task.enterKernel();
  rp_ = stacks.rp;
  const std::ptrdiff_t catchBase = task.catches.enter();
  openCallbacks.push_back({&task, frame, task.foreign.callee, stacks.sp, stacks.rp, stacks.fp, stacks.lp,
                           catchBase, task.catches.enter(), task.input.depth(), task.landing,
                           task.activations, task.native.entryFrame, task.native.entry, fromNativeCode});
  task.foreign.callee = nullptr;
  task.foreign.eventful = true;
  ++task.tasks.runningCallbacks;
}

InsideCallback::~InsideCallback() {
  endCallbacksFrom(task_, rp_);
  errno = errorNumber_;
}

bool endCallbacksFrom(Task& task, const Cell* rp) {
  return endCallbacksWhile(task, [rp](const OpenCallback& one) { return one.rp <= rp; });
}

void endCallbacksBeyond(Task& task, Cell stackTop) {
  endCallbacksWhile(task, [stackTop](const OpenCallback& one) { return one.frame < stackTop; });
}

bool isQuietCallback(const Task& task) {
  const OpenCallback* const around = innermostOf(task);
  return around != nullptr && !around->nested;
}

} // namespace boreal
