#include "kernel/interpreter/interpreter.hpp"

#include "kernel/interpreter/number.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {

void Interpreter::interpretLine() {
  Machine& m = machine_;
  for (;;) {
    Engine::pollInterrupt();
    m.input().refresh();
    const std::string_view token = m.input().parseName();
    if (token.empty())
      return;
    Observer* observer = m.user().explaining != 0 ? m.compiler.observer : nullptr;
    if (observer != nullptr)
      observer->beforeToken(token);
    dispatch(token);
    if (m.compiler.promptIsComplete())
      m.compiler.runPrompt();
    m.stacks().checkBottom();
    if (observer != nullptr)
      observer->afterToken();
    if (m.compiler.openCount() != 0)
      m.input().keepLine();
  }
}

/// The built-in parsers are C++, so they are called without a trip through the stack.
void Interpreter::dispatch(std::string_view token) {
  const Cell parser = machine_.user().parser;
  if (parser == toCell(compileXt)) {
    compileToken(token);
  } else if (parser == toCell(interpretXt)) {
    interpretToken(token);
  } else {
    machine_.pushText(token);
    machine_.engine.execute(machine_.dictionary.checked(parser));
  }
}

void Interpreter::run(Xt word) {
  Machine& m = machine_;
  if (word->kind == WordKind::Host) {
    word->host().run(m);
    return;
  }
  // The inner interpreter would take the cell beneath the stack for one more item.
  if (word->kind == WordKind::Primitive &&
      primitive(static_cast<Op>(word->parameter)).effect.data.in > m.stacks().depth())
    fail(Throw::StackUnderflow);
  m.engine.execute(word);
}

void Interpreter::interpretToken(std::string_view token) {
  Machine& m = machine_;
  if (m.compiler.openCount() != 0 && m.compiler.current().locals.find(token) != nullptr)
    fail(Throw::CompileOnly, "compile-only: the local {} has no value until the definition runs", token);
  const Xt word = m.dictionary.find(token);
  if (word == nullptr)
    literal(token, false);
  else if (word->compileOnly)
    fail(Throw::CompileOnly, "compile-only: {} has no meaning outside a definition", token);
  else
    run(word->xt());
}

void Interpreter::compileToken(std::string_view token) {
  Machine& m = machine_;
  if (const LocalName* local =
          m.compiler.openCount() == 0 ? nullptr : m.compiler.current().locals.find(token)) {
    m.push(local->offset);
    run(m.dictionary.checked(m.memory.fetch(local->type)));
  } else if (const Xt word = m.dictionary.find(token); word == nullptr) {
    literal(token, true);
  } else if (word->immediate) {
    run(word->xt());
  } else {
    m.compiler.compile(word);
  }
}

/// The text may go on after a space, so it is read again from the line if the token came from there.
std::string Interpreter::quotedText(std::string_view token) {
  Input& input = machine_.input();
  const bool fromLine = token.data() == input.top().text.data() + input.top().tokenStart;
  if (fromLine)
    machine_.user().in = static_cast<Cell>(input.top().tokenStart + 1);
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
  Machine& m = machine_;
  const auto cell = [&](UCell value) {
    compiling ? m.compiler.number(static_cast<Cell>(value)) : m.push(static_cast<Cell>(value));
  };
  if (token.starts_with('"')) {
    const std::string text = quotedText(token);
    compiling ? m.compiler.string(text) : m.pushTransient(text);
  } else if (const auto number = parseInteger(token, m.user().base)) {
    if (number->tooLarge)
      fail(Throw::OutOfRange, "out of range: {} does not fit in {}", token.substr(0, 80),
           number->pointPlace < 0 ? "a cell; a point after it makes a double" : "two cells");
    m.user().dpl = number->pointPlace;
    cell(static_cast<UCell>(number->value));
    if (number->pointPlace >= 0)
      cell(static_cast<UCell>(number->value >> 64));
  } else if (const auto real = m.user().base == 10 ? parseFloat(token, FloatSyntax::Literal) : std::nullopt) {
    if (compiling) {
      m.compiler.number(std::bit_cast<Cell>(*real));
      m.compiler.compile(Op::FLiteral);
    } else {
      m.stacks().pushFloat(*real);
    }
  } else {
    failUndefined(token);
  }
}

void Interpreter::with(Source source, const std::function<void()>& action) {
  Input& input = machine_.input();
  const std::size_t depth = input.depth();
  input.push(std::move(source));
  try {
    machine_.engine.protect(action);
  } catch (ForthError& error) {
    machine_.reporter.locate(error);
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
    const UCell serial = machine_.dictionary.nextSerial();
    while (machine_.input().refill())
      if (machine_.input().top().line > 1 || !machine_.input().top().text.starts_with("#!"))
        interpretLine();
    endOfSource(serial);
  });
}

void Interpreter::endOfSource(UCell serial) {
  Machine& m = machine_;
  try {
    if (m.compiler.openCount() != 0 && m.compiler.current().word->serial >= serial &&
        m.compiler.control.size() != 0) {
      const Frame& frame = m.compiler.control.at(0);
      ForthError error;
      error.code = static_cast<Cell>(Throw::ControlMismatch);
      error.message = m.compiler.control.kindOf(frame).complaint;
      error.notes.push_back({"it began here", frame.opener});
      throw error;
    }
    if (m.user().atSourceEnd != 0)
      m.engine.execute(m.dictionary.checked(m.user().atSourceEnd));
  } catch (ForthError& error) {
    error.atEnd = true;
    throw;
  }
}

void Interpreter::startCompiling() {
  machine_.user().parser = toCell(compileXt);
  machine_.user().state = -1;
}

void Interpreter::startInterpreting() {
  machine_.user().parser = toCell(interpretXt);
  machine_.user().state = 0;
}

void Interpreter::quit() {
  Machine& m = machine_;
  m.engine.reset();
  m.input().popTo(1);
  m.user().in = static_cast<Cell>(m.input().top().text.size());
  m.compiler.dropFrom(0);
  m.nextName.reset();
  m.output().file = Files::standardOutput;
  if (!isUsableBase(m.user().base))
    m.user().base = 10;
  startInterpreting();
}

Checkpoint Interpreter::checkpoint() const {
  const Machine& m = machine_;
  return {m.user().parser, m.user().state, m.dictionary.nextSerial(),
          static_cast<std::uint32_t>(m.input().depth()), static_cast<std::uint32_t>(m.compiler.openCount())};
}

void Interpreter::rollBack(const Checkpoint& checkpoint) {
  Machine& m = machine_;
  m.input().popTo(checkpoint.sources);
  m.compiler.dropFrom(checkpoint.serial);
  m.user().parser = checkpoint.parser;
  m.user().state = checkpoint.state;
  if (m.compiler.openCount() == 0 && checkpoint.definitions != 0)
    startInterpreting();
}

} // namespace boreal
