#include "kernel/memory/stacks.hpp"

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

/// A stack that ends at an address, if that is not 0. The next one ends beneath its fences.
Mapping stackBeneath(std::uintptr_t& end, std::size_t entries) {
  const std::size_t bytes = roundUp(entries * sizeof(Cell), Mapping::pageSize());
  if (end < bytes + 4 * Mapping::fence)
    return Mapping(bytes);
  end -= bytes + 2 * Mapping::fence;
  return Mapping(bytes, end + 2 * Mapping::fence);
}

} // namespace

Stacks::Stacks(const StackSizes& sizes, std::uintptr_t hint)
    : sizes_(sizes), data_(stackBeneath(hint, sizes.data + 1)), returns_(stackBeneath(hint, sizes.returns)),
      floats_(stackBeneath(hint, sizes.floats)), locals_(stackBeneath(hint, sizes.locals)) {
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
  const auto error = [](Throw code, std::string_view name, std::size_t limit, std::string_view flag) {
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
