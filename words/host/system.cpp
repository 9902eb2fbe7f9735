// The process and its surroundings: arguments, environment, shell and clocks.

#include "kernel/host/commands.hpp"
#include "kernel/host/names.hpp"
#include "kernel/host/process.hpp"
#include "words/host/quick.hpp"
#include "words/host/system_calls.hpp"
#include "words/host/words.hpp"

#include <ctime>

namespace boreal {
namespace {

constexpr UCell billion = 1'000'000'000;

void getVariable(Machine& m) {
  const char* value = std::getenv(popCString(m, "the name of a variable").c_str());
  value == nullptr ? m.pushText({}) : m.pushTransient(value);
}

void setVariable(Machine& m) {
  const bool overwrite = m.pop() != 0;
  const std::string value = popCString(m, "the value of a variable");
  const std::string name = popCString(m, "the name of a variable");
  if (iorUnless(m, setenv(name.c_str(), value.c_str(), overwrite ? 1 : 0) == 0, "set the variable", name) !=
      0)
    throw ForthError(m.engine.lastError());
}

void runCommand(Machine& m) {
  const std::string command = popCString(m, "a command");
  prepareForCommand(m);
  const int child = startCommand(command).child;
  commandStatus(m) = child == 0 ? -1 : awaitChild(child);
  if (iorUnless(m, commandStatus(m) != -1, "run", command) != 0)
    throw ForthError(m.engine.lastError());
}

void lookUpHost(Machine& m) {
  HostQuestion question;
  question.type = static_cast<int>(m.pop());
  question.family = static_cast<int>(m.pop());
  question.port = std::to_string(m.pop());
  question.host = popCString(m, "the name of a host");
  const HostAddresses found = findAddresses(question);
  m.push(toCell(found.list));
  m.push(found.error);
}

UCell nanoseconds(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<UCell>(now.tv_sec) * billion + static_cast<UCell>(now.tv_nsec);
}

void processorTime(Machine& m) {
  for (const UCell time : processorTimes())
    m.pushDouble(time);
}

/// Without TZ, tzset() asks the system about a file. Once a second is enough for that.
void findTimeZone() {
  static thread_local std::time_t asked = 0;
  const std::time_t now = std::getenv("TZ") == nullptr ? std::time(nullptr) : 0;
  if (std::exchange(asked, now) != now || now == 0)
    tzset();
}

void localTime(Machine& m) {
  const UDoubleCell seconds = m.popDouble();
  const auto time = static_cast<std::time_t>(seconds);
  std::tm parts{};
  findTimeZone();
  if (seconds != static_cast<UDoubleCell>(time) || localtime_r(&time, &parts) == nullptr)
    fail(Throw::OutOfRange, "out of range: no calendar reaches this time");
  for (const int part : {parts.tm_sec, parts.tm_min, parts.tm_hour, parts.tm_mday, parts.tm_mon + 1})
    m.push(part);
  m.push(Cell{parts.tm_year} + 1900);
  m.pushFlag(parts.tm_isdst > 0);
  m.push(parts.tm_gmtoff);
  m.pushTransient(parts.tm_zone);
}

/// What was written is shown before the pause, so that an animation moves.
void pause(Machine& m) {
  const auto wanted = static_cast<DoubleCell>(m.popDouble());
  m.output().flush();
  if (wanted > 0)
    sleepUntil(deadlineIn(wanted));
}

constexpr HostWord systemTable[] = {
    {"ARGC", "( -- a-addr )", "gforth", "Holds how many arguments are left, the program's name included.",
     [](Machine& m) { m.push(toCell(m.arguments.count())); }, HostWord::Constant},
    {"ARGV", "( -- a-addr )", "gforth", "Holds the address of those arguments, as C strings.",
     [](Machine& m) { m.push(toCell(m.arguments.vector())); }, HostWord::Constant},
    {"NEXT-ARG", "( -- c-addr u )", "gforth", "Take the next argument from the command line, or leave 0 0.",
     [](Machine& m) { m.pushText(m.arguments.next().value_or(std::string_view{})); }},
    {"RETURN-BASE", "( -- a-addr )", "internal", "What RP@ gives for an empty return stack.",
     [](Machine& m) { m.push(toCell(m.stacks().returnBase())); }},
    {"STACK-SIZES", "( -- data return float )", "internal", "How many entries each stack can hold.",
     [](Machine& m) {
       for (const std::size_t size :
            {m.options.stacks.data, m.options.stacks.returns, m.options.stacks.floats})
         m.pushSize(size);
     }},
    quick("GETENV", "( c-addr1 u1 -- c-addr2 u2 )", "gforth", "The value of an environment variable, or 0 0.",
          [](Machine& m) { getVariable(m); }),
    {"SETENV", "( c-addr1 u1 c-addr2 u2 flag -- )", "gforth",
     "Give the variable with the first name a value. One that is set changes only if flag is true.",
     setVariable},
    {"SYSTEM", "( c-addr u -- )", "gforth", "Run a shell command, and keep its status for $?.", runCommand},
    {"$?", "( -- n )", "gforth", "The status of the last command: 256 times its exit code, or its signal.",
     [](Machine& m) { m.push(commandStatus(m)); }},
    {"FIND-ADDRESSES", "( c-addr u port family type -- list n )", "internal",
     "Do what C's getaddrinfo does, while the other tasks go on. n is its result.", lookUpHost},
    {"GETPID", "( -- n )", "gforth", "The number of this process.", [](Machine& m) { m.push(processId()); }},
    quick("UTIME", "( -- ud )", "gforth", "The microseconds since the start of 1970.",
          [](Machine& m) { m.pushDouble(nanoseconds(CLOCK_REALTIME) / 1000); }),
    quick("NTIME", "( -- ud )", "gforth", "The nanoseconds since the start of 1970.",
          [](Machine& m) { m.pushDouble(nanoseconds(CLOCK_REALTIME)); }),
    {"CPUTIME", "( -- ud1 ud2 )", "gforth",
     "The microseconds that the processor has spent in this program, and in the system for it.",
     processorTime},
    {">TIME&DATE&TZ", "( d -- sec min hour day month year summer? offset c-addr u )", "gforth",
     "The local date of a time in seconds since 1970, and its zone's offset in seconds and name.", localTime},
    {"NS", "( d -- )", "gforth", "Wait d nanoseconds.", pause},
};

} // namespace

constinit const Subject systemWords{systemTable, true};

} // namespace boreal
