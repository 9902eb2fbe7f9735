#include "kernel/base/error.hpp"

namespace boreal {

void fail(Throw code) { failWith(code, {}); }

ForthError undefinedWord(std::string_view name) {
  ForthError error;
  error.code = static_cast<Cell>(Throw::UndefinedWord);
  error.message = format("undefined word: {}", name.substr(0, 255));
  error.unknownName = name.substr(0, 255);
  return error;
}

void failWith(Throw code, std::string message) {
  ForthError error;
  error.code = static_cast<Cell>(code);
  error.message = std::move(message);
  throw error;
}

} // namespace boreal
