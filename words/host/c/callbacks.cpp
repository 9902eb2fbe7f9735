#include "words/host/c/callbacks.hpp"

#include "kernel/task/foreign_calls.hpp"
#include "words/host/c/values.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace boreal::foreign {
namespace {

/// The signature's text follows.
struct CallbackRecord {
  Cell next;
  Cell word;
  Cell length;
};

constexpr std::uintptr_t usualAddress = 0x0800'0000;

/// This may be a signal handler, or a thread of which Boreal knows nothing.
void refuseStray() {
  constexpr std::string_view text =
      "boreal: a callback was called, but not from a C function that Forth had called; it did not run\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void requireLeft(Xt word, std::string_view what, Cell left, int wanted) {
  if (left != wanted)
    fail(Throw::TypeMismatch, "the callback {}{}leaves {} {}{} in place of its arguments, but C expects {}",
         word->name(), word->nameLength == 0 ? "" : " ", left, what, left == 1 ? "" : "s", wanted);
}

} // namespace

Callbacks::Callbacks(Engine& engine, const Dictionary& dictionary, Cell root)
    : engine_(engine), dictionary_(dictionary), last_(root) {
  const Memory& memory = engine.memory();
  while (const Cell address = memory.fetch(last_)) {
    CallbackRecord record{};
    std::memcpy(&record, memory.text(address, sizeof record).data(), sizeof record);
    make(record.word, memory.text(address + Cell{sizeof record}, record.length));
    last_ = address;
  }
}

Cell Callbacks::pointerFor(Xt word, std::string_view signature) {
  if (const auto known = pointers_.find({toCell(word), std::string(signature)}); known != pointers_.end())
    return known->second;
  Memory& memory = engine_.memory();
  const std::span<char> link = memory.buffer(last_, sizeof(Cell));
  const Cell address = memory.heap.allocate(sizeof(CallbackRecord) + signature.size());
  if (address == 0)
    fail(Throw::Allocate);
  Cell pointer = 0;
  try {
    pointer = make(toCell(word), signature);
  } catch (const ForthError&) {
    memory.heap.free(address);
    throw;
  }
  *toPointer<CallbackRecord>(address) = {0, toCell(word), static_cast<Cell>(signature.size())};
  signature.copy(toPointer<char>(address) + sizeof(CallbackRecord), signature.size());
  std::memcpy(link.data(), &address, sizeof address);
  last_ = address;
  return pointer;
}

Cell Callbacks::make(Cell word, std::string_view signature) {
  if (callbacks_.size() == most)
    fail(Throw::DictionaryOverflow, "too many callbacks: the limit is {}", most);
  const std::size_t pageSize = Mapping::pageSize();
  if (!pages_)
    pages_.emplace(most * pageSize, usualAddress);
  char* const page = pages_->begin() + callbacks_.size() * pageSize;
  Signature types(signature);
  if (types.fixed)
    fail(Throw::Unsupported, "a callback cannot take variable arguments");
  std::unique_ptr<Convention> convention = Convention::of(types);
  Callback& callback =
      callbacks_.emplace_back(Callback{*this, word, std::move(types), std::move(convention)});
  callback.convention->writeClosure(page, receive, &callback);
  if (mprotect(page, pageSize, PROT_READ | PROT_EXEC) != 0) {
    callbacks_.pop_back();
    fail(Throw::Unsupported, "cannot make a callback: the system allows no new machine code");
  }
  return pointers_[{word, std::string(signature)}] = toCell(page);
}

void Callbacks::receive(void* data, void* result, void** arguments) {
  const auto& callback = *static_cast<const Callback*>(data);
  const std::size_t resultSize = widenedSize(callback.signature.result);
  std::memset(result, 0, resultSize);
  Task* const task = Task::running();
  if (task == nullptr || task->engine != &callback.owner.engine_ || task->foreign.callee == nullptr)
    return refuseStray();
  if (task->foreign.failure)
    return;
  const InsideCallback inside(*task);
  const auto attempt = [&](const auto& action) {
    try {
      action();
    } catch (...) {
      std::memset(result, 0, resultSize);
      if (!task->foreign.failure)
        task->foreign.failure = std::current_exception();
    }
  };
  attempt([&] { callback.owner.run(*task, callback, result, arguments); });
  attempt([&] { showOutput(*task); });
}

void Callbacks::run(Task& task, const Callback& callback, void* result, void** arguments) {
  if (!dictionary_.isLive(callback.word))
    fail(Throw::InvalidAddress, "C has called back a word that has been removed");
  const auto word = toPointer<const Word>(callback.word);
  Stacks& stacks = task.stacks;
  const Cell depth = stacks.depth();
  const Cell floatDepth = stacks.floatDepth();
  for (const Type& parameter : callback.signature.parameters)
    pushValue(stacks, parameter, *arguments++);
  engine_.execute(word);
  const Type& type = callback.signature.result;
  requireLeft(word, "cell", stacks.depth() - depth, type.cells);
  requireLeft(word, "float", stacks.floatDepth() - floatDepth, type.floats);
  popValue(stacks, engine_.memory(), type, result);
}

} // namespace boreal::foreign
