#include "words/tools/help/habit_hints.hpp"

#include "kernel/interpreter/number.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/habits.hpp"
#include "words/tools/help/nearest.hpp"

namespace boreal {
namespace {

bool isLetter(char c) { return toUpper(c) >= 'A' && toUpper(c) <= 'Z'; }

bool isOneOf(std::string_view token, std::string_view names) {
  return std::ranges::any_of(split(names, ' '),
                             [token](std::string_view name) { return sameName(name, token); });
}

std::string habit(std::string_view key) {
  const TableRow* const row = findHabit(key);
  std::string text = row == nullptr ? "" : row->text;
  if (text.size() > 1 && isLetter(text[0]) && (text[1] == ' ' || (text[1] >= 'a' && text[1] <= 'z')))
    text[0] = static_cast<char>(text[0] | ' ');
  return text;
}

/// The tokens round the one that is marked.
class Line {
public:
  explicit Line(const Excerpt& where)
      : before_(squeezed(std::string_view(where.line).substr(0, where.start))),
        rest_(squeezed(std::string_view(where.line).substr(where.start))), earlier_(split(before_, ' ')),
        later_(split(rest_, ' ')) {}
  Line(const Line&) = delete;
  Line& operator=(const Line&) = delete;

  /// The marked one is at 0. Past the ends they are empty.
  std::string_view operator[](std::ptrdiff_t index) const {
    if (index < 0)
      return -index <= std::ssize(earlier_) ? earlier_.end()[index] : "";
    return index < std::ssize(later_) ? later_.begin()[index] : "";
  }
  [[nodiscard]] std::string_view first() const { return (*this)[-std::ssize(earlier_)]; }
  /// As a line that opens a block does in C or Python.
  [[nodiscard]] bool opensBlock() const { return rest_.ends_with(':') || rest_.ends_with('{'); }
  [[nodiscard]] bool hasEarlier(std::string_view one, std::string_view next) const {
    return std::ranges::adjacent_find(earlier_, [&](std::string_view a, std::string_view b) {
             return sameName(a, one) && sameName(b, next);
           }) != earlier_.end();
  }
  [[nodiscard]] bool addsStrings() const {
    const auto endsString = [](std::string_view token) { return token.ends_with('"'); };
    const auto last = std::ranges::adjacent_find(
        earlier_, [&](std::string_view a, std::string_view b) { return endsString(a) && b == "+"; });
    return last != earlier_.end() && std::any_of(earlier_.begin(), last, endsString);
  }
  /// The marked token is among plain words that follow APROPOS.
  [[nodiscard]] bool continuesSearch() const {
    for (std::ptrdiff_t i = 0; !(*this)[i].empty() && std::ranges::all_of((*this)[i], isLetter); --i)
      if (sameName((*this)[i], "APROPOS"))
        return i < -1;
    return false;
  }
  [[nodiscard]] bool hasHashComment() const {
    const auto isPicture = [](std::string_view token) { return isOneOf(token, "<# <<# #> #S HOLD"); };
    return (std::ranges::count(earlier_, "#") != 0 || (*this)[0] == "#") &&
           std::ranges::none_of(earlier_, isPicture) && std::ranges::none_of(later_, isPicture);
  }

private:
  std::string before_;
  std::string rest_;
  std::vector<std::string_view> earlier_;
  std::vector<std::string_view> later_;
};

bool isOwn(Machine& m, std::string_view name) {
  const Xt word = m.dictionary.find(name);
  return (word != nullptr && word->serial >= m.dictionary.firstUserSerial) ||
         (m.compiler.openCount() != 0 && m.compiler.current().locals.find(name) != nullptr);
}

/// A number, a word of the user's, or a name of one letter.
bool isOperand(Machine& m, std::string_view token) {
  return !token.empty() &&
         (parseInteger(token, 10) || isOwn(m, token) || (token.size() == 1 && isLetter(token[0])));
}

/// The control word that starts the line, if the line is written as that word's is elsewhere.
std::string blockHabit(const Line& line) {
  const std::string_view first = line.first();
  if (sameName(first, "try:"))
    return habit(first);
  if (!line.opensBlock())
    return {};
  if (sameName(first, "int") && line[1].find('(') != std::string_view::npos)
    return habit("def");
  return habit(isOneOf(first, "if else else:") ? "if x:"
               : sameName(first, "while")      ? "while x:"
               : sameName(first, "for")        ? "for x in"
               : sameName(first, "struct")     ? "struct {"
                                               : first);
}

/// With spaces between the tokens.
std::string assignmentHabit(Machine& m, const Line& line, std::ptrdiff_t sign) {
  const std::string_view value = line[sign + 1];
  const bool startsLine =
      line[sign - 2].empty() || (line[sign - 3].empty() && isOneOf(line[sign - 2], "float char"));
  if (!startsLine || line[sign - 1].empty() || value.empty())
    return {};
  if (isOneOf(line[sign], "+= -= *= /="))
    return habit("+=");
  const bool isValue = isOperand(m, value) || value.starts_with('"') || m.dictionary.find(value) == nullptr;
  return line[sign] == "=" && isValue ? habit("x = 5") : "";
}

/// Without spaces.
std::string expressionHabit(Machine& m, std::string_view name) {
  constexpr std::string_view signs = "+-*/%<>=!&|^";
  const std::size_t start = name.find_first_of(signs, 1);
  if (start == std::string_view::npos)
    return {};
  const std::size_t end = std::min(name.find_first_not_of(signs, start), name.size());
  const std::string_view left = name.substr(0, start);
  const std::string_view sign = name.substr(start, end - start);
  const std::string_view right = name.substr(end, name.find_first_of(signs, end) - end);
  if (isOneOf(sign, "++ -- += -= *= /="))
    return habit("+=");
  if (sign == "**")
    return habit(sign);
  if (sign == "=" && !right.empty() && isLetter(left[0]) && m.dictionary.find(name.substr(0, end)) == nullptr)
    return habit("x = 5");
  return isOperand(m, left) && isOperand(m, right) ? habit("2+3") : "";
}

/// False for a word that holds what may once have been the address of a block.
bool holdsSmallNumber(Machine& m, std::string_view name) {
  const Cell body = m.dictionary.find(name)->xt()->body;
  return m.memory.allows(body, cellSize, Access::Read) &&
         m.memory.fetch(body) == static_cast<std::int32_t>(m.memory.fetch(body));
}

/// A store with its operands the wrong way round, or a value that was taken for an address.
std::string memoryHabit(Machine& m, const Line& line) {
  const auto isKind = [&](std::ptrdiff_t index, WordKind kind) {
    return isOwn(m, line[index]) && m.dictionary.find(line[index]) != nullptr &&
           m.dictionary.find(line[index])->xt()->kind == kind;
  };
  if (isOneOf(line[0], "! +! C! 2!") && isKind(-2, WordKind::Create) && isOperand(m, line[-1]) &&
      !isKind(-1, WordKind::Create))
    return habit("x 5 !");
  const bool isValue = isKind(-1, WordKind::Value) || isKind(-1, WordKind::Constant);
  return isOneOf(line[0], "@ ! +! ?") && isValue && holdsSmallNumber(m, line[-1]) ? habit("x @") : "";
}

std::string underflowHabit(Machine& m, const Line& line) {
  if (std::string hint = assignmentHabit(m, line, 0);
      !hint.empty() && (isOwn(m, line[-1]) || !line[-2].empty()))
    return hint;
  if (isOneOf(line[0], "+ - * / MOD < > <= >= = <> AND OR") && isOperand(m, line[-1]) &&
      isOperand(m, line[1]))
    return habit("2+3");
  if (isOneOf(line[0], ". TYPE EMIT") && line[-1].empty() &&
      (isOperand(m, line[1]) || line[1].starts_with('"')))
    return habit("f(x)");
  return isOneOf(line[0], "VAR CONSTANT VALUE") && line[2] == "=" ? habit("x = 5") : "";
}

} // namespace

std::string habitByName(Machine& machine, const ForthError& error) {
  const Line line(error.sources.front());
  const std::string_view name = error.unknownName;
  if (line.hasHashComment())
    return habit("# comment");
  for (std::string hint : {blockHabit(line), assignmentHabit(machine, line, 1)})
    if (!hint.empty())
      return hint;
  if (isOwn(machine, nearestName(machine, name)) && isLetter(name.front()))
    return {};
  if (isOneOf(line[-1], "TO +TO"))
    return habit("x = 5");
  if (name.starts_with('(') && isOneOf(line[1], "+ - * /"))
    return habit("2+3");
  if (std::string hint = habit(name); !hint.empty())
    return hint;
  const std::string_view stem = name.substr(0, name.find_first_of("(:;\""));
  return habit(name.starts_with("//") || name.starts_with("/*") ? "# comment" : stem);
}

std::string habitByShape(Machine& machine, const ForthError& error) {
  const std::string_view name = error.unknownName;
  const bool startsName = isLetter(name.front());
  if (name.size() > 1 && isLetter(name[1]) && !isOwn(machine, name.substr(1)) && name[0] == '#')
    return habit("# comment");
  if (name.size() > 2 && name[0] == '\'' &&
      error.sources.front().line.find('\'', error.sources.front().start + 1) != std::string::npos)
    return habit("'text'");
  if ((startsName || name.ends_with("()")) && name.find('(') != std::string_view::npos)
    return habit(isOneOf(name.substr(0, name.find('(')), "exit quit") ? "exit()" : "f(x)");
  if (name.ends_with(']') && name.find('[', 1) != std::string_view::npos)
    return habit("a[0]");
  if (name.size() > 1 && name[0] == '[' && digitValue(name[1]) < 10)
    return habit("[]");
  if (name.size() > 1 && isOwn(machine, name.substr(1)))
    return habit(name[0] == '*' ? "*p" : name[0] == '&' ? "&x" : name[0] == '!' ? "!x" : "");
  return expressionHabit(machine, name);
}

std::string habitWithStrings(const Excerpt& where) {
  const Line line(where);
  if (isOneOf(line[0], "OPEN-FILE CREATE-FILE") && line[-1].ends_with('"'))
    return habit("\"r\"");
  return line.addsStrings() ? habit("strcat") : "";
}

std::string habitByUse(Machine& machine, const ForthError& error) {
  const Line line(error.sources.front());
  if (line.continuesSearch())
    return "APROPOS reads one word, and the rest has run as code: quote a phrase, as in APROPOS \"read "
           "line\"";
  switch (static_cast<Throw>(error.code)) {
  case Throw::StackUnderflow:
    return line.hasHashComment() ? habit("# comment") : underflowHabit(machine, line);
  case Throw::InvalidAddress:
    // An address with a history is that of a real object, so the operands were what they should be.
    return error.history.empty() ? memoryHabit(machine, line) : "";
  case Throw::InvalidName: {
    const Xt word = machine.dictionary.find(line[0]);
    return isOneOf(line[-1], "TO +TO") && word != nullptr && word->kind == WordKind::Create ? habit("x 5 !")
                                                                                            : "";
  }
  case Throw::NoSuchFile:
    return isOneOf(line[-1], "INCLUDE REQUIRE") && line[0].find_first_of("\"'<") == 0
               ? habit("include \"file.fs\"")
               : "";
  case Throw::CompileOnly:
  case Throw::ControlMismatch:
    if (std::string hint = blockHabit(line); !hint.empty())
      return hint;
    if (line[0] == ";" && line.hasEarlier("ELSE", "IF"))
      return habit("elif");
    if (line[0] == "{" || (line[0] == ";" && machine.compiler.openCount() == 0 && !line[-1].empty()))
      return habit(line[0] == "{" ? "{" : "x;");
    return sameName(line[0], "WHILE") && line[-1].empty() && !line[1].empty() ? habit("while x:") : "";
  default: return {};
  }
}

} // namespace boreal
