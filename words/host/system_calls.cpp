#include "words/host/system_calls.hpp"

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

struct Redirection : MachinePart {
  explicit Redirection(Machine& /*machine*/) {}
  std::optional<Console> file;
};

} // namespace

Path::Path(Machine& m) : name_(expandHome(m.popText())) {}

std::string popCString(Machine& m, std::string_view what) {
  std::string text(m.popText());
  if (text.find('\0') != std::string::npos)
    fail(Throw::InvalidNumber, "{} cannot contain a zero byte", what);
  return text;
}

Cell failure(Machine& m, int errorNumber, std::string_view action, std::string_view name,
             const char* reason) {
  constexpr std::size_t longestShown = 1024;
  ForthError error;
  error.code = iorOf(errorNumber);
  error.message = format("cannot {} {}: {}", action, name.substr(0, longestShown),
                         reason != nullptr ? reason : std::strerror(errorNumber));
  m.engine.lastError() = std::move(error);
  return iorOf(errorNumber);
}

Cell iorUnless(Machine& m, bool success, std::string_view action, std::string_view name) {
  return success ? 0 : failure(m, errno, action, name);
}

Console& keySource(Machine& m) {
  std::optional<Console>& file = m.part<Redirection>().file;
  return file ? *file : m.console();
}

void setKeySource(Machine& m, Cell id) {
  std::optional<Console>& file = m.part<Redirection>().file;
  if (id == Files::standardInput)
    file.reset();
  else
    file.emplace(m.files, id);
}

void prepareForCommand(Machine& m) {
  m.files.flushAll();
  m.console().release();
}

Cell& commandStatus(Machine& m) {
  struct Status : MachinePart {
    explicit Status(Machine& /*machine*/) {}
    Cell value = 0;
  };
  return m.part<Status>().value;
}

} // namespace boreal
