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

} // namespace boreal::rows
