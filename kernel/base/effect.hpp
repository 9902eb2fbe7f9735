// Stack effects, read from stack comments.
#pragma once

#include <cstdint>
#include <string_view>

namespace boreal {

/// What a word takes from one stack and leaves there, in entries.
struct Change {
  std::int16_t in = 0;
  std::int16_t out = 0;

  [[nodiscard]] constexpr int net() const { return out - in; }
  bool operator==(const Change&) const = default;
};

struct Effect {
  Change data;
  Change floats;
  Change returns;
  /// The counts depend on the arguments. The inputs are then a lower bound.
  bool varies = false;
  /// For a jump declared "( in -- falling-through | jumping )": the cells left when it jumps.
  std::int16_t outWhenJumping = -1;

  bool operator==(const Effect&) const = default;
};

namespace detail {

/// The cells that one name in a stack comment stands for: d, ud2 and xd are doubles, "name" is parsed text.
constexpr std::int16_t itemWidth(std::string_view item) {
  if (item.front() == '"')
    return 0;
  const std::string_view stem = item.substr(0, item.find_last_not_of("0123456789'") + 1);
  const std::string_view type = stem.substr(stem.rfind('|') + 1);
  return type == "d" || type == "ud" || type == "xd" || type == "+d" ? 2 : 1;
}

constexpr bool isVarying(std::string_view item) {
  return item.find("*x") != std::string_view::npos || item.find("*r") != std::string_view::npos;
}

} // namespace detail

/// In "( xu ... x0 u -- )" the names only illustrate: xu may be x0, or there may be neither.
constexpr bool hasEllipsis(std::string_view text) { return text.find("..") != std::string_view::npos; }

/// Reads comments such as "( n1 n2 -- n3 ) ( F: r -- ) ( R: -- x )". A "( C: ... )" group is passed over,
/// and a comment with an ellipsis gives no counts.
constexpr Effect parseEffect(std::string_view text) {
  Effect effect;
  effect.varies = hasEllipsis(text);
  if (effect.varies)
    return effect;
  Change ignored;
  Change* change = &ignored;
  std::int16_t* count = &ignored.in;
  while (!text.empty()) {
    const std::string_view item = text.substr(0, text.find(' '));
    text.remove_prefix(item.size() + (item.size() < text.size() ? 1 : 0));
    if (item.empty() || item == ")")
      continue;
    if (item == "(" || item == "F:" || item == "R:" || item == "C:") {
      change = item == "("    ? &effect.data
               : item == "F:" ? &effect.floats
               : item == "R:" ? &effect.returns
                              : &ignored;
      count = &change->in;
    } else if (item == "--") {
      count = &change->out;
    } else if (change == &ignored) {
      continue;
    } else if (item == "|") {
      effect.varies = true;
      effect.outWhenJumping = 0;
      count = &effect.outWhenJumping;
    } else if (item.front() != '"' && detail::isVarying(item)) {
      effect.varies = true;
    } else {
      *count = static_cast<std::int16_t>(*count + detail::itemWidth(item));
    }
  }
  return effect;
}

/// What is known of a word without running it.
struct Summary {
  Change data;
  Change floats;
  /// The two changes hold on every path that returns.
  bool known = false;
  /// Some path comes back to the caller.
  bool returns = true;
  /// Its own code takes from the return stack only what it put there, and leaves nothing.
  bool tidy = true;
  /// It is tidy and so is all that it can call, so nothing can tell whether it was called or inlined.
  bool sealed = false;
};

} // namespace boreal
