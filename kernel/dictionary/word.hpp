// Word headers.
#pragma once

#include "kernel/base/effect.hpp"
#include "kernel/base/types.hpp"

#include <string_view>

namespace boreal {

class Machine;
class Task;

/// A primitive that is a C++ function, stated once.
struct HostWord {
  /// A Constant is run once, at start-up, for its value. So is a User, for an address in the user area.
  enum Flags : std::uint8_t {
    Plain = 0,
    Immediate = 1,
    CompileOnly = 2,
    NeverReturns = 4,
    Constant = 8,
    User = 16
  };

  constexpr HostWord(std::string_view name, std::string_view stack, std::string_view set,
                     std::string_view help, void (*run)(Machine&), int flags = Plain)
      : name(name), stack(stack), set(set), help(help), run(run), effect(parseEffect(stack)), flags(flags) {}

  /// kernel/task/shortcut.hpp makes one.
  using Shortcut = Cell* (*)(Cell* sp, Cell* rp, CodeAddress ip, Task* task);
  [[nodiscard]] constexpr HostWord with(Shortcut usualCase) const {
    HostWord word = *this;
    word.shortcut = usualCase;
    return word;
  }

  /// A header names it by its distance from something else in the program. Unlike its address, that is the
  /// same in every run, so saved headers can be used as they are.
  static constexpr char origin = 0;
  [[nodiscard]] Cell place() const { return toCell(this) - toCell(&origin); }
  static const HostWord& at(Cell place) { return *toPointer<const HostWord>(toCell(&origin) + place); }

  std::string_view name;
  std::string_view stack;
  /// The word set. The words of the set "internal" go into the vocabulary INTERNALS.
  std::string_view set;
  std::string_view help;
  void (*run)(Machine&);
  Effect effect;
  int flags;
  Shortcut shortcut = nullptr;
};

/// What a word does, and so what its parameter means.
enum class WordKind : std::uint8_t {
  Removed,
  Colon,      ///< The address of its threaded code.
  Unfinished, ///< A colon definition before its semicolon.
  Primitive,  ///< The Op.
  Host,       ///< The place() of the HostWord.
  User,       ///< Its offset in the user area.
  Create,
  Does,     ///< The xt that runs with the body's address on the stack.
  Constant, ///< The value.
  Value,
  Defer,
  Synonym, ///< The xt that it names.
};

enum class WordlistId : std::uint32_t {};

/// A header. Forth can read it but not write it; its address is the word's xt and its name token.
struct alignas(64) Word {
  WordKind kind = WordKind::Removed;
  bool immediate = false;
  bool compileOnly = false;
  /// It can be found in its wordlist.
  bool revealed = false;
  /// It gives way to a number, and to a word of its name later in the search order.
  bool yields = false;
  /// A Host word that stands for something in C. Its parameter is the xt of the word that does the work.
  bool declared = false;
  std::uint8_t nameLength = 0;
  Cell parameter = 0;
  /// HERE when the word was made.
  Cell body = 0;
  /// The machine code that EXECUTE calls from native code, or null.
  const void* native = nullptr;
  const char* nameText = nullptr;
  /// The word before it in its wordlist.
  Xt previous = nullptr;
  /// Later words have higher numbers.
  UCell serial = 0;
  WordlistId wordlist{};

  [[nodiscard]] std::string_view name() const { return {nameText, nameLength}; }
  [[nodiscard]] CodeAddress code() const { return toPointer<const CodeCell>(parameter); }
  [[nodiscard]] const HostWord& host() const { return HostWord::at((declared ? target() : this)->parameter); }
  [[nodiscard]] Xt target() const { return toPointer<const Word>(parameter); }
  /// The xt that this name token stands for.
  [[nodiscard]] Xt xt() const { return kind == WordKind::Synonym ? target() : this; }
};
static_assert(sizeof(Word) == 64);
static_assert(offsetof(Word, kind) == 0 && sizeof(WordKind) == 1, "DEFER@ reads the kind with C@");

/// What the compiler and the tools know of a word, and the engines never need.
struct WordNotes {
  static constexpr std::uint32_t noRecord = UINT32_MAX;

  /// Where its name stands.
  Position position;
  /// For TO: the address of the xts that store into and add to the body, or 0.
  Cell storers = 0;
  /// For an immediate word with two semantics: the xt that runs in its place while compiling, or 0.
  Cell compilation = 0;
  Summary summary;
  /// A colon definition's length in instructions, for the inliners.
  std::uint32_t length = 0;
  /// A colon definition's place in the Archive.
  std::uint32_t record = noRecord;
  /// One more than the index of the header of the word in the source that made it, or 0.
  std::uint32_t maker = 0;
};

} // namespace boreal
