#include "words/tools/profile/profiler.hpp"

#include "kernel/host/process.hpp"
#include "kernel/host/runner.hpp"
#include "kernel/host/ticker.hpp"
#include "words/tools/profile/attribution.hpp"

namespace boreal {
namespace {

using Mode = Sample::Engine;

/// Of a deep return stack, so many cells at each end are looked at.
constexpr std::ptrdiff_t reach = 256;
constexpr Cell codeAlignment = 32;
constexpr std::size_t backlogBytes = 16 * mebi;

/// Calls visit with an address inside each call on the return stack, innermost first. Other cells come too.
void eachCall(const Stacks& stacks, const Cell* rp, const auto& visit) {
  if (!stacks.returns().contains(toCell(rp), 0) || toCell(rp) % Cell{sizeof(Cell)} != 0)
    rp = stacks.rp;
  const Cell* const base = stacks.returnBase();
  for (const Cell* cell = rp; cell < base;
       cell = cell == rp + reach ? std::max(cell + 1, base - reach) : cell + 1)
    visit(*cell);
}

/// While Forth code runs, the kernel is at rest, and the handler may do what a C++ word may. At other times
/// it only copies the return stack to a backlog, which is worked off later.
class Sampler : public MachinePart, private TickListener {
public:
  explicit Sampler(Machine& machine) : attribution(machine), m_(machine) {
    for (std::size_t handler = 0; handler < handlerCount(); ++handler) {
      const Cell address = machine.engine.addressOf(static_cast<Handler>(handler));
      firstHandler_ = std::min(firstHandler_, address);
      lastHandler_ = std::max(lastHandler_, address);
    }
  }

  void start(Profile& profile) {
    requireSystem("take samples");
    // A signal cannot tell where that engine is.
    if (m_.memory.shadow != nullptr)
      fail(Throw::Unsupported, "the profiler does not work on the checked engine");
    settle();
    if (!ticker_)
      ticker_.emplace(static_cast<TickListener&>(*this), Ticker::Pace::Fast);
    profiles_.push_back(&profile);
  }

  void stop(Profile& profile) {
    settle();
    if (std::erase(profiles_, &profile) != 0 && profiles_.empty())
      ticker_.reset();
  }

  Attribution attribution;

private:
  bool tick(std::chrono::nanoseconds used, void* context) override {
    Task* const task = Task::running();
    if (task == nullptr || task->engine != &m_.engine)
      return false;
    const StoppedAt caller = nearestCaller(firstHandler_, lastHandler_);
    if (!task->interruptible()) {
      if (!backlogInUse_.test_and_set()) {
        postpone(task->stacks, caller, used);
        backlogInUse_.clear();
      }
      return false;
    }
    task->enterKernel();
    try {
      settle();
      take(task->stacks, stoppedAt(context).pc, caller, used);
    } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): the program goes on without the sample.
    }
    task->leaveKernel();
    return interruptIsPending();
  }

  /// Forth code stands where it was stopped, or where it has called the function that was.
  void take(const Stacks& stacks, Cell stopped, const StoppedAt& where, std::chrono::nanoseconds used) {
    auto* rp = toPointer<Cell>(where.rp);
    Mode mode = stopped >= firstHandler_ && stopped <= lastHandler_ ? Mode::Threaded : Mode::Leaf;
    // A signal comes behind the instruction that took the time. Loops and words start on a boundary, where
    // the code in front is another's.
    const Cell blamed = where.pc == stopped && stopped % codeAlignment == 0 ? where.pc : where.pc - 1;
    trace_.clear();
    if (unwind(blamed, rp))
      mode = Mode::Native;
    else if (m_.code.noteAt(where.ip) != nullptr)
      trace_.push_back(toPointer<const CodeCell>(where.ip));
    const std::size_t inOnePiece = trace_.size();
    eachCall(stacks, rp, [this](Cell cell) { addCall(cell); });
    record(inOnePiece, mode, used);
  }

  bool unwind(Cell pc, Cell*& rp) {
    return m_.engine.accelerator != nullptr && m_.engine.accelerator->unwind(pc, rp, trace_);
  }

