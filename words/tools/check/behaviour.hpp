// What the checker knows of a cell, and of a word.
#pragma once

#include "kernel/base/effect.hpp"
#include "kernel/base/types.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace boreal::checker {

/// A bit for each of a word's inputs, the lowest for the top one.
using Inputs = std::uint32_t;
inline constexpr int mostInputs = 32;

/// What is known of a cell on a stack or in a local.
struct Item {
  enum Kind : std::uint8_t {
    Any,
    NotZero,
    Number,
    Token,    ///< The number is an xt.
    Closure,  ///< The number is the xt that a closure runs, with the address of its data on the stack.
    Declared, ///< An xt of which only the effect is known. The number holds that.
  };

  static Item of(Cell number) { return {.kind = Number, .number = number}; }
  static Item declared(Change effect) { return {.kind = Declared, .number = effect.in << 16 | effect.out}; }

  [[nodiscard]] std::optional<bool> truth() const {
    return kind == Any ? std::nullopt : std::optional(kind != Number || number != 0);
  }
  [[nodiscard]] bool runs() const { return kind >= Token; }
  [[nodiscard]] Xt word() const { return toPointer<const Word>(number); }
  [[nodiscard]] Change effect() const {
    return {static_cast<std::int16_t>(number >> 16), static_cast<std::int16_t>(number & 0xFFFF)};
  }
  /// The inputs that it may be a copy of.
  [[nodiscard]] Inputs sources() const {
    return name < 0 && name >= -mostInputs ? Inputs{1} << (-name - 1) : either;
  }
  /// One is zero and the other is not.
  [[nodiscard]] bool contradicts(const Item& other) const {
    return truth() && other.truth() && truth() != other.truth();
  }
  [[nodiscard]] bool runsOtherThan(const Item& other) const {
    return runs() && other.runs() && number != other.number;
  }
  /// Keeps what holds of both. Returns true if that is less than before.
  bool join(const Item& other);
  bool operator==(const Item&) const = default;

  Kind kind = Any;
  /// It comes from DEPTH or from a word whose effect is unknown, so it may say how much lies beneath it.
  bool telling = false;
  /// It is the code of an error that was caught, or what a word has made of that. A THROW of it is taken to
  /// throw.
  bool caught = false;
  /// Copies of a cell have one name, so that a test of one tells of all. The word's top input is -1, the one
  /// beneath it -2, and 0 is no name.
  std::int32_t name = 0;
  /// Where paths have brought different cells: the inputs among them.
  Inputs either = 0;
  Cell number = 0;
};

/// The inputs that a path has found to be zero, and not to be.
struct Conditions {
  Inputs zero = 0;
  Inputs notZero = 0;

  bool join(Conditions other);
  bool operator==(const Conditions&) const = default;
};

/// One way in which a word can return.
struct Outcome {
  /// What it leaves in place of its inputs, the top cell last.
  std::vector<Item> cells;
  int floats = 0;
  Conditions conditions;

  [[nodiscard]] Item top() const { return cells.empty() ? Item{} : cells.back(); }
  [[nodiscard]] bool isLevelWith(const Outcome& other) const {
    return cells.size() == other.cells.size() && floats == other.floats;
  }
  bool operator==(const Outcome&) const = default;
};

/// True if wherever two outcomes differ in depth, a caller can tell from some cell which it has got.
bool areToldApart(std::span<const Outcome> outcomes);

/// The depth depends on something that no flag tells of.
struct Unevenness {
  /// The change on each turn of a loop, or nothing if it is branches that differ.
  std::optional<int> perTurn;
  bool ofFloats = false;

  bool operator==(const Unevenness&) const = default;
};

struct Behaviour {
  /// Of a word that always has this effect.
  static Behaviour plain(Change data, Change floats = {});
  static Behaviour of(const Summary& summary);

  /// Makes one of the outcomes that have one depth, unless they leave different xts or flags that matter.
  void merge();
  [[nodiscard]] bool isUneven() const { return uneven || (known && !areToldApart(outcomes)); }
  /// As "( x -- x true | false )", or nothing if it is not known.
  [[nodiscard]] std::string text() const;
  bool operator==(const Behaviour&) const = default;

  bool known = false;
  int cellsIn = 0;
  int floatsIn = 0;
  /// A known word that has none never returns.
  std::vector<Outcome> outcomes;
  /// The inputs that it runs. Where a caller knows them, the word is walked again.
  Inputs runs = 0;
  std::optional<Unevenness> uneven;
  /// It leaves the return stack as it found it.
  bool tidy = true;
  /// It may take text from the input.
  bool parses = false;
  /// It is at fault, or is unknown because it calls a word that is.
  bool doubted = false;
};

} // namespace boreal::checker
