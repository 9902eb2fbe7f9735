#include "kernel/interpreter/interpreter.hpp"

namespace boreal {

Interpreter::Interpreter(Dictionary& dictionary, Engine& engine, Compiler& compiler, const Reporter& reporter)
    : tasks_(engine.tasks()), memory_(engine.memory()), dictionary_(dictionary), engine_(engine),
      compiler_(compiler), reporter_(reporter) {
  engine.dropDefinitionsAfter = [this](UCell serial) {
    compiler_.dropFrom(serial + 1);
    if (tasks_.current().definition == 0 && serial != 0)
      startInterpreting();
  };
}

void Interpreter::interpretLine() {
  for (;;) {
    pollInterrupt();
    input().refresh();
    const std::string_view token = input().parseName();
    if (token.empty())
      return;
    if (supervisor && input().top().kind == Source::Kind::File) [[unlikely]]
      supervisor(token);
    else
      runToken(token);
  }
}

void Interpreter::runToken(std::string_view token) {
  Observer* const observer = compiler_.observer;
  if (observer != nullptr)
    observer->beforeToken(token);
  const Xt recognizer = dispatch(token);
  if (compiler_.promptIsComplete())
    compiler_.runPrompt();
  stacks().checkBottom();
  if (observer != nullptr) {
    recognizer_ = recognizer;
    observer->afterToken();
  }
  if (compiler_.openCount() != 0)
    input().keepLine();
}

/// The built-in parsers are C++, so they are called without a trip through the stack.
Xt Interpreter::dispatch(std::string_view token) {
  const Cell parser = user().parser;
  if (parser == toCell(compileXt))
    return compileToken(token);
  if (parser == toCell(interpretXt))
    return interpretToken(token);
  pushText(token);
  engine_.execute(dictionary_.checked(parser));
  return nullptr;
}

void Interpreter::pushText(std::string_view text) const {
  stacks().push(toCell(text.data()));
  stacks().push(std::ssize(text));
}

void Interpreter::run(Xt word) {
  if (word->kind == WordKind::Host) {
    engine_.executeHost(word);
    return;
  }
  // The inner interpreter would take the cell beneath the stack for one more item.
  if (word->kind == WordKind::Primitive &&
      primitive(static_cast<Op>(word->parameter)).effect.data.in > stacks().depth())
    fail(Throw::StackUnderflow);
  if (!engine_.attempt(word))
    engine_.escape();
}

void Interpreter::perform(Xt name, Xt action) {
  const Xt outer = std::exchange(dictionary_.running, name);
  if (compiler_.openCount() == 0)
    run(action);
  else
    runRecorded(name, action);
  dictionary_.running = outer;
}

void Interpreter::runRecorded(Xt name, Xt action) {
  const auto counts = [&] {
    return Recorder::Counts{compiler_.slots.size(), compiler_.control.size(),
                            compiler_.current().locals.all().size()};
  };
  const UCell definition = compiler_.current().word->serial;
  const Cell state = user().state;
  const auto in = static_cast<std::size_t>(user().in);
  const char* const line = input().top().text.data();
  const Recorder::Start start = compiler_.current().recorder.begin(counts(), stacks());
  run(action);
  if (compiler_.openCount() == 0 || compiler_.current().word->serial != definition)
    return;
  Recorder& recorder = compiler_.current().recorder;
  const auto now = static_cast<std::size_t>(user().in);
  const std::string_view text = input().top().text;
  const bool plain = text.data() == line && in <= now && now <= text.size() && user().state == state;
  if (!recorder.isTouched()) {
    if (stacks().depth() > start.depth && state != 0 && plain && now == in)
      recorder.addItems(start, name, compiler_.slots.size(), stacks());
  } else if (plain) {
    std::string_view parsed = text.substr(in, now - in);
    parsed.remove_suffix(!parsed.empty() && isBlank(parsed.back()) ? 1 : 0);
    recorder.add(start, {state != 0 ? Mark::Compiled : Mark::Interpreted, toCell(name), start.counts.slots},
                 parsed.empty() ? 0 : memory_.literals.add(parsed), counts(), stacks(),
                 dictionary_.firstUserSerial == 0 || name->serial < dictionary_.firstUserSerial);
  }
}

bool Interpreter::attemptWith(Source&& source, const std::function<void()>& action) {
  Input& input = this->input();
  const std::size_t depth = input.depth();
  input.push(std::move(source));
  bool succeeded = false;
  try {
    succeeded = engine_.attempt(action);
    if (!succeeded)
      reporter_.locate(engine_.lastError());
  } catch (...) {
    input.popTo(depth);
    throw;
  }
  input.popTo(depth);
  return succeeded;
}

void Interpreter::with(Source source, const std::function<void()>& action) {
  if (!attemptWith(std::move(source), action))
    engine_.throwLastError();
}

bool Interpreter::evaluate(std::string_view text) {
  Source source;
  source.kind = Source::Kind::String;
  source.id = -1;
  source.text = text;
  return attemptWith(std::move(source), [this] { interpretLine(); });
}

void Interpreter::readAll(Source source) {
  with(std::move(source), [this] {
    const UCell serial = dictionary_.nextSerial();
    while (input().refill())
      if (input().top().line > 1 || !input().top().text.starts_with("#!"))
        interpretLine();
    endOfSource(serial);
  });
}

void Interpreter::endOfSource(UCell serial) {
  try {
    if (compiler_.openCount() != 0 && compiler_.current().word->serial >= serial &&
        compiler_.control.size() != 0) {
      const Frame& frame = compiler_.control.at(0);
      ForthError error;
      error.code = static_cast<Cell>(Throw::ControlMismatch);
      error.message = compiler_.control.kindOf(frame).complaint;
      error.notes.push_back({"it began here", frame.opener});
      throw error;
    }
    if (memory_.settings().atSourceEnd != 0)
      engine_.execute(dictionary_.checked(memory_.settings().atSourceEnd));
  } catch (ForthError& error) {
    error.atEnd = true;
    throw;
  }
}

void Interpreter::startCompiling() {
  user().parser = toCell(compileXt);
  user().state = -1;
}

void Interpreter::startInterpreting() {
  user().parser = toCell(interpretXt);
  user().state = 0;
}

void Interpreter::quit() {
  engine_.lastError() = {};
  input().popTo(1);
  user().in = static_cast<Cell>(input().top().text.size());
  startAfresh();
}

void Interpreter::startAfresh() {
  compiler_.dropFrom(0);
  nextName.reset();
  tasks_.current().output.setFile(Files::standardOutput);
  if (!isUsableBase(user().base))
    user().base = 10;
  startInterpreting();
}

} // namespace boreal
