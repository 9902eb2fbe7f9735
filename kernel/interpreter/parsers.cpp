// What INTERPRET, :_P and POSTPONE do with a token.
//
// They ask REC-FORTH what it is. While that is the sequence that the boot dictionary made, and still starts
// with names, numbers, floats and strings, those four are tried here, and Forth is asked only about the rest.

#include "kernel/interpreter/interpreter.hpp"

#include <bit>

namespace boreal {
namespace {

Cell firstCellOf(Xt word) { return *toPointer<const Cell>(word->body); }

/// The last four items of a stack, which are tried first. It starts with its length.
std::string_view firstFour(const Memory& memory, Cell stack) {
  constexpr Cell size = 4 * cellSize;
  const Cell length = stack == 0 ? 0 : memory.fetch(stack);
  return length < size ? "" : memory.text(stack + cellSize + (length - size), size);
}

/// A sequence's body points at its items. Those that it started with lie right behind it.
bool startsAsItDid(const Memory& memory, Xt sequence) {
  const Cell original = sequence->body + cellSize;
  return firstCellOf(sequence) == original ||
         firstFour(memory, firstCellOf(sequence)) == firstFour(memory, original);
}

} // namespace

inline bool Interpreter::hasUsualRecognizers() const {
  const Settings& settings = memory_.settings();
  if (!dictionary_.isLive(settings.recognizer) || !dictionary_.isLive(settings.usualRecognizers))
    return true;
  const Xt root = toPointer<const Word>(settings.recognizer);
  const Xt usual = toPointer<const Word>(settings.usualRecognizers);
  return root->kind != WordKind::Defer || usual->kind != WordKind::Does ||
         (firstCellOf(root) == toCell(usual) && startsAsItDid(memory_, usual));
}

inline const LocalName* Interpreter::findLocal(std::string_view name) const {
  return compiler_.openCount() == 0 ? nullptr : compiler_.current().locals.find(name);
}

Xt Interpreter::findName(std::string_view name) const {
  const Xt word = dictionary_.find(name);
  const bool hidesNumber = word != nullptr && word->yields && isUsableBase(user().base) &&
                           parseInteger(name, user().base).has_value();
  return hidesNumber ? nullptr : word;
}

Xt Interpreter::wordNamed(std::string_view name) {
  if (name.empty())
    fail(Throw::EmptyName, "a name must follow on the same line");
  if (const Xt word = dictionary_.find(name))
    return word;
  const std::string copy(name);
  if (dictionary_.isLive(memory_.settings().nameRecognizer) && isUsableBase(user().base)) {
    pushText(name);
    engine_.execute(dictionary_.checked(memory_.settings().nameRecognizer));
    if (const Cell word = stacks().pop())
      return dictionary_.checked(word);
  }
  throw undefinedWord(copy);
}

Xt Interpreter::interpretToken(std::string_view token) {
  if (!hasUsualRecognizers())
    return recognize(token, Action::Interpret);
  if (findLocal(token) != nullptr)
    fail(Throw::CompileOnly, "compile-only: the local {} has no value until the definition runs", token);
  if (const Xt word = findName(token))
    interpretName(word, token);
  else if (!literal(token, false))
    return recognize(token, Action::Interpret);
  return nullptr;
}

Xt Interpreter::compileToken(std::string_view token) {
  if (!hasUsualRecognizers())
    return recognize(token, Action::Compile);
  if (const LocalName* local = findLocal(token))
    useLocal(*local, 0);
  else if (const Xt word = findName(token))
    compileName(word);
  else if (!literal(token, true))
    return recognize(token, Action::Compile);
  return nullptr;
}

void Interpreter::postponeToken(std::string_view token) {
  if (token.empty())
    fail(Throw::EmptyName, "a name must follow on the same line");
  const bool usual = hasUsualRecognizers();
  if (const LocalName* local = usual ? findLocal(token) : nullptr)
    useLocal(*local, 3);
  else if (const Xt word = usual ? findName(token) : nullptr)
    postponeName(word);
  else
    recognize(token, Action::Postpone);
}

void Interpreter::useLocal(const LocalName& local, Cell action) {
  stacks().push(local.offset);
  run(dictionary_.checked(memory_.fetch(local.type + action * cellSize)));
}

void Interpreter::interpretName(Xt name, std::string_view written) {
  if (!name->compileOnly)
    return perform(name, name->xt());
  Cell substitute = 0;
  if (const Cell hook = memory_.settings().onCompileOnly; dictionary_.isLive(hook)) {
    stacks().push(toCell(name));
    engine_.execute(dictionary_.checked(hook));
    substitute = stacks().pop();
  }
  if (substitute == 0)
    fail(Throw::CompileOnly, "compile-only: {} has no meaning outside a definition", written);
  perform(name, dictionary_.checked(substitute)->xt());
}

void Interpreter::compileName(Xt name) {
  if (name->immediate)
    perform(name, dictionary_.compilationOf(name));
  else
    compiler_.compile(name);
}

void Interpreter::postponeName(Xt name) {
  if (name->immediate)
    return compiler_.compile(dictionary_.compilationOf(name));
  compiler_.number(toCell(name->xt()));
  compiler_.compile(compiler_.commaXt);
}

Cell Interpreter::translationOf(std::string_view token) {
  // A recognizer may read on, and so overwrite the token.
  const std::string copy(token);
  if (dictionary_.isLive(memory_.settings().recognizer)) {
    recognizer_ = dictionary_.checked(memory_.settings().recognizer);
    pushText(token);
    engine_.execute(recognizer_);
    if (const Cell actions = stacks().pop())
      return actions;
  }
  if (const auto number = parseInteger(copy, user().base); number && number->tooLarge)
    fail(Throw::OutOfRange, "out of range: {} does not fit in {}", copy.substr(0, 80),
         number->pointPlace < 0 ? "a cell; a point after it makes a double" : "two cells");
  engine_.lastError() = undefinedWord(copy);
  return 0;
}

Xt Interpreter::recognize(std::string_view token, Action action) {
  const Cell actions = translationOf(token);
  if (actions == 0)
    engine_.escape();
  const Xt taker = recognizer_;
  run(dictionary_.checked(memory_.fetch(actions + static_cast<Cell>(action) * cellSize))->xt());
  return taker;
}

void Interpreter::noteRecognizer(Cell xt) {
  const Cell usual = memory_.settings().usualRecognizers;
  if (!dictionary_.isLive(xt) || !dictionary_.isLive(usual))
    return;
  const Xt word = toPointer<const Word>(xt);
  const bool isSequence =
      word->kind == WordKind::Does && word->parameter == toPointer<const Word>(usual)->parameter;
  if (!isSequence && word->kind != WordKind::Defer)
    recognizer_ = word;
}

/// The text may go on after a space, so it is read again from the line if it is the end of the last token.
std::string Interpreter::quotedText(std::string_view start) {
  Input& input = this->input();
  const Source& source = input.top();
  const auto offset = static_cast<UCell>(toCell(start.data()) - toCell(source.text.data()));
  const bool fromLine =
      offset >= source.tokenStart && offset + start.size() == source.tokenStart + source.tokenLength;
  if (fromLine)
    user().in = static_cast<Cell>(offset);
  Unescaped quoted = unescape(fromLine ? input.rest() : start);
  if (fromLine)
    input.skip(quoted.length);
  if (!quoted.closed)
    fail(Throw::UndefinedWord, "unclosed string: the closing quote must be on the same line");
  if (fromLine ? !input.rest().empty() && !isBlank(input.rest().front()) : quoted.length != start.size())
    throw undefinedWord(format("\"{}", start));
  return std::move(quoted.text);
}

std::optional<ParsedInteger> Interpreter::readInteger(std::string_view token) const {
  const auto number = parseInteger(token, user().base);
  if (!number || (number->tooLarge && memory_.settings().wrapNumbers == 0))
    return std::nullopt;
  user().dpl = number->pointPlace;
  return number;
}

bool Interpreter::literal(std::string_view token, bool compiling) {
  const auto cell = [&](UCell value) {
    compiling ? compiler_.number(static_cast<Cell>(value)) : stacks().push(static_cast<Cell>(value));
  };
  if (token.starts_with('"')) {
    const std::string text = quotedText(token.substr(1));
    if (compiling) {
      compiler_.string(text);
    } else {
      stacks().push(memory_.transients.addTransient(text) + cellSize);
      stacks().push(std::ssize(text));
    }
  } else if (const auto number = readInteger(token)) {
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
    return false;
  }
  return true;
}

} // namespace boreal
