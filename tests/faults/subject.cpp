#include "tests/faults/subject.hpp"

#include "words/tools/kit.hpp"

#include "kernel/host/signals.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <ctime>

namespace boreal::test {
namespace {

constexpr long tickNanoseconds = 10'000'000;
/// After this many interrupts the program is taken to be catching them.
constexpr int patience = 4;

// Signal handlers can reach nothing else.
std::atomic<int> ticks = 0;
struct sigaction productsAction {};

void onTick(int /*number*/, siginfo_t* /*info*/, void* context) {
  Task* task = Task::running();
  if (task == nullptr)
    return;
  if (++ticks > patience && task->interruptible())
    task->catches.next = task->catches.base;
  signals::interrupt(context);
}

void onFault(int number, siginfo_t* info, void* context) {
  const Task* task = Task::running();
  // The engines tell an overflow by touching a stack's fence, and may do so in their helpers.
  if (task == nullptr || task->tasks.memory.shadow != nullptr ||
      !(task->interruptible() || task->stacks.faultAt(toCell(info->si_addr)))) {
    std::fprintf(stderr, "signal %d in the kernel, at address %p\n", number, info->si_addr);
    std::abort();
  }
  productsAction.sa_sigaction(number, info, context);
}

void handle(int number, void (*handler)(int, siginfo_t*, void*), struct sigaction* old) {
  struct sigaction action {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(number, &action, old);
}

/// Ticks while it exists. The clock is the wall's, so that words that sleep are woken.
class Watchdog {
public:
  explicit Watchdog(Runner& runner) : runner_(runner) {
    sigevent event{};
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = SIGRTMIN;
    timer_create(CLOCK_MONOTONIC, &event, &timer_);
    const itimerspec period{{0, tickNanoseconds}, {0, tickNanoseconds}};
    ticks = 0;
    timer_settime(timer_, 0, &period, nullptr);
  }
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog() {
    timer_delete(timer_);
    runner_.takeInterrupt();
  }

private:
  Runner& runner_;
  timer_t timer_{};
};

Options optionsFor(int level, bool withHost) {
  Options options;
  options.level = std::min(level, 2);
  options.translateAll = level == 3;
  options.guards = level == 4 ? Guards::Checked : Guards::Hardware;
  options.size = 4 * mebi;
  options.stacks = {4 * kibi, 4 * kibi, 4 * kibi, 4 * kibi};
  options.withoutHost = !withHost;
  options.in = Stream::ofText("nothing", "");
  options.out = options.errors = Stream::toFunction("nowhere", [](std::string_view) { return 0; });
  return options;
}

} // namespace

Subject::Subject(int level, bool withHost) : machine_(standardKit(), optionsFor(level, withHost)) {
  for (const int number : {SIGSEGV, SIGBUS, SIGILL, SIGFPE})
    handle(number, onFault, &productsAction);
  handle(SIGRTMIN, onTick, nullptr);
  machine_.boot();
  user_ = machine_.user();
  order_ = machine_.dictionary.order;
  if (!machine_.interpreter.evaluate("GET-RECOGNIZERS"))
    machine_.engine.throwLastError();
  while (machine_.stacks().depth() != 0)
    recognizers_.insert(recognizers_.begin(), machine_.pop());
  setRecognizers_ = machine_.dictionary.find("SET-RECOGNIZERS");
  mark_ = machine_.define("", WordKind::Create);
}

void Subject::attempt(const std::function<void()>& action) {
  try {
    machine_.engine.protect(action);
    return;
  } catch (ForthError& error) {
    machine_.reporter.report(error);
    machine_.stacks().clear();
  } catch (const QuitRequest&) {
  } catch (const ExitRequest&) {
  }
  machine_.interpreter.quit();
}

void Subject::feed(std::string_view text) {
  TextReader reader(text);
  machine_.input().attachUser(reader);
  const Watchdog watchdog(machine_.tasks.runner);
  // [AGAIN] and RESTORE-INPUT can go back to an earlier line for ever.
  auto lines = 2 * std::ranges::count_if(text, [](char c) { return c == '\n' || c == '\r'; }) + 4;
  for (bool more = true; more && lines-- > 0;)
    attempt([&] {
      more = false;
      more = machine_.input().refill();
      if (more)
        machine_.interpreter.interpretLine();
      else
        machine_.interpreter.endOfSource(0);
    });
  machine_.input().attachUser(machine_.console());
}

void Subject::tidy() {
  machine_.user() = user_;
  machine_.interpreter.quit();
  machine_.stacks().clear();
  if (machine_.dictionary.isLive(toCell(mark_)))
    attempt([this] { machine_.compiler.forget(mark_); });
  machine_.dictionary.order = order_;
  machine_.dictionary.current = Dictionary::forth;
  attempt([this] {
    for (const Cell item : recognizers_)
      machine_.push(item);
    machine_.engine.execute(setRecognizers_);
  });
  attempt([this] { mark_ = machine_.define("", WordKind::Create); });
}

bool Subject::works() {
  tidy();
  Cell sum = 0;
  attempt([&] {
    if (!machine_.interpreter.evaluate(": sum 0 10 0 DO I 1 AND IF I + THEN LOOP ; sum"))
      machine_.engine.throwLastError();
    sum = machine_.pop();
  });
  return sum == 25;
}

std::vector<std::string> Subject::publicNames() const {
  std::vector<std::string> names;
  for (const Xt word : machine_.dictionary.words())
    if (machine_.dictionary.find(word->name()) == word)
      names.emplace_back(word->name());
  return names;
}

} // namespace boreal::test
