// Turns the statement of a primitive, or a row of them, into code on the registers.
//
// The data stack items that the row needs are loaded into a window, the bodies run on the window, and
// what is left is stored. Every index is a constant, so the window ends up in registers, and a
// superinstruction touches memory no more than one primitive with the same effect would.
#pragma once

#include "kernel/engine/support.hpp"

#include <type_traits>

namespace boreal {

/// The bodies are compiled once for each kind of Registers.
template <Op op, class Registers = Registers>
struct Stated;

#define PRIMITIVE(op, name, stack, set, itsRole, help, ...)                                                  \
  template <class Registers>                                                                                 \
  struct Stated<Op::op, Registers> {                                                                         \
    static constexpr Effect effect = parseEffect(stack);                                                     \
    static constexpr Role role = Role::itsRole;                                                              \
    static_assert(hasEllipsis(stack) == (role == Role::Varying), "a varying effect must be declared");       \
    static constexpr auto body = __VA_ARGS__;                                                                \
  };
#include "words/engine/all.inc"
#undef PRIMITIVE

template <class T>
inline constexpr bool isCell = std::is_same_v<T, Cell> || std::is_same_v<T, UCell>;

template <class T>
constexpr OperandKind operandKindOf() {
  if constexpr (requires { T::kind; })
    return T::kind;
  return OperandKind::None;
}

/// What a row of primitives leaves for the inner interpreter to act on.
struct Outcome {
  Decision decision;
  Xt word = nullptr;
};

struct Window {
  static constexpr int capacity = 12;

  Cell items[capacity];
  int size;
};

template <class Call>
struct Signature;

template <class Result, class... Parameters>
struct Signature<Result (*)(Parameters...)> {
  static constexpr int cellsIn = (0 + ... + int{isCell<Parameters>});
  static constexpr int floatsIn = (0 + ... + int{std::is_same_v<Parameters, Float>});
  static constexpr auto operand =
      static_cast<OperandKind>((0 + ... + static_cast<int>(operandKindOf<Parameters>())));

  template <class T>
  [[gnu::always_inline]] static T take(auto& r, const Cell*& cell, const volatile Float*& number) {
    if constexpr (isCell<T>)
      return static_cast<T>(*cell++);
    else if constexpr (std::is_same_v<T, Float>)
      return *--number;
    else if constexpr (std::is_reference_v<T>)
      return r;
    else
      return std::bit_cast<T>(*r.next++);
  }

  /// Braces, unlike a call, evaluate their items in order.
  template <class Lambda>
  struct Invocation {
    [[gnu::always_inline]] Invocation(auto& r, Window& window, Outcome& outcome, Parameters... arguments) {
      if constexpr (std::is_void_v<Result>)
        Lambda{}(arguments...);
      else
        put(r, window, outcome, Lambda{}(arguments...));
    }
  };

  template <class Lambda>
  [[gnu::always_inline]] static void invoke(auto& r, Window& window, Outcome& outcome) {
    window.size -= cellsIn;
    r.fp += floatsIn;
    [[maybe_unused]] const Cell* cell = window.items + window.size;
    [[maybe_unused]] const volatile Float* number = r.fp;
    const Invocation<Lambda> invocation{r, window, outcome, take<Parameters>(r, cell, number)...};
  }

  template <class T>
  [[gnu::always_inline]] static void put(Registers& r, Window& window, Outcome& outcome, T result) {
    if constexpr (isCell<T>) {
      window.items[window.size++] = static_cast<Cell>(result);
    } else if constexpr (std::is_same_v<T, bool>) {
      window.items[window.size++] = toFlag(result);
    } else if constexpr (std::is_same_v<T, Float>) {
      *--r.fp = result;
    } else if constexpr (std::is_same_v<T, Decision>) {
      outcome.decision = result;
    } else if constexpr (std::is_same_v<T, Xt>) {
      outcome.word = result;
    } else {
      putEach(r, window, outcome, result, std::make_index_sequence<std::extent_v<decltype(T::items)>>());
    }
  }

