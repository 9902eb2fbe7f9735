// The ways out of a running word: THROW, QUIT and BYE.
#pragma once

#include "kernel/base/text.hpp"
#include "kernel/base/types.hpp"

#include <optional>
#include <string>
#include <vector>

namespace boreal {

/// The THROW codes of Forth 2012 that the kernel raises.
enum class Throw : Cell {
  Abort = -1,
  AbortQuote = -2,
  StackOverflow = -3,
  StackUnderflow = -4,
  ReturnStackOverflow = -5,
  ReturnStackUnderflow = -6,
  DictionaryOverflow = -8,
  InvalidAddress = -9,
  DivisionByZero = -10,
  OutOfRange = -11,
  TypeMismatch = -12,
  UndefinedWord = -13,
  CompileOnly = -14,
  InvalidForget = -15,
  EmptyName = -16,
  ParsedStringOverflow = -18,
  NameTooLong = -19,
  Unsupported = -21,
  ControlMismatch = -22,
  Alignment = -23,
  InvalidNumber = -24,
  ReturnStackImbalance = -25,
  Interrupt = -28,
  CompilerNesting = -29,
  NotCreated = -31,
  InvalidName = -32,
  FileError = -37,
  NoSuchFile = -38,
  UnexpectedEnd = -39,
  FloatStackOverflow = -44,
  FloatStackUnderflow = -45,
  SearchOrderOverflow = -49,
  SearchOrderUnderflow = -50,
  ControlStackOverflow = -52,
  ExceptionStackOverflow = -53,
  CharacterIo = -57,
  Allocate = -59,
  Free = -60,
  Resize = -61,
};

/// The ior of a C error number, as in Gforth on Linux.
Cell iorOf(int errorNumber);
/// The other way round, or 0.
int errorNumberOf(Cell ior);

/// A line of source with one token marked.
struct Excerpt {
  Position position;
  std::string line;
  std::size_t start = 0;
  std::size_t length = 0;
  /// Where the token starts in the whole line, string or block, of which `line` may be only a part.
  std::size_t offset = 0;
  /// The place of its source among those that were open.
  std::size_t depth = 0;
  /// Evaluated text and blocks have the position of the word that reads them.
  bool evaluated = false;
  Cell block = 0;
};

struct Note {
  std::string text;
  Position position;
};

/// A THROW, with all that is known of its cause.
struct ForthError {
  Cell code = 0;
  /// Empty for the usual text of the code.
  std::string message;
  /// For -13: the name that was not found.
  std::string unknownName;
  std::vector<Note> notes;
  /// Where the memory that was touched came from. It is told after the calls.
  std::vector<Note> history;
  /// The input ended too soon. The first note says what is still open.
  bool atEnd = false;
  /// Where each source stood, innermost first. Each is added just before it is closed.
  std::vector<Excerpt> sources;
  /// Addresses inside the instruction that failed and inside the calls that led to it, innermost first.
  std::vector<CodeAddress> trace;

  /// Makes it another error, of which only the code is known, and keeps its storage.
  void renew(Cell newCode) {
    code = newCode;
    message.clear();
    unknownName.clear();
    notes.clear();
    history.clear();
    atEnd = false;
    sources.clear();
    trace.clear();
  }
};

struct QuitRequest {};

struct ExitRequest {
  int status = 0;
};

ForthError undefinedWord(std::string_view name);

[[noreturn]] void fail(Throw code);
[[noreturn]] void failWith(Throw code, std::string message);

template <class... Arguments>
[[noreturn]] void fail(Throw code, fmt::format_string<Arguments...> pattern, Arguments&&... arguments) {
  failWith(code, formatArguments(pattern, fmt::make_format_args(arguments...)));
}

} // namespace boreal
