#include "words/host/c/functions.hpp"

#include "kernel/host/ticker.hpp"
#include "kernel/task/foreign_calls.hpp"
#include "words/host/c/hosting.hpp"
#include "words/host/c/symbols.hpp"
#include "words/host/c/values.hpp"

#include <boost/container/small_vector.hpp>

#include <cxxabi.h>

#include <cerrno>
#include <cstring>

namespace boreal::foreign {
namespace {

using Kind = Declaration::Kind;

/// Room for values, aligned for any of them.
struct alignas(long double) Block {
  char bytes[sizeof(long double)];
};

std::size_t blocksFor(const Type& type) { return type.size / sizeof(Block) + 1; }

Cell rootOfCallbacks(const Dictionary& dictionary) {
  constexpr std::string_view name = "c-callbacks";
  const Xt variable = dictionary.findIn(name, Dictionary::internals);
  if (variable == nullptr)
    throw undefinedWord(name);
  return variable->body;
}

/// For use inside a handler.
std::string describeException() {
  const std::type_info* const type = std::current_exception() ? abi::__cxa_current_exception_type() : nullptr;
  if (type == nullptr)
    return "an exception";
  const std::unique_ptr<char, void (*)(void*)> name(
      abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr), std::free);
  std::string text = format("a C++ exception of type {}", name ? name.get() : type->name());
  try {
    throw;
  } catch (const std::exception& exception) {
    return format("{}: {}", text, exception.what());
  } catch (...) {
    return text;
  }
}

/// A library has another copy of the unwinder than the program. The program's makes its tables at its own
/// first throw, and aborts if the other hands it an exception before that.
void prepareToCatch() {
  try {
    throw std::exception();
  } catch (const std::exception&) { // NOLINT(bugprone-empty-catch)
  }
}

} // namespace

Functions::Functions(Machine& machine)
    : libraries(machine.memory),
      callbacks(machine.engine, machine.dictionary, rootOfCallbacks(machine.dictionary)),
      engine_(machine.engine), memory_(machine.memory), dictionary_(machine.dictionary) {
  shareProcess(machine.memory, machine.files);
  Ticker::spareWaits();
  prepareToCatch();
}

bool Functions::waitsForCompiler(const Declaration& declaration) const {
  return declaration.kind == Kind::Wrapper && LibraryRecord::at(declaration.subject, memory_).name.empty();
}

Functions::Linked Functions::link(const Declaration& declaration) {
  Linked found{declaration.kind, 0, Signature(declaration.signature)};
  if (declaration.kind == Kind::Callback)
    found.address = callbacks.pointerFor(dictionary_.checked(declaration.subject), declaration.signature);
  else if (declaration.kind != Kind::Indirect)
    found.address = libraries.find(declaration);
  if (declaration.kind != Kind::Callback && declaration.kind != Kind::Variable)
    found.convention = Convention::of(found.signature);
  found.perThread = declaration.kind == Kind::Variable && isThreadLocal(found.address);
  return found;
}

const Functions::Linked& Functions::linked(Xt word) {
  if (const auto known = linked_.find(word->serial); known != linked_.end())
    return known->second;
  const Declaration declaration = Declaration::of(word, memory_);
  if (waitsForCompiler(declaration)) {
    engine_.tasks().current().stacks.push(declaration.subject);
    engine_.execute(dictionary_.checked(LibraryRecord::at(declaration.subject, memory_).builder));
  }
  // Code has been compiled for the effect that the word had then.
  const Summary& stated = dictionary_.notes(word).summary;
  if (const Summary effect = declaration.effect();
      effect.data != stated.data || effect.floats != stated.floats)
    fail(Throw::TypeMismatch, "the declaration of {} has been overwritten", word->name());
  return linked_.try_emplace(word->serial, link(declaration)).first->second;
}

/// No exception can pass through native code, so libffi calls whatever may throw one. A failure is left for
/// the call itself to report.
std::optional<Cell> Functions::directAddress(Xt word) {
  try {
    if (waitsForCompiler(Declaration::of(word, memory_)))
      return std::nullopt;
    const Linked& function = linked(word);
    const bool mayThrow = function.kind == Kind::Indirect
                              ? libraries.anyCanThrow()
                              : function.convention && canThrowAt(function.address);
    return function.perThread || mayThrow ? std::nullopt : std::optional(function.address);
  } catch (const ForthError&) {
    return std::nullopt;
  }
}

void Functions::run(Xt word) {
  const Linked& function = linked(word);
  if (function.convention)
    call(word, function);
  else
    engine_.tasks().current().stacks.push(function.perThread ? libraries.find(Declaration::of(word, memory_))
                                                             : function.address);
}

void Functions::call(Xt word, const Linked& function) {
  Task& task = engine_.tasks().current();
  Stacks& stacks = task.stacks;
  const Signature& signature = function.signature;
  const Cell address = function.kind == Kind::Indirect ? stacks.pop() : function.address;

  std::size_t blocks = blocksFor(signature.result);
  for (const Type& parameter : signature.parameters)
    blocks += blocksFor(parameter);
  boost::container::small_vector<Block, 64> values(blocks, boost::container::default_init);
  std::array<void*, Signature::mostParameters + 1> arguments;
  Block* const result = values.data();
  Block* next = result + blocksFor(signature.result);
  for (std::size_t i = signature.parameters.size(); i-- > 0;) {
    const Type& type = signature.parameters[i];
    arguments[i] = next;
    popValue(stacks, memory_, type, next);
    if (type.letter == Letter::Float && signature.isVariable(i)) {
      float single = 0;
      std::memcpy(&single, next, sizeof single);
      const double promoted = single;
      std::memcpy(next, &promoted, sizeof promoted);
    }
    next += blocksFor(type);
  }

  showOutput(task);
  std::optional<std::string> thrown;
  {
    const OutsideKernel outside(task.tasks);
    const Cell* const rp = stacks.rp;
    task.foreign.callee = word;
    errno = static_cast<int>(task.errorNumber);
    try {
      function.convention->call(address, result, arguments.data());
    } catch (...) {
      thrown = describeException();
    }
    task.errorNumber = errno;
    // C may have jumped out of a callback.
    if (task.foreign.eventful)
      endCallbacksFrom(task, rp);
    task.foreign.callee = nullptr;
  }
  finishForeignCall(task);
  if (thrown)
    fail(Throw::AbortQuote, "{} threw {}", nameOfFunction(word, memory_), *thrown);

  const Type& type = signature.result;
  if (type.letter == Letter::Structure)
    stacks.push(memory_.transients.addTransient({result->bytes, type.size}) + Cell{sizeof(Cell)});
  else
    pushValue(stacks, type, result);
}

} // namespace boreal::foreign
