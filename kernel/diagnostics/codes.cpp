#include "kernel/diagnostics/codes.hpp"

#include "kernel/base/error.hpp"

#include <cstring>

namespace boreal {
namespace {

struct Meaning {
  Cell code;
  const char* text;
};

constexpr Meaning meanings[] = {
    {-1, "aborted"},
    {-2, "aborted"},
    {-3, "stack overflow"},
    {-4, "stack underflow"},
    {-5, "return stack overflow"},
    {-6, "return stack underflow"},
    {-7, "loops nested too deeply"},
    {-8, "dictionary overflow"},
    {-9, "invalid memory address"},
    {-10, "division by zero"},
    {-11, "result out of range"},
    {-12, "argument of the wrong type"},
    {-13, "undefined word"},
    {-14, "compile-only word interpreted"},
    {-15, "invalid FORGET"},
    {-16, "a name is missing"},
    {-17, "pictured numeric output too long"},
    {-18, "parsed string too long"},
    {-19, "name too long"},
    {-20, "write to read-only memory"},
    {-21, "unsupported operation"},
    {-22, "control structure mismatch"},
    {-23, "unaligned address"},
    {-24, "invalid numeric argument"},
    {-25, "return stack imbalance: a word left something there, or took its caller's"},
    {-26, "no loop parameters"},
    {-27, "invalid recursion"},
    {-28, "interrupted"},
    {-29, "compiler nesting"},
    {-30, "obsolescent feature"},
    {-31, "the word was not made by CREATE"},
    {-32, "invalid name argument"},
    {-33, "cannot read the block"},
    {-34, "cannot write the block"},
    {-35, "invalid block number"},
    {-36, "invalid file position"},
    {-37, "file error"},
    {-38, "no such file"},
    {-39, "unexpected end of file"},
    {-40, "invalid BASE for a float"},
    {-41, "loss of precision"},
    {-42, "floating-point division by zero"},
    {-43, "floating-point result out of range"},
    {-44, "floating-point stack overflow"},
    {-45, "floating-point stack underflow"},
    {-46, "invalid floating-point argument"},
    {-47, "the compilation wordlist was deleted"},
    {-48, "invalid POSTPONE"},
    {-49, "search order overflow"},
    {-50, "search order underflow"},
    {-51, "the compilation wordlist changed"},
    {-52, "control stack overflow"},
    {-53, "exception stack overflow"},
    {-54, "floating-point underflow"},
    {-55, "floating-point fault"},
    {-56, "QUIT"},
    {-57, "cannot send or receive a character"},
    {-58, "unclosed [IF]"},
    {-59, "ALLOCATE failed: out of memory"},
    {-60, "FREE failed: not an allocated block"},
    {-61, "RESIZE failed: out of memory, or not an allocated block"},
    {-77, "malformed extended character"},
    {-78, "SUBSTITUTE failed"},
    {-79, "REPLACES failed"},
};

} // namespace

std::string standardText(Cell code) {
  for (const Meaning& meaning : meanings)
    if (meaning.code == code)
      return meaning.text;
  return errorNumberOf(code) != 0 ? std::strerror(errorNumberOf(code)) : "";
}

} // namespace boreal
