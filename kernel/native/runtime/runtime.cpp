// Entering and leaving native code, and the services that it calls.

#include "kernel/native/runtime/foreign.hpp"
#include "kernel/native/runtime/native.hpp"
#include "kernel/native/runtime/translations.hpp"

#include <chrono>

namespace boreal::native {
namespace {

/// Translating an instruction takes about as long as interpreting it this often.
constexpr std::int32_t usualThreshold = 1000;
/// A translation that was thrown away, or is one of thousands, may not have paid. For each, this many
/// counters start again instead of leading to another, so that translating takes only a share of the time.
/// The first few are free.
constexpr std::ptrdiff_t priceOfWaste = 16;
constexpr std::ptrdiff_t freeWaste = 32;
/// Code that is left for the interpreter this often in so short a time is slower than the interpreter
/// alone, and is given a rest. Each lasts four times as many turns as the one before.
constexpr unsigned departuresJudged = 256;
constexpr std::chrono::microseconds tooSoon{25};
constexpr std::int32_t longestRest = 4'000'000;
/// A word of so few instructions, with no loop or direct call, is done before the way into native code would
/// be.
constexpr std::size_t tooShortToEnter = 12;

bool isTrifle(const Routine& routine) {
  return routine.code.size() <= tooShortToEnter &&
         std::ranges::none_of(routine.code, [](const Instruction& one) { return one.op == Op::Call; }) &&
         std::ranges::all_of(routine.loops, [](const LoopSpan& loop) { return loop.end == 0; });
}

class Runtime : public Accelerator {
public:
  Runtime(Engine& engine, Dictionary& dictionary, CodeSpace& code, bool translateAll, BackEndMaker maker)
      : engine_(engine), dictionary_(dictionary), code_(code), makeBackEnd_(std::move(maker)),
        threshold_(translateAll ? 0 : usualThreshold) {
    engine.hotCount = threshold_;
  }

  Continuation enter(Task& task, CodeAddress hot) override;
  bool unwind(Cell pc, Cell*& rp, std::vector<CodeAddress>& trace) const override;
  std::string describe(Xt word) override;
  void forget(UCell serial) override {
    if (translations_ && translations_->reliesOn(serial))
      clear();
  }

private:
  /// A counter that has passed the threshold has the number of one of these on top of it, from 1.
  struct Entry {
    CodeAddress hot;
    Translation* translation;
  };

  /// What unwind() finds for a THROW. A program that throws often does so from few places.
  struct Thrower {
    Cell pc = 0;
    Cell frame = 0;
    std::vector<CodeAddress> trace;
  };

  /// A service runs in the kernel. An exception cannot pass through native frames: an error escapes past
  /// them, and any other waits until they have been left.
  template <Cell (Runtime::*service)(Task&, Cell, Cell)>
  static Cell server(Task* task, Cell argument, Cell returnPc) {
    task->enterKernel();
    // A THROW may end a nested entry without its putting this back.
    void* const frame = task->native.entryFrame;
    try {
      const Cell result =
          (static_cast<Runtime*>(task->engine->accelerator)->*service)(*task, argument, returnPc);
      task->native.entryFrame = frame;
      Engine::resumeForth(*task);
      return result;
    } catch (ForthError& error) {
      task->lastError = std::move(error);
    } catch (...) {
      task->native.entryFrame = frame;
      task->native.failure = std::current_exception();
      return answer::leave;
    }
    task->engine->escape();
  }
  Cell raise(Task& task, Cell argument, Cell returnPc);
  Cell host(Task& task, Cell word, Cell returnPc);
  Cell makeRoomToCatch(Task& task, Cell argument, Cell returnPc);
  Cell link(Task& task, Cell argument, Cell returnPc);
  Cell resolve(Task& task, Cell argument, Cell returnPc);
  Cell guessFailed(Task& task, Cell argument, Cell returnPc);
  Cell interpret(Task& task, Cell word, Cell returnPc);
  Cell resume(Task& task, Cell next, Cell returnPc);
  Cell beforeC(Task& task, Cell /*argument*/, Cell /*returnPc*/) { return beforeForeignCall(task); }
  Cell afterC(Task& task, Cell effect, Cell /*returnPc*/) {
    return afterForeignCall(task, std::bit_cast<Change>(static_cast<std::int32_t>(effect)));
  }

  static void storeArguments(Task& task, int count) {
    std::copy_n(task.native.registers.begin(), count, task.stacks.sp);
  }
  bool isWorthEnlisting(Xt word, Xt action);
  const Thrower& throwerAt(Cell pc);
  Xt checkedCallee(Task& task, Cell returnPc);
  /// Null if the code cannot be translated, or there is no room.
  template <class Get>
  Translation* translate(Xt word, Get get);
  Translation* prepare(CodeAddress hot);
  bool leavesTooOften();
  [[nodiscard]] bool mayFreeCode() const {
    return engine_.tasks().others() == 0 && engine_.tasks().runningCallbacks == 0;
  }
  void clear();

