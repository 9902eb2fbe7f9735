#include "kernel/interpreter/interpreter.hpp"

#include "kernel/interpreter/number.hpp"

#include <bit>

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
    Observer* observer = user().explaining != 0 ? compiler_.observer : nullptr;
    if (observer != nullptr)
      observer->beforeToken(token);
    dispatch(token);
    if (compiler_.promptIsComplete())
      compiler_.runPrompt();
    stacks().checkBottom();
    if (observer != nullptr)
      observer->afterToken();
    if (compiler_.openCount() != 0)
      input().keepLine();
  }
}

/// The built-in parsers are C++, so they are called without a trip through the stack.
void Interpreter::dispatch(std::string_view token) {
  const Cell parser = user().parser;
  if (parser == toCell(compileXt)) {
    compileToken(token);
  } else if (parser == toCell(interpretXt)) {
    interpretToken(token);
  } else {
    stacks().push(toCell(token.data()));
    stacks().push(std::ssize(token));
    engine_.execute(dictionary_.checked(parser));
  }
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
  engine_.execute(word);
}

void Interpreter::perform(Xt name) {
  const Xt outer = std::exchange(dictionary_.running, name);
  if (compiler_.openCount() == 0)
    run(name->xt());
  else
    runRecorded(name);
  dictionary_.running = outer;
}

void Interpreter::runRecorded(Xt name) {
  const auto counts = [&] {
    return Recorder::Counts{compiler_.slots.size(), compiler_.control.size(),
                            compiler_.current().locals.all().size()};
  };
  const UCell definition = compiler_.current().word->serial;
  const Cell state = user().state;
  const auto in = static_cast<std::size_t>(user().in);
  const char* const line = input().top().text.data();
  const Recorder::Start start = compiler_.current().recorder.begin(counts(), stacks());
  run(name->xt());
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

void Interpreter::interpretToken(std::string_view token) {
  if (compiler_.openCount() != 0 && compiler_.current().locals.find(token) != nullptr)
    fail(Throw::CompileOnly, "compile-only: the local {} has no value until the definition runs", token);
  const Xt word = dictionary_.find(token);
  if (word == nullptr)
    literal(token, false);
  else if (word->compileOnly)
    fail(Throw::CompileOnly, "compile-only: {} has no meaning outside a definition", token);
  else
    perform(word);
}

void Interpreter::compileToken(std::string_view token) {
  if (const LocalName* local =
          compiler_.openCount() == 0 ? nullptr : compiler_.current().locals.find(token)) {
    stacks().push(local->offset);
    run(dictionary_.checked(memory_.fetch(local->type)));
  } else if (const Xt word = dictionary_.find(token); word == nullptr) {
    literal(token, true);
  } else if (word->immediate) {
    perform(word);
  } else {
    compiler_.compile(word);
  }
}

/// The text may go on after a space, so it is read again from the line if the token came from there.
std::string Interpreter::quotedText(std::string_view token) {
  Input& input = this->input();
  const bool fromLine = token.data() == input.top().text.data() + input.top().tokenStart;
  if (fromLine)
    user().in = static_cast<Cell>(input.top().tokenStart + 1);
  Unescaped quoted = unescape(fromLine ? input.rest() : token.substr(1));
  if (fromLine)
    input.skip(quoted.length);
  if (!quoted.closed)
    fail(Throw::UndefinedWord, "unclosed string: the closing quote must be on the same line");
  if (fromLine ? !input.rest().empty() && !isBlank(input.rest().front()) : quoted.length + 1 != token.size())
    failUndefined(token);
  return std::move(quoted.text);
}

void Interpreter::literal(std::string_view token, bool compiling) {
  const auto cell = [&](UCell value) {
    compiling ? compiler_.number(static_cast<Cell>(value)) : stacks().push(static_cast<Cell>(value));
  };
  if (token.starts_with('"')) {
    const std::string text = quotedText(token);
    if (compiling)
      return compiler_.string(text);
    stacks().push(memory_.transients.addTransient(text) + Cell{sizeof(Cell)});
    stacks().push(std::ssize(text));
  } else if (const auto number = parseInteger(token, user().base)) {
    if (number->tooLarge)
      fail(Throw::OutOfRange, "out of range: {} does not fit in {}", token.substr(0, 80),
           number->pointPlace < 0 ? "a cell; a point after it makes a double" : "two cells");
    user().dpl = number->pointPlace;
    cell(static_cast<UCell>(number->value));
    if (number->pointPlace >= 0)
      cell(static_cast<UCell>(number->value >> 64));
  } else if (const auto real = user().base == 10 ? parseFloat(token, FloatSyntax::Literal) : std::nullopt) {
    if (compiling) {
      compiler_.number(std::bit_cast<Cell>(*real));
      compiler_.compile(Op::FLiteral);
    } else {
      stacks().pushFloat(*real);
    }
  } else {
    failUndefined(token);
  }
}

void Interpreter::with(Source source, const std::function<void()>& action) {
  Input& input = this->input();
  const std::size_t depth = input.depth();
  input.push(std::move(source));
  try {
    engine_.protect(action);
  } catch (ForthError& error) {
    reporter_.locate(error);
    input.popTo(depth);
    throw;
  } catch (...) {
    input.popTo(depth);
    throw;
  }
  input.popTo(depth);
}

void Interpreter::evaluate(std::string_view text) {
  Source source;
  source.kind = Source::Kind::String;
  source.id = -1;
  source.text = text;
  with(std::move(source), [this] { interpretLine(); });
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
  compiler_.dropFrom(0);
  nextName.reset();
  tasks_.current().output.setFile(Files::standardOutput);
  if (!isUsableBase(user().base))
    user().base = 10;
  startInterpreting();
}

} // namespace boreal
