#include "kernel/machine/arguments.hpp"

#include <cstring>
#include <numeric>

namespace boreal {
namespace {

/// The null that ends the array.
constexpr std::size_t extraCells = 1;

std::size_t sizeFor(const std::vector<std::string>& arguments) {
  return std::accumulate(
      arguments.begin(), arguments.end(), extraCells * sizeof(Cell),
      [](std::size_t sum, const std::string& text) { return sum + sizeof(Cell) + text.size() + 1; });
}

} // namespace

Arguments::Arguments(Memory& memory, const std::vector<std::string>& arguments)
    : memory_(memory), block_(sizeFor(arguments)), given_(arguments.size()) {
  memory.expose(block_, Access::Write);
  Cell* entry = reinterpret_cast<Cell*>(block_.begin());
  char* text = block_.begin() + (extraCells + arguments.size()) * sizeof(Cell);
  for (const std::string& argument : arguments) {
    *entry++ = toCell(text);
    text += argument.copy(text, argument.size()) + 1;
  }
}

void Arguments::publish() const {
  *count() = static_cast<Cell>(given_);
  *vector() = toCell(block_.begin());
}

std::optional<std::string_view> Arguments::next() {
  if (*count() <= 1)
    return std::nullopt;
  // The program's name moves up over the argument, and the array starts one entry later.
  const std::span<char> entries = memory_.buffer(*vector(), 2 * sizeof(Cell));
  const Cell text = memory_.fetch(*vector() + Cell{sizeof(Cell)});
  Cell length = 0;
  while (memory_.text(text + length, 1).front() != '\0')
    ++length;
  std::memcpy(entries.data() + sizeof(Cell), entries.data(), sizeof(Cell));
  *vector() += sizeof(Cell);
  --*count();
  return std::string_view(toPointer<const char>(text), static_cast<std::size_t>(length));
}

} // namespace boreal
