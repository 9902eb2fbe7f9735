// A structure that is closed wrongly. Input that ends inside one is in tests/cases/unclosed.txt.

#include "tests/control/compiler_text.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

struct Mistake {
  /// The opener that the message must point at stands first on the second line, if there is one.
  std::string_view text;
  std::string_view message;
};

constexpr Mistake mistakes[] = {
    {"1\ndo 2\n;", "do without when, or LOOP is missing"},
    {"case 1\ndo 2\n;", "do without when"},
    {"when 1 do 2\ndo 3\n;", "do without when"},
    {"1 if\nwhen 1\nof", "of without case"},
    {"case 1\nif 1\nof", "of without case"},
    {"case 1\nof 1\nof", "of without case"},
    {"1 of", "of without case"},
    {"1 thenx", "thenx without ifx"},
    {"elifx", "elifx without ifx"},
    {"elsex", "elsex without ifx"},
    {"endifx", "endifx without ifx"},
    {"ifx\nwhen 1\nthenx", "thenx without ifx"},
    {"ifx 1 thenx\nbegin\nelifx", "elifx without ifx"},
    {"\nifx 1\nelifx", "elifx without thenx"},
    {"\nifx 1 thenx elifx\nelifx", "elifx without thenx"},
    {"\nifx 1 thenx 1\nthenx", "thenx without elifx"},
    {"\nifx elsex 1\nthenx", "thenx after elsex"},
    {"\nifx 1 thenx elsex\nelifx", "elifx after elsex"},
    {"\nifx elsex\nelsex", "elsex after elsex"},
    {"\ncase 1 of endof\n;", "unclosed case: ENDCASE is missing"},
    {"\ncase 1 of ;\nendcase", "do not mix"},
    {"case 1 of ; 2\nof\nendof", "do not mix"},
    {"case 1 of endof 2\nof\n;", "do not mix"},
    {"1\nif [ 0 0 FRAME FRAME>SLOT ! ]\nthen", "invalid branch placeholder"},
    {"1\nif [ 0 CS-PICK ] then\nelse", "invalid branch placeholder"},
    {"when 1\ndo [ 0 FRAME FRAME>SLOT @ FILL-HOLE ]\n;", "invalid branch placeholder"},
    {"\nwhen [ 0 FRAME FRAME>SLOT @ FILL-HOLE ]\n;", "invalid branch placeholder"},
    {"\nifx 1 thenx [ 99 0 FRAME FRAME>CLAUSE ! ]\nendifx", "invalid branch placeholder"},
    {"\nwhen\nthen", "THEN without if; unclosed when"},
    {"\nwhen\nendcase", "ENDCASE without case; unclosed when"},
    {"\ncase\nendifx", "unclosed case"},
    {"case 1\nof\nendcase", "unclosed case"},
    {"\nifx\nloop", "LOOP without do; unclosed ifx"},
    {"\nifx 1 thenx\n;", "unclosed ifx"},
    {"1\nif\n;", "unclosed if"},
    {"1 if\nelse\n;", "unclosed if"},
    {"begin 1\nif\nagain", "AGAIN without begin; unclosed if"},
    {"\nbegin\nthen", "THEN without if; unclosed begin"},
    {"\nbegin\n;", "unclosed begin"},
    {"when 1\n?do\n;", "unclosed ?do"},
    {"\nahead\n;", "unclosed ahead"},
    {"1\nif\ndoes>", "unclosed if"},
    {"leave", "LEAVE without a counted loop"},
    {"when 1 do leave ;", "LEAVE without a counted loop"},
};

bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

/// Where the second line of the next text will stand.
std::string secondLine(TestMachine& machine) {
  machine.run("SOURCELINE#");
  return format("stdin:{}:1: note:", machine->pop() + 2);
}

} // namespace

TEST_CASE("a mistake names its opener, leaves nothing behind, and the next line works") {
  TestMachine machine;
  for (const Mistake& mistake : mistakes) {
    const CodeAddress memp = machine->code.memp();
    const std::string opener = secondLine(machine);
    const Result result = machine.run(format(": broken {}", mistake.text));
    INFO(format("{}\n{}", mistake.text, result.errors));
    CHECK(result.code == -22);
    CHECK(contains(result.errors, mistake.message));
    if (contains(mistake.text, "\n"))
      CHECK(contains(result.errors, opener));
    CHECK(isAtRest(machine));
    CHECK(machine->dictionary.find("broken") == nullptr);
    CHECK(machine->code.memp() == memp);
    CHECK(machine.run(": fine when 0 do 1 ; 2 ; ; fine .").output == "2 ");
  }
}

TEST_CASE("a semicolon with nothing open is unexpected") {
  TestMachine machine;
  for (const char* text : {";", ": x ; ;", "when ; ;", "1 if then ;"}) {
    const Result result = machine.run(text);
    CHECK(result.code == -22);
    CHECK(contains(result.errors, "unexpected semicolon"));
    CHECK(isAtRest(machine));
  }
}

TEST_CASE("a mistake at the prompt runs nothing of its structure") {
  TestMachine machine;
  for (const char* text : {"when 1 . then", "ifx 1 . elifx", "1 0 do 1 . ;", "begin 1 . ;"}) {
    const Result result = machine.run(text);
    CHECK(result.code == -22);
    CHECK(result.output == "");
    CHECK(isAtRest(machine));
  }
}

TEST_CASE("any other error inside a structure says where that began") {
  TestMachine machine;
  const std::string opener = secondLine(machine);
  const Result result = machine.run(": x 1 if\nwhen\nnonesuch");
  CHECK(result.code == -13);
  CHECK(contains(result.errors, opener + " the open when began here"));
}

TEST_CASE("a failed redefinition keeps the old word") {
  TestMachine machine;
  machine.run(": x 1 ;");
  CHECK(machine.run(": x 2 when then").code == -22);
  CHECK(machine.run("x .").output == "1 ");
}

} // namespace boreal::test
