// What each handler does, for the tables that are worked out at compile time.
#pragma once

#include "kernel/code/op.hpp"

namespace boreal::rows {

template <class... Ops>
constexpr Superinstruction row(Ops... ops) {
  return {{ops...}, sizeof...(ops)};
}

using enum Op;

/// Indexed by Handler.
inline constexpr Superinstruction all[] = {
#define PRIMITIVE(op, ...) row(op),
#include "words/engine/all.inc"
#undef PRIMITIVE
#define SUPER(...) row(__VA_ARGS__),
#include "words/engine/superinstructions.inc"
#undef SUPER
};

/// Indexed by Op.
inline constexpr Role roles[] = {
#define PRIMITIVE(op, name, stack, set, role, ...) Role::role,
#include "words/engine/all.inc"
#undef PRIMITIVE
};

/// The checked engine has only the rows in which at most one part may throw, so that its messages point at
/// the very word.
constexpr bool isCheckable(const Superinstruction& row) {
  int risks = 0;
  for (const Op op : row.parts()) {
    Primitive part;
    part.role = roles[static_cast<std::size_t>(op)];
    risks += part.mayThrow() ? 1 : 0;
  }
  return risks <= 1;
}

} // namespace boreal::rows
