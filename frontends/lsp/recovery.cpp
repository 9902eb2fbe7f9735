#include "frontends/lsp/recovery.hpp"

namespace boreal::lsp {
namespace {

/// Thrown where the code that was meant is missing. It is the last of the codes that are the system's.
constexpr Cell missingCode = -4095;

std::string upperCase(std::string_view name) {
  std::string upper(name);
  std::ranges::transform(upper, upper.begin(), toUpper);
  return upper;
}

} // namespace

void Recovery::doubt(std::string_view name) { doubtful_.insert(upperCase(name)); }

bool Recovery::admits(std::string_view token) {
  const Position here = m_.input().position();
  if (skipping_ && token != ":" && (here.column != 1 || token == ";")) {
    doubt(token);
    if (token == "\\")
      m_.input().parse('\n');
    return false;
  }
  skipping_ = false;
  const Xt open = m_.compiler.openCount() == 0 ? nullptr : m_.compiler.openDefinitions().front().word;
  if (const UCell serial = open == nullptr ? 0 : open->serial; std::exchange(serial_, serial) != serial) {
    damaged_ = false;
    name_ = open == nullptr ? "" : open->name();
    position_ = open == nullptr ? Position{} : m_.dictionary.notes(open).position;
  }
  atSemicolon_ = token == ";";
  lastColon_ = std::exchange(colon_, open != nullptr && token == ":" ? std::optional(here) : std::nullopt);
  return true;
}

bool Recovery::explains(const ForthError& error) const {
  if (!error.unknownName.empty())
    return doubtful_.contains(upperCase(error.unknownName));
  return damaged_ || error.code == missingCode;
}

void Recovery::recover(const ForthError& error) {
  Stacks& stacks = m_.stacks();
  if (serial_ == 0 || stacks.depth() < 0 || stacks.floatDepth() < 0 || stacks.dataIsFull())
    stacks.clear();
  stacks.restoreBottom();
  if (serial_ == 0) {
    m_.interpreter.startAfresh();
    return skipStatement();
  }
  damaged_ = true;
  // The name of the next definition was taken for a call, since a semicolon is missing.
  if (lastColon_ && lastColon_->line == m_.input().position().line) {
    giveUpDefinition();
    m_.user().in = lastColon_->column - 1;
  } else if (atSemicolon_ || m_.compiler.openCount() == 0) {
    giveUpDefinition();
    skipping_ = true;
  } else if (m_.user().state != 0) {
    compileFailure();
    skipArgumentOf(error.unknownName);
  }
}

void Recovery::compileFailure() {
  m_.compiler.number(missingCode);
  m_.compiler.compile(Op::Throw);
}

void Recovery::giveUpDefinition() {
  m_.interpreter.startAfresh();
  if (name_.empty())
    return;
  m_.dictionary.notes(m_.compiler.open(name_)).position = position_;
  compileFailure();
  m_.compiler.finish();
}

void Recovery::skipStatement() {
  Input& input = m_.input();
  for (std::string_view token = input.parseName(); !token.empty(); token = input.parseName()) {
    if (token == ":" || token == "\\" || token == "(") {
      m_.user().in = static_cast<Cell>(input.top().tokenStart);
      return;
    }
    doubt(token);
  }
}

/// A mistyped ." or ( would leave its text to be compiled.
void Recovery::skipArgumentOf(std::string_view name) {
  const char closer = name.ends_with('"')                             ? '"'
                      : name.starts_with('(') && !name.ends_with(')') ? ')'
                      : name.starts_with('\\')                        ? '\n'
                                                                      : '\0';
  if (closer == '\n' || (closer != '\0' && m_.input().rest().find(closer) != std::string_view::npos))
    m_.input().parse(closer);
}

} // namespace boreal::lsp
