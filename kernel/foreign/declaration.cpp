#include "kernel/foreign/declaration.hpp"

#include <cstring>

namespace boreal::foreign {
namespace {

using Kind = Declaration::Kind;

/// The body is the kind and the subject, and then these, each behind its length.
constexpr std::array texts{&Declaration::signature, &Declaration::symbol, &Declaration::prototype};

bool givesAddress(Kind kind) { return kind == Kind::Variable || kind == Kind::Callback; }

std::string_view cellsOf(const Type& type) {
  using enum Letter;
  switch (type.letter) {
  case Pointer:
  case Structure: return " addr";
  case Pair: return " x1 x2";
  case Bool: return " 0|1";
  case UInt8:
  case UInt16:
  case UInt32:
  case UInt64: return " u";
  default: return type.cells == 0 ? "" : " n";
  }
}

std::string_view floatsOf(const Type& type) {
  return type.floats == 0 ? "" : type.floats == 1 ? " r" : " re im";
}

} // namespace

Declaration Declaration::at(Cell body, const Memory& memory) {
  Declaration found;
  found.kind = static_cast<Kind>(memory.fetch(body));
  found.subject = memory.fetch(body + cellSize);
  Cell next = body + 2 * cellSize;
  for (const auto text : texts) {
    found.*text = memory.text(next + cellSize, memory.fetch(next));
    next += cellSize + static_cast<Cell>(roundUp((found.*text).size(), cellSize));
  }
  return found;
}

void Declaration::append(DataSpace& data) const {
  data.append(static_cast<Cell>(kind));
  data.append(subject);
  for (const auto member : texts) {
    const std::string_view text = this->*member;
    data.append(static_cast<Cell>(text.size()));
    auto* const place = toPointer<char>(data.here());
    data.allot(static_cast<Cell>(roundUp(text.size(), cellSize)));
    std::memmove(place, text.data(), text.size());
  }
}

Summary Declaration::effect() const {
  Summary summary = Signature(givesAddress(kind) ? "p" : signature).effect();
  summary.data.in += kind == Kind::Indirect ? 1 : 0;
  return summary;
}

std::string Declaration::stackComment() const {
  const Signature types(givesAddress(kind) ? "p" : signature);
  std::string cells;
  std::string floats;
  for (const Type& parameter : types.parameters) {
    cells += cellsOf(parameter);
    floats += floatsOf(parameter);
  }
  std::string comment =
      format("({}{} --{} )", cells, kind == Kind::Indirect ? " function" : "", cellsOf(types.result));
  if (!floats.empty() || types.result.floats != 0)
    comment += format(" ( F:{} --{} )", floats, floatsOf(types.result));
  return comment;
}

std::string nameOfFunction(Xt word, const Memory& memory) {
  const Declaration declaration = Declaration::of(word, memory);
  return declaration.kind == Kind::Function && declaration.symbol != word->name()
             ? format("{}, declared as {}", declaration.symbol, word->name())
             : std::string(word->name());
}

} // namespace boreal::foreign
