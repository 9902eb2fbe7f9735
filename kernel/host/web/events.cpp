// What signals and threads do on Linux: Ctrl-C, time limits and the end of the process.

#include "kernel/host/web/events.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/time_limit.hpp"
#include "kernel/host/web/imports.hpp"
#include "kernel/host/web/terminal.hpp"

#include <cmath>
#include <utility>

namespace boreal {
namespace {

using Milliseconds = std::chrono::duration<double, std::milli>;

/// Short enough for Ctrl-C to seem prompt, and long enough for the turns of the event loop to cost nothing.
constexpr double sliceMilliseconds = 20;

struct Limit {
  /// By timeWorked(), and by the clock.
  double work = INFINITY;
  double time = INFINITY;
  Runner* runner = nullptr;
  bool passed = false;
};

struct Events {
  double sliceStart = web::now();
  double workedBefore = 0;
  Limit limit;
  Runner* served = nullptr;
  signals::Origin origin = signals::Origin::None;
  int ending = 0;
  bool watchesWindow = false;
  bool windowEvent = false;
} events;

void noteInterrupt() {
  events.origin = signals::Origin::Terminal;
  if (events.served == nullptr)
    borealExit(128 + SIGINT);
  events.served->postInterrupt();
}

} // namespace

double web::now() { return Milliseconds(std::chrono::steady_clock::now().time_since_epoch()).count(); }

double web::timeWorked() { return events.workedBefore + web::now() - events.sliceStart; }

void giveWayIfDue() {
  if (web::now() - events.sliceStart > sliceMilliseconds)
    web::giveWay(0);
}

void web::giveWay(double milliseconds, bool forInput) {
  Limit& limit = events.limit;
  events.workedBefore = timeWorked();
  borealWait(std::min(milliseconds, std::max(limit.time - web::now(), 0.0)), forInput);
  events.sliceStart = web::now();
  if (takeInterruptKey())
    noteInterrupt();
  if (borealTakeResize() && events.watchesWindow)
    events.windowEvent = true;
  if (events.workedBefore > limit.work || events.sliceStart > limit.time) {
    limit.passed = true;
    limit.runner->postInterrupt();
  }
}

bool web::isRoused() { return interruptIsPending() || signals::takeWindowEvent(); }

struct TimeLimit::Watch {
  Limit outer;
};

TimeLimit::TimeLimit(Runner& runner, std::chrono::seconds working, std::chrono::seconds inAll)
    : watch_(std::make_unique<Watch>(Watch{events.limit})) {
  events.limit = {web::timeWorked() + Milliseconds(working).count(), web::now() + Milliseconds(inAll).count(),
                  &runner};
}

TimeLimit::~TimeLimit() {
  if (const Limit own = std::exchange(events.limit, watch_->outer); own.passed)
    own.runner->takeInterrupt();
}

Runner* Runner::enterThread() {
  thread_.store(1);
  return std::exchange(current(), this);
}
void Runner::nudge() {}
void Runner::awaitNudges() {}

void throwInterrupt() { fail(Throw::Interrupt); }

namespace signals {

void takeFaults(Traps /*traps*/) {}
void serve(Runner& runner) {
  runner.enter();
  events.served = &runner;
}
void aroundFork(void (* /*before*/)(), void (* /*inParent*/)(), void (* /*inChild*/)()) {}
Origin interruptOrigin() { return events.origin; }

int ending() { return events.ending; }
void endBy(int number) { events.ending = number; }
void leaveIfAsked() {}
void acknowledge() { takeInterrupt(); }
void noteProgress() {}
void exitProcess(int status) {
  if (events.ending != 0)
    borealExit(128 + events.ending);
  if (web::atExit != nullptr)
    web::atExit(status);
  borealExit(status);
}

bool takeWindowEvent() { return std::exchange(events.windowEvent, false); }
WindowWatch::WindowWatch() { events.watchesWindow = true; }
WindowWatch::~WindowWatch() { events.watchesWindow = false; }

QuietWrite::QuietWrite() = default;
QuietWrite::~QuietWrite() {} // NOLINT(*-equals-default): on Linux it is not trivial.
int sendFlags(int /*descriptor*/) { return 0; }

} // namespace signals
} // namespace boreal
