#include "frontends/c/guest.hpp"

#include "kernel/host/thread.hpp"
#include "words/host/c/hosting.hpp"
#include "words/tools/kit.hpp"

#include <unistd.h>

namespace boreal {
namespace {

constexpr std::string_view actionName = "(ACTION)";

struct Owner : MachinePart {
  explicit Owner(Machine& /*machine*/) {}
  Guest* guest = nullptr;
};

constexpr HostWord words[] = {
    {actionName, "( i*x u -- j*x )", "internal", "Run an action that the host has given to boreal_define.",
     [](Machine& m) { m.part<Owner>().guest->runAction(m.pop()); }},
};

const Kit& guestKit() {
  static const std::vector<Subject> subjects = [] {
    std::vector<Subject> all(standardKit().subjects.begin(), standardKit().subjects.end());
    all.push_back({words});
    return all;
  }();
  static const Kit kit = [] {
    Kit extended = standardKit();
    extended.subjects = subjects;
    return extended;
  }();
  return kit;
}

/// While this lives the host's own code runs. A fault is the host's, an interrupt sends no signal, and the
/// thread is free to go to a coroutine that runs another machine.
class InHost {
public:
  InHost() {
    if (runner_ != nullptr)
      runner_->leave(nullptr);
  }
  InHost(const InHost&) = delete;
  InHost& operator=(const InHost&) = delete;
  ~InHost() {
    lendStack(stack_);
    Task::running() = task_;
    if (runner_ != nullptr)
      runner_->enter();
  }

private:
  Task* task_ = std::exchange(Task::running(), nullptr);
  Runner* runner_ = Runner::current();
  const char* stack_ = lendStack(nullptr);
};

int writeInHost(const Stream::Sink& sink, std::string_view text) {
  const InHost inHost;
  return sink(text);
}

Options withStreams(Options options, const Stream::Sink& out, std::shared_ptr<Stream> errors) {
  if (out) {
    options.out = Stream::toFunction("the host's output", std::bind_front(writeInHost, out));
    options.out->setBuffering(Stream::Buffering::Lines);
  }
  options.errors = std::move(errors);
  if (options.withoutHost)
    options.in = Stream::ofText("standard input", "");
  return options;
}

} // namespace

Guest::Guest(Options options, const Stream::Sink& out, const Stream::Sink& errors)
    : machine_(guestKit(), withStreams(std::move(options), out, errorStream(errors))) {
  machine_.part<Owner>().guest = this;
  machine_.engine.protect([this] { machine_.boot(); });
  machine_.engine.expectOtherWriters();
  if (!machine_.options.withoutHost)
    foreign::shareProcess(machine_.memory, machine_.files);
}

Guest::~Guest() {
  machine_.tasks.runner.takeInterrupt();
  // What runs at the end may itself fail, and the files must still be written.
  if (run([this] { machine_.shutDown(); }) != 0)
    run([this] { machine_.shutDown(); });
}

std::shared_ptr<Stream> Guest::errorStream(const Stream::Sink& errors) {
  const auto usual =
      std::make_shared<Stream>(STDERR_FILENO, "standard error", Stream::Writes | Stream::Borrowed);
  usual->setBuffering(Stream::Buffering::None);
  return Stream::toFunction("standard error", [this, errors, usual](std::string_view text) {
    if (!reporting_)
      return errors ? writeInHost(errors, text) : usual->write(text);
    message_ += text;
    return 0;
  });
}

Cell Guest::noteFailure(bool withPlace) noexcept {
  failure_ = std::current_exception();
  failureCode_ = static_cast<Cell>(Throw::Allocate);
  message_.clear();
  try {
    try {
      throw;
    } catch (const ForthError& thrown) {
      failureCode_ = thrown.code;
      ForthError error = thrown;
      reporting_ = withPlace;
      if (withPlace)
        machine_.reporter.report(error);
      else
        message_ = error.message.empty() ? machine_.reporter.textOf(error.code) : error.message;
      message_.erase(message_.find_last_not_of('\n') + 1);
    } catch (const ExitRequest& request) {
      failureCode_ = bye;
      message_ = format("BYE, with status {}", request.status);
    } catch (const std::bad_alloc&) {
      throw;
    } catch (...) {
      failureCode_ = static_cast<Cell>(Throw::Abort);
      message_ = "a function of the host has thrown an exception of C++";
    }
  } catch (...) {
    message_ = "out of memory";
  }
  reporting_ = false;
  return failureCode_;
}

Cell Guest::run(const std::function<void()>& work) noexcept {
  Task& task = machine_.task();
  const Stacks& stacks = task.stacks;
  const auto before = std::tuple(stacks.sp, stacks.fp, task.user->parser, task.user->state);
  const UCell serial = machine_.dictionary.nextSerial();
  Cell code = 0;
  bool unwound = true;
  try {
    machine_.engine.protect([&] {
      work();
      task.stacks.checkBottom();
      task.output.flush();
      task.honourRequest();
    });
    unwound = false;
  } catch (const QuitRequest&) { // NOLINT(bugprone-empty-catch): it ends the text, and is no error.
  } catch (...) {
    code = noteFailure(true);
  }
  if (!unwound)
    return 0;
  try {
    if (task.activations == 0) {
      machine_.interpreter.quit();
      if (code != 0 && code != bye)
        task.stacks.clear();
    } else {
      machine_.compiler.dropFrom(serial);
      std::tie(task.stacks.sp, task.stacks.fp, task.user->parser, task.user->state) = before;
      task.stacks.restoreBottom();
    }
    task.output.flush();
  } catch (...) { // NOLINT(bugprone-empty-catch): the first error is the one to tell.
  }
  return code;
}

void Guest::read(std::string_view text, std::uint16_t file) {
  TextReader reader(text);
  Source source;
  source.kind = Source::Kind::File;
  source.id = -1;
  source.reader = &reader;
  source.file = file;
  machine_.interpreter.readAll(std::move(source));
}

Cell Guest::evaluate(std::string_view text) noexcept {
  std::uint16_t file = 0;
  const UCell serial = machine_.dictionary.nextSerial();
  Cell code = attempt([&](Machine& m) {
    spareFiles_.reserve(spareFiles_.size() + 1);
    file = spareFiles_.empty() ? m.sourceFiles.add({}) : spareFiles_.back();
    m.sourceFiles.replace(file, {"eval", {}, text, {}});
    spareFiles_.resize(spareFiles_.size() - (spareFiles_.empty() ? 0 : 1));
  });
  if (code != 0)
    return code;
  code = run([&] { read(text, file); });
  // The host's text is not ours to keep, and a copy is needed only if a word has come of it.
  const Cell kept = attempt([&](Machine& m) {
    m.sourceFiles.replace(file, {"eval", {}, {}, {}});
    if (m.dictionary.words().back()->serial >= serial)
      m.sourceFiles.replace(file, {"eval", {}, texts_.emplace_back(text), {}});
    else
      spareFiles_.push_back(file);
  });
  return code != 0 ? code : kept;
}

Cell Guest::call(Cell word) noexcept {
  return run([&] { machine_.engine.execute(machine_.dictionary.checked(word)); });
}

Cell Guest::define(std::string_view name, Action action) noexcept {
  return attempt([&](Machine& m) {
    if (name.empty() || std::ranges::any_of(name, isBlank))
      boreal::fail(Throw::InvalidName, "the name of a word cannot be empty or have a space in it");
    actions_.push_back(std::move(action));
    const Xt word = m.compiler.open(name);
    try {
      m.compiler.number(std::ssize(actions_) - 1);
      m.compiler.compile(m.dictionary.findIn(actionName, Dictionary::internals));
      m.compiler.finish();
    } catch (...) {
      m.compiler.dropFrom(word->serial);
      throw;
    }
  });
}

Cell Guest::fail(Cell code, std::string_view message) noexcept {
  return code == 0 ? 0 : attempt([&](Machine&) { failWith(static_cast<Throw>(code), std::string(message)); });
}

void Guest::runAction(Cell index) {
  if (index < 0 || index >= std::ssize(actions_))
    boreal::fail(Throw::InvalidNumber, "the host has defined no such action");
  Stream& out = machine_.files.out();
  if (out.descriptor() >= 0 && out.hasOutput())
    out.drain();
  failureCode_ = 0;
  Cell code = 0;
  try {
    const InHost inHost;
    code = actions_[static_cast<std::size_t>(index)]();
  } catch (...) {
    boreal::fail(Throw::Abort, "a function of the host has thrown an exception of C++");
  }
  if (code != 0 && code == failureCode_)
    std::rethrow_exception(failure_);
  if (code == bye)
    throw ExitRequest{};
  if (code != 0)
    boreal::fail(static_cast<Throw>(code));
}

} // namespace boreal
