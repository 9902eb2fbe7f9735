#include "kernel/memory/stacks.hpp"

#include "kernel/memory/layout.hpp"

namespace boreal {
namespace {

ForthError errorOf(Throw code, std::string message = {}) {
  ForthError error;
  error.code = static_cast<Cell>(code);
  error.message = std::move(message);
  return error;
}

/// On the command line a bare number counts entries, and one with a suffix bytes.
std::string flagValue(std::size_t entries) {
  const std::size_t bytes = entries * sizeof(Cell);
  return bytes % kibi == 0 ? formatSize(bytes) : format("{}", entries);
}

} // namespace

Mapping Stacks::makeStack(std::size_t entries, bool seldomUsed) {
  const std::size_t bytes = roundUp(entries * sizeof(Cell), Mapping::pageSize());
  if (owner_ == Of::OtherTask) {
    std::optional<Mapping> light = Mapping::withLightFences(bytes);
    return light ? std::move(*light) : seldomUsed ? Mapping::reserve(bytes) : Mapping(bytes);
  }
  if (end_ < bytes + 4 * Mapping::fence)
    return Mapping(bytes);
  end_ -= bytes + 2 * Mapping::fence;
  return Mapping(bytes, end_ + 2 * Mapping::fence);
}

bool Stacks::openAt(Cell address) const {
  const Mapping& stack = floats_.contains(address) ? floats_ : locals_;
  return owner_ == Of::OtherTask && stack.contains(address) && openPages({stack.begin(), stack.size()});
}

Stacks::Stacks(const StackSizes& sizes, Of owner)
    : sizes_(sizes), owner_(owner), end_(Layout::stacks()), data_(makeStack(sizes.data + 1, false)),
      returns_(makeStack(sizes.returns, false)), floats_(makeStack(sizes.floats, true)),
      locals_(makeStack(sizes.locals, true)) {
  clear();
  rp = returnBase();
  lp = localsBase();
}

void Stacks::clear() {
  sp = dataBase();
  fp = floatBase();
  restoreBottom();
}

void Stacks::failAtBottom() {
  const Throw code = fp > floatBase() ? Throw::FloatStackUnderflow : Throw::StackUnderflow;
  clear();
  fail(code);
}

ForthError Stacks::overflow(const Mapping& stack) const {
  const auto error = [this](Throw code, std::string_view name, std::size_t limit, std::string_view flag) {
    if (owner_ == Of::OtherTask)
      return errorOf(code,
                     format("{} overflow: the limit in this task is {} entries (give NEWTASK more than {})",
                            name, limit, limit * sizeof(Cell)));
    return errorOf(code, format("{} overflow: the limit is {} entries (raise it from {} {})", name, limit,
                                flag, flagValue(limit)));
  };
  if (&stack == &data_)
    return error(Throw::StackOverflow, "stack", sizes_.data, "-d");
  if (&stack == &returns_)
    return error(Throw::ReturnStackOverflow, "return stack", sizes_.returns, "-r");
  if (&stack == &floats_)
    return error(Throw::FloatStackOverflow, "floating-point stack", sizes_.floats, "-f");
  return error(Throw::ReturnStackOverflow, "locals stack", sizes_.locals, "-l");
}

std::optional<ForthError> Stacks::faultAt(Cell address) const {
  for (const Mapping* stack : all())
    if (stack->inLowerFence(address))
      return overflow(*stack);
  if (data_.inUpperFence(address))
    return errorOf(Throw::StackUnderflow);
  if (returns_.inUpperFence(address))
    return errorOf(Throw::ReturnStackUnderflow);
  if (floats_.inUpperFence(address))
    return errorOf(Throw::FloatStackUnderflow);
  if (locals_.inUpperFence(address))
    return errorOf(Throw::ReturnStackUnderflow, "locals stack underflow");
  return std::nullopt;
}

} // namespace boreal
