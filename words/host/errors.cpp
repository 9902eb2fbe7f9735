// Errors with a message, warnings, and leaving.

#include "kernel/host/process.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/leaving.hpp"
#include "words/host/quick.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

ForthError popError(Machine& m) {
  ForthError error;
  error.code = m.pop();
  error.message = m.popText();
  if (error.code == 0)
    fail(Throw::InvalidNumber, "FAIL needs a code other than 0");
  return error;
}

constexpr HostWord errorTable[] = {
    {"REQUIRE-SYSTEM", "( c-addr u -- )", "internal",
     "In a browser, throw -21 and say that this cannot be done.",
     [](Machine& m) { requireSystem(m.popText()); }},
    {"FAIL", "( c-addr u n -- )", "boreal", "THROW n, with a message for the case that nothing catches it.",
     [](Machine& m) { throw popError(m); }, HostWord::NeverReturns},
    {"FAIL-FROM", "( position c-addr u n -- )", "internal",
     "As FAIL, for input that ends too soon. The message points at the position.",
     [](Machine& m) {
       ForthError error = popError(m);
       error.notes.push_back({"it began here", std::bit_cast<Position>(m.pop())});
       error.atEnd = true;
       throw error;
     },
     HostWord::NeverReturns},
    quick("(MESSAGE)", "( c-addr u n -- )", "internal",
          "Give the next THROW of n its message. The two take far less time than FAIL.",
          [](Machine& m) {
            const Cell code = m.pop();
            const std::string_view message = m.popText();
            m.task().lastError.renew(code);
            m.task().lastError.message = message;
          }),
    {".MESSAGE", "( n -- )", "internal",
     "Write the message of the error with this code that was caught last.",
     [](Machine& m) {
       const Cell code = m.pop();
       const ForthError& error = m.task().lastError;
       const bool hasOwn = error.code == code && !error.message.empty();
       m.output().write(hasOwn ? error.message : m.reporter.textOf(code));
     }},
    {"WARN-AT", "( position c-addr u -- )", "internal", "Write a warning.",
     [](Machine& m) {
       const std::string_view text = m.popText();
       m.reporter.warn(text, std::bit_cast<Position>(m.pop()));
     }},
    {"CHECKING?", "( -- flag )", "internal", "True under --check.",
     [](Machine& m) { m.pushFlag(m.options.check); }},
    {"WARNINGS", "( -- a-addr )", "gforth", "Holds false to silence the notes on redefinition.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().warnings)); }, HostWord::Constant},
    {"EXCEPTION", "( c-addr u -- n )", "gforth", "A new THROW code with this message.",
     [](Machine& m) { m.push(m.reporter.addException(std::string(m.popText()))); }},
    {"ERROR$", "( n -- c-addr u )", "gforth", "The message of a THROW code.",
     [](Machine& m) { m.pushTransient(m.reporter.textOf(m.pop())); }},
    {"QUIT", "( -- )", "core", "Leave every running word and open file, and go back to the user's input.",
     [](Machine&) { throw QuitRequest{}; }, HostWord::NeverReturns},
    {"BYE", "( -- )", "tools-ext", "End the program.", [](Machine& m) { endProgram(m, 0); },
     HostWord::NeverReturns},
    {"(BYE)", "( n -- )", "gforth", "End the program with status n.",
     [](Machine& m) { endProgram(m, static_cast<int>(m.pop() & 0xFF)); }, HostWord::NeverReturns},
    {"'EXIT", "( -- a-addr )", "internal", "Holds an xt that runs before the program ends.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().atExit)); }, HostWord::Constant},
};

} // namespace

constinit const Subject errorWords{errorTable};

} // namespace boreal
