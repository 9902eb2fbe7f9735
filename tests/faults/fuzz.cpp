// The libFuzzer target: the outer interpreter and the number parser. docs/errors.md says how to run it.

#include "kernel/interpreter/number.hpp"
#include "tests/faults/subject.hpp"
#include "tests/faults/tokens.hpp"

#include <charconv>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace boreal::test {
namespace {

/// Booting takes far longer than an input does, so a machine serves many.
constexpr int inputsPerMachine = 500;

void require(bool condition, const char* complaint) {
  if (condition)
    return;
  std::fprintf(stderr, "%s\n", complaint);
  std::abort();
}

/// Whatever the C++ library reads as a number, the parser must read as the same number.
void parseNumber(std::string_view text) {
  const char* end = text.data() + text.size();
  for (const int base : {2, 10, 16, 36}) {
    const auto parsed = parseInteger(text, base);
    Cell expected = 0;
    if (const auto read = std::from_chars(text.data(), end, expected, base);
        read.ptr == end && read.ec == std::errc{})
      require(parsed && !parsed->tooLarge && static_cast<Cell>(parsed->value) == expected, "a wrong integer");
  }
  const auto literal = parseFloat(text, FloatSyntax::Literal);
  require(parseFloat(text, FloatSyntax::Data) == literal || !literal,
          "a literal that >FLOAT reads otherwise");
  require(unescape(text).length <= text.size(), "a string that is longer than its text");
}

void interpret(std::string_view text) {
  static std::unique_ptr<Subject> subjects[Subject::levelCount];
  static int served[Subject::levelCount];
  const auto level = static_cast<int>(text.size() % Subject::levelCount);
  if (served[level]++ % inputsPerMachine == 0)
    subjects[level] = std::make_unique<Subject>(level, false);
  subjects[level]->feed(text);
  // A wild store into the boot dictionary's own variables is the program's right.
  if (!subjects[level]->works())
    served[level] = 0;
}

/// Changes whole tokens, as changing bytes seldom turns one word into another.
std::string mutate(std::string text, Tokens& tokens) {
  if (text.size() < 4 || tokens.below(16) == 0)
    return text + '\n' + tokens.program();
  const std::size_t start = text.find_last_of(" \n", tokens.below(text.size())) + 1;
  if (tokens.below(2) == 0)
    text.erase(start, text.find_first_of(" \n", start) - start);
  return text.insert(start, tokens.next() + ' ');
}

} // namespace
} // namespace boreal::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view token = rest.substr(0, rest.find_first_of(" \n"));
    boreal::test::parseNumber(token);
    rest.remove_prefix(std::min(token.size() + 1, rest.size()));
  }
  boreal::test::interpret(text);
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room,
                                               unsigned seed) {
  using namespace boreal::test;
  static Tokens tokens(Subject(0, false).publicNames());
  tokens.seed(seed);
  if (tokens.below(4) == 0)
    return LLVMFuzzerMutate(data, size, room);
  auto* text = reinterpret_cast<char*>(data);
  return mutate({text, size}, tokens).copy(text, room);
}