  template <class T, std::size_t... index>
  [[gnu::always_inline]] static void putEach(Registers& r, Window& window, Outcome& outcome, const T& results,
                                             std::index_sequence<index...> /*indices*/) {
    (put(r, window, outcome, results.items[index]), ...);
  }
};

template <Op op, class R = Registers>
struct Traits : Stated<op, R>, Signature<decltype(+Stated<op, R>::body)> {
  using Stated<op, R>::effect;
  using Stated<op, R>::role;

  /// It works on the registers themselves, after the window has been stored.
  static constexpr bool isRaw = role == Role::Varying || role == Role::Raw || role == Role::Service;
  /// A Branch with two effects keeps its first input, and drops it on the way that does not want it.
  static constexpr bool isUneven = role == Role::Branch && effect.varies;
  static constexpr int in = isRaw ? 0 : Traits::cellsIn;
  static constexpr int out = isRaw ? 0 : isUneven ? 1 : effect.data.out;

  static_assert(isRaw || (in == effect.data.in && Traits::floatsIn == effect.floats.in),
                "the body's parameters must match the stack comment");

  [[gnu::always_inline]] static void apply(R& r, Window& window, Outcome& outcome) {
    // The row has seen to the window. A raw body's pushes guard themselves.
    if constexpr (R::areChecked && isRaw)
      r.template guardData<effect.data.in, 0>();
    if constexpr (R::areChecked && effect.floats != Change{})
      r.template guardFloats<effect.floats.in, effect.floats.out>();
    if constexpr (R::areChecked && effect.returns != Change{})
      r.template guardReturns<effect.returns.in, effect.returns.out>();
    Traits::template invoke<decltype(Stated<op, R>::body)>(r, window, outcome);
  }
  [[gnu::always_inline]] static void step(R& r, Window& window, Outcome& outcome) {
    if constexpr (!isRaw)
      apply(r, window, outcome);
    if constexpr (isUneven)
      ++window.size;
  }
};

template <std::size_t... index>
[[gnu::always_inline]] inline void loadWindow(Registers& r, Window& window,
                                              std::index_sequence<index...> /*indices*/) {
  constexpr std::size_t count = sizeof...(index);
  ((window.items[index] = index + 1 == count ? r.top : r.sp[count - 1 - index]), ...);
}

/// Stores all items but the top one. An item that the compiler can see is unchanged stays as it lies.
template <int in, std::size_t... index>
[[gnu::always_inline]] inline void storeWindow([[maybe_unused]] Cell* bottom, const Window& now,
                                               const Window& before,
                                               std::index_sequence<index...> /*indices*/) {
  ((static_cast<int>(index) + 1 < in && __builtin_constant_p(now.items[index] == before.items[index]) &&
            now.items[index] == before.items[index]
        ? void()
        : void(*(bottom - index) = now.items[index])),
   ...);
}

template <class R, Op... ops>
struct Row {
  static constexpr Op last = std::array{ops...}.back();
  using Last = Traits<last, R>;

  /// How deep the row reaches into the stack.
  static constexpr int in = [] {
    int deepest = 0;
    int height = 0;
    ((deepest = std::max(deepest, Traits<ops, R>::in - height),
      height += Traits<ops, R>::out - Traits<ops, R>::in),
     ...);
    return deepest;
  }();
  static constexpr int out = (in + ... + (Traits<ops, R>::out - Traits<ops, R>::in));

  [[gnu::always_inline]] static Outcome perform(R& r) {
    if constexpr (R::areChecked)
      r.template guardData<in, out>();
    Outcome outcome;
    Window window;
    window.size = in;
    loadWindow(r, window, std::make_index_sequence<in>());
    Window before;
    loadWindow(r, before, std::make_index_sequence<in>());
    (Traits<ops, R>::step(r, window, outcome), ...);
    if constexpr (in == 0 && out > 0)
      *r.sp = r.top;
    if constexpr (out > 0) {
      storeWindow<in>(r.sp + in - 1, window, before, std::make_index_sequence<out - 1>());
      r.top = window.items[out - 1];
    } else if constexpr (in > 0) {
      r.top = r.sp[in];
    }
    r.sp += in - out;
    if constexpr (Last::isRaw)
      Last::apply(r, window, outcome);
    return outcome;
  }
};

} // namespace boreal