  Engine& engine_;
  Dictionary& dictionary_;
  CodeSpace& code_;
  BackEndMaker makeBackEnd_;
  std::int32_t threshold_;
  std::optional<Translations> translations_;
  /// Why there can be no machine code at all.
  std::string refusal_;
  /// Why the translation of a word has failed, by its serial number.
  std::unordered_map<UCell, std::string> failures_;
  std::vector<Entry> entries_;
  std::array<Thrower, 13> throwers_;
  /// Counts the times that all code was freed.
  UCell epoch_ = 0;
  std::ptrdiff_t debt_ = -freeWaste * priceOfWaste;
  unsigned departures_ = 0;
  std::chrono::steady_clock::time_point lastJudged_;
};

/// Whatever goes wrong, the interpreter runs the word instead.
template <class Get>
Translation* Runtime::translate(Xt word, Get get) {
  if (failures_.contains(word->serial))
    return nullptr;
  try {
    return get();
  } catch (const ForthError& error) {
    failures_[word->serial] = error.message;
  } catch (const std::exception& error) {
    failures_[word->serial] = format("the translator failed: {}", error.what());
  }
  return nullptr;
}

Translation* Runtime::prepare(CodeAddress hot) {
  std::int32_t& counter = code_.counterOf(hot);
  // The boot dictionary is compiled before translation could pay.
  if ((dictionary_.firstUserSerial == 0 || debt_ > 0) && threshold_ != 0) {
    debt_ -= debt_ > 0 ? 1 : 0;
    counter = 0;
    return nullptr;
  }
  if (!translations_ && refusal_.empty()) {
    try {
      const Headers& headers = dictionary_.headers();
      const Servers servers{server<&Runtime::host>,      server<&Runtime::makeRoomToCatch>,
                            server<&Runtime::raise>,     server<&Runtime::link>,
                            server<&Runtime::resolve>,   server<&Runtime::guessFailed>,
                            server<&Runtime::interpret>, server<&Runtime::resume>,
                            server<&Runtime::beforeC>,   afterAnyJump<server<&Runtime::afterC>>};
      translations_.emplace(engine_, dictionary_, code_, engine_.memory().data,
                            Environment{servers, toCell(headers.at(0)), &headers.count(),
                                        engine_.tasks().files.out().outputBounds()},
                            threshold_, makeBackEnd_());
    } catch (const ForthError& error) {
      refusal_ = error.message;
    }
  }
  Translation* translation = nullptr;
  if (translations_) {
    if (translations_->isNearlyFull() && mayFreeCode())
      clear();
    const CodeAddress start = code_.startOf(hot);
    const Xt word = CodeSpace::ownerOf(start);
    // Code that MARKER has removed may still be running.
    if (word->kind == WordKind::Colon && word->code() == start)
      translation = translate(word, [&]() -> Translation* {
        const Routine& routine = translations_->routineOf(word);
        if (hot != start)
          return routine.refusal.empty() ? &translations_->get({word, {}, hot}) : nullptr;
        const bool pays = threshold_ == 0 || !isTrifle(routine);
        return pays && translations_->canRun(word) ? &translations_->get({word, routine.convention})
                                                   : nullptr;
      });
  }
  if (translation != nullptr) {
    entries_.push_back({hot, translation});
    debt_ += translations_->areMany() ? priceOfWaste : 0;
  }
  counter =
      translation == nullptr ? Engine::neverHot : threshold_ + static_cast<std::int32_t>(entries_.size());
  return translation;
}

Continuation Runtime::enter(Task& task, CodeAddress hot) {
  task.enterKernel();
  const Cell number = std::max(code_.counterOf(hot), threshold_) - threshold_;
  Translation* translation =
      number > 0 ? entries_[static_cast<std::size_t>(number - 1)].translation : nullptr;
  if (translation == nullptr || translation->retired)
    translation = prepare(hot);
  const Convention convention = translation == nullptr ? Convention{} : translation->request.convention;
  const Cell entry = translation == nullptr ? 0 : translation->entry;
  const UCell epoch = epoch_;
  Engine::resumeForth(task);
  Stacks& stacks = task.stacks;
  // With little room on the processor's stack, native code would only leave again.
  if (entry == 0 || toCell(__builtin_frame_address(0)) < toCell(task.stackFloor) + Cell{16 * kibi} ||
      stacks.depth() + 1 < convention.in)
    return {hot + 1};
  std::copy_n(stacks.sp, convention.in, task.native.registers.begin());
  NativeState& native = task.native;
  native.dataBase = stacks.dataBase();
  native.floatBase = stacks.floatBase();
  const UCell outerEntry = std::exchange(native.entry, ++native.entries);
  const Cell answer = translations_->stubs().enter(entry, &task);
  native.entry = outerEntry;
  if (answer == answer::resume) {
    stacks.sp -= convention.net.value_or(0);
    storeArguments(task, convention.out);
    return {toPointer<const CodeCell>(*stacks.rp++)};
  }
  task.enterKernel();
  if (task.native.failure)
    std::rethrow_exception(std::exchange(task.native.failure, nullptr));
  if (leavesTooOften() && epoch == epoch_) {
    translation->rest = std::min(4 * (translation->rest + usualThreshold), longestRest);
    code_.counterOf(hot) = threshold_ - translation->rest;
  }
  Engine::resumeForth(task);
  return task.native.continuation;
}

bool Runtime::leavesTooOften() {
  if (++departures_ % departuresJudged != 0)
    return false;
  const auto now = std::chrono::steady_clock::now();
  return now - std::exchange(lastJudged_, now) < tooSoon;
}

/// The return address is on the return stack already.
Cell Runtime::host(Task& task, Cell word, Cell /*returnPc*/) {
  const UCell epoch = epoch_;
  const auto next = toPointer<const CodeCell>(*task.stacks.rp);
  engine_.executeHost(toPointer<const Word>(word));
  if (epoch == epoch_)
    return answer::resume;
  ++task.stacks.rp;
  task.native.continuation = {next};
  return answer::leave;
}

const Runtime::Thrower& Runtime::throwerAt(Cell pc) {
  Thrower& thrower = throwers_[static_cast<UCell>(pc) % throwers_.size()];
  if (thrower.pc != pc) [[unlikely]] {
    Cell* frame = nullptr;
    std::vector<CodeAddress> trace;
    unwind(pc, frame, trace);
    thrower = {pc, toCell(frame), std::move(trace)};
  }
  return thrower;
}

Cell Runtime::raise(Task& task, Cell /*argument*/, Cell returnPc) {
  const UCell epoch = epoch_;
  task.trap = {.cause = Trap::Cause::Throw,
               .value = task.native.registers[0],
               .pc = returnPc - 1,
               .rp = toCell(task.stacks.rp)};
  ForthError& error = task.lastError;
  if (error.code != task.trap.value)
    error.renew(task.trap.value);
  if (error.trace.empty()) {
    const Thrower& thrower = throwerAt(task.trap.pc);
    for (const CodeAddress inlined : thrower.trace)
      error.trace.push_back(inlined);
    engine_.addReturnAddresses(task.stacks, toPointer<Cell>(task.trap.rp + thrower.frame), error.trace);
  }
  const CodeAddress handler = engine_.catchThrow(task);
  if (handler == nullptr)
    task.abandon(task.trap);
  const CatchFrame& frame = task.catches.next[-1];
  if (frame.nativeEntry != task.native.entry || epoch != epoch_)
    return resume(task, toCell(handler), returnPc);
  task.native.handlerFrame = frame.nativeFrame;
  return frame.nativeHandler;
}

Cell Runtime::makeRoomToCatch(Task& task, Cell /*argument*/, Cell /*returnPc*/) {
  task.catches.makeRoom(task.stacks.rp);
  return answer::resume;
}

Cell Runtime::interpret(Task& task, Cell word, Cell /*returnPc*/) {
  task.native.continuation = {toPointer<const CodeCell>(*task.stacks.rp++), toPointer<const Word>(word)};
  return answer::leave;
}

Cell Runtime::resume(Task& task, Cell next, Cell /*returnPc*/) {
  task.native.continuation = {toPointer<const CodeCell>(next)};
  return answer::leave;
}

Cell Runtime::link(Task& task, Cell /*argument*/, Cell returnPc) {
  const auto word = toPointer<const Word>(translations_->siteAt(returnPc - 1)->subject);
  const Convention convention = translations_->routineOf(word).convention;
  Translation* callee = translate(word, [&] { return &translations_->get({word, convention}); });
  if (callee != nullptr)
    translations_->link(returnPc, *callee);
  if (callee != nullptr)
    return callee->entry;
  storeArguments(task, convention.in);
  return interpret(task, toCell(word), returnPc);
}

Xt Runtime::checkedCallee(Task& task, Cell returnPc) {
  const Cell token = task.native.registers[1];
  if (const auto word = toPointer<const Word>(token); dictionary_.headers().holds(token) &&
                                                      word->kind != WordKind::Removed &&
                                                      word->kind != WordKind::Unfinished)
    return word;
  const Site* site = translations_->siteAt(returnPc - 1);
  const bool unset = token == 0 && site != nullptr && dictionary_.isLive(site->subject) &&
                     toPointer<const Word>(site->subject)->kind == WordKind::Defer;
  task.abandon({.cause = unset ? Trap::Cause::UnsetDeferred : Trap::Cause::BadWord,
                .value = unset ? site->subject : token,
                .pc = returnPc - 1,
                .rp = toCell(task.stacks.rp)});
}

/// Thousands of tiny words run faster through the interpreter's few handlers than each in code of its own.
bool Runtime::isWorthEnlisting(Xt word, Xt action) {
  return translations_->isWarm(action) && (threshold_ == 0 || word != action || !translations_->areMany() ||
                                           !isTrifle(translations_->routineOf(action)));
}

Cell Runtime::resolve(Task& task, Cell /*argument*/, Cell returnPc) {
  const Xt word = checkedCallee(task, returnPc);
  const bool unset = word->kind == WordKind::Defer && *toPointer<const Cell>(word->body) == 0;
  // A word that has hardly run is left to the interpreter, which counts its calls.
  const Xt action = word->kind == WordKind::Does ? word->target() : word;
  if (!unset && (action->kind != WordKind::Colon || isWorthEnlisting(word, action)))
    if (const Translation* callee = translate(
            word, [&] { return translations_->canRun(word) ? &translations_->enlist(word) : nullptr; }))
      return callee->entry;
  storeArguments(task, 1);
  return interpret(task, toCell(word), returnPc);
}

Cell Runtime::guessFailed(Task& task, Cell /*argument*/, Cell returnPc) {
  const Xt word = checkedCallee(task, returnPc);
  translations_->distrust(returnPc);
  storeArguments(task, 1);
  return interpret(task, toCell(word), returnPc);
}

void Runtime::clear() {
  for (const Entry& entry : entries_) {
    // Scratch code may have given way to other code since.
    const CodeAddress hot = entry.hot;
    const CellNote* note = code_.noteAt(toCell(hot));
    if (note != nullptr && note->handler == handlerOf(Op::Hot) && code_.counterOf(hot) > threshold_)
      code_.counterOf(hot) = 0;
  }
  entries_.clear();
  debt_ += priceOfWaste * translations_->inUse();
  throwers_ = {};
  // Another task may be running the code, or it or a C function may come back to it.
  mayFreeCode() ? translations_->clear() : translations_->retireAll();
  failures_.clear();
  ++epoch_;
}

bool Runtime::unwind(Cell pc, Cell*& rp, std::vector<CodeAddress>& trace) const {
  const Site* site = translations_ ? translations_->siteAt(pc) : nullptr;
  if (site == nullptr)
    return false;
  rp = toPointer<Cell>(toCell(rp) + site->frame * Cell{sizeof(Cell)});
  for (; site != nullptr; site = site->caller == Site::none ? nullptr : &translations_->site(site->caller))
    if (site->instruction != nullptr)
      trace.push_back(site->instruction);
  return true;
}

std::string Runtime::describe(Xt word) {
  if (word->kind == WordKind::Does)
    word = word->target();
  if (std::string text = translations_ ? translations_->describe(word) : ""; !text.empty())
    return text;
  std::string reason = refusal_;
  if (word->kind != WordKind::Colon)
    reason = "it is not a colon definition; the words that use it hold what it does";
  else if (const auto failure = failures_.find(word->serial); failure != failures_.end())
    reason = failure->second;
  else if (const Routine routine(word, code_, dictionary_); reason.empty())
    reason = !routine.tidy ? "it reaches beneath its own part of the return stack, or leaves something there"
             : isTrifle(routine) && code_.counterOf(word->code()) == Engine::neverHot
                 ? "it is so short that only native code calls it natively"
                 : routine.refusal;
  if (reason.empty())
    reason = format("it is not hot. That takes at least {} calls, or turns of a loop, that were not inlined",
                    threshold_ + 1);
  return format("no machine code: {}\n", reason);
}

} // namespace

std::unique_ptr<Accelerator> makeRuntime(Engine& engine, Dictionary& dictionary, CodeSpace& code,
                                         bool translateAll, BackEndMaker maker) {
  return std::make_unique<Runtime>(engine, dictionary, code, translateAll, std::move(maker));
}

} // namespace boreal::native

namespace boreal {

std::unique_ptr<Accelerator> makeAccelerator(Engine& engine, Dictionary& dictionary, CodeSpace& code,
                                             bool translateAll) {
  return native::makeRuntime(engine, dictionary, code, translateAll, [] { return native::makeBackEnd(); });
}

} // namespace boreal