  /// An entry is the time, the caller's address, the count of cells, and those.
  void postpone(const Stacks& stacks, const StoppedAt& caller, std::chrono::nanoseconds used) {
    if ((backlogSize_ + 2 * reach + 5) * sizeof(Cell) > backlogBytes)
      return;
    Cell* const entry = reinterpret_cast<Cell*>(backlog_.begin()) + backlogSize_;
    entry[0] = used.count();
    entry[1] = caller.pc;
    entry[2] = 0;
    // Threaded code has stored its registers, but native code does not for a shortcut.
    const bool isThreaded = caller.pc >= firstHandler_ && caller.pc <= lastHandler_;
    eachCall(stacks, isThreaded ? stacks.rp : toPointer<Cell>(caller.rp),
             [entry](Cell cell) { entry[3 + entry[2]++] = cell; });
    backlogSize_ += static_cast<std::size_t>(3 + entry[2]);
  }

  void settle() {
    if (backlogInUse_.test_and_set())
      return;
    const std::unique_ptr<std::atomic_flag, void (*)(std::atomic_flag*)> release(
        &backlogInUse_, [](std::atomic_flag* flag) { flag->clear(); });
    Cell* entry = reinterpret_cast<Cell*>(backlog_.begin());
    for (const Cell* const end = entry + std::exchange(backlogSize_, 0); entry != end;
         entry += 3 + entry[2]) {
      Cell* const copy = entry + 3;
      Cell* rp = copy;
      trace_.clear();
      unwind(entry[1] - 1, rp);
      std::for_each(std::clamp(rp, copy, copy + entry[2]), copy + entry[2],
                    [this](Cell cell) { addCall(cell); });
      record(0, Mode::Kernel, std::chrono::nanoseconds(entry[0]));
    }
  }

  void addCall(Cell returnAddress) {
    // Plain recursion adds nothing that the profile shows.
    if (m_.code.isInstruction(returnAddress))
      if (const CodeAddress call = toPointer<const CodeCell>(returnAddress) - 1;
          trace_.empty() || trace_.back() != call)
        trace_.push_back(call);
  }

  void record(std::size_t inOnePiece, Mode mode, std::chrono::nanoseconds used) {
    attribution.resolve(trace_, inOnePiece, sample_);
    sample_.engine = mode;
    sample_.time = used;
    for (Profile* profile : profiles_)
      profile->add(sample_);
  }

  Machine& m_;
  Cell firstHandler_ = INT64_MAX;
  Cell lastHandler_ = 0;
  Mapping backlog_{backlogBytes};
  std::size_t backlogSize_ = 0;
  std::atomic_flag backlogInUse_;
  std::vector<CodeAddress> trace_;
  Sample sample_;
  /// PROFILE may run under --profile.
  std::vector<Profile*> profiles_;
  std::optional<Ticker> ticker_;
};

std::string whyThreaded(Machine& m, const Sampled& sampled) {
  if (m.engine.accelerator == nullptr || !m.dictionary.isLive(toCell(sampled.word)) ||
      sampled.word->serial != sampled.serial)
    return {};
  constexpr std::string_view refusal = "no machine code: ";
  const std::string text = m.engine.accelerator->describe(sampled.word);
  return text.starts_with(refusal) ? text.substr(refusal.size(), text.find('\n') - refusal.size())
                                   : "it has machine code, but leaves that to call a word that has none";
}

void profile(Machine& m) {
  const std::string_view name = m.input().parseName();
  if (name.empty())
    fail(Throw::EmptyName, "PROFILE needs the name of a word, as in: PROFILE main");
  const Xt word = m.dictionary.find(name);
  if (word == nullptr)
    throw undefinedWord(name);
  Profiling profiling(m);
  try {
    m.engine.execute(word->xt());
  } catch (...) {
    profiling.report();
    throw;
  }
  profiling.report();
}

constexpr HostWord profileTable[] = {
    {"PROFILE", "( i*x \"name\" -- j*x )", "boreal",
     "Run name, and write to standard error how its time is shared among the words that it uses.", profile},
};

} // namespace

Profiling::Profiling(Machine& machine) : m_(machine) { machine.part<Sampler>().start(profile_); }

void Profiling::stop() { m_.part<Sampler>().stop(profile_); }

void Profiling::report() {
  stop();
  std::string text = profile_.table(m_.part<Sampler>().attribution.words(),
                                    [this](const Sampled& word) { return whyThreaded(m_, word); });
  if (m_.engine.accelerator == nullptr)
    text += m_.options.level < 2 ? format("All words stayed threaded: the level is -O{}\n", m_.options.level)
                                 : "All words stayed threaded: there is no machine code on this system\n";
  m_.reporter.writeOnFreshLine(text);
}

std::string Profiling::foldedStacks() {
  stop();
  return profile_.foldedStacks(m_.part<Sampler>().attribution.words());
}

constinit const Subject profileWords{profileTable, true};

} // namespace boreal
