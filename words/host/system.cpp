// The process and its surroundings.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr HostWord words[] = {
    {"ARGC", "( -- a-addr )", "gforth", "Holds how many arguments are left, the program's name included.",
     [](Machine& m) { m.push(toCell(m.arguments.count())); }, HostWord::Constant},
    {"ARGV", "( -- a-addr )", "gforth", "Holds the address of those arguments, as C strings.",
     [](Machine& m) { m.push(toCell(m.arguments.vector())); }, HostWord::Constant},
    {"NEXT-ARG", "( -- c-addr u )", "gforth", "Take the next argument from the command line, or leave 0 0.",
     [](Machine& m) { m.pushText(m.arguments.next().value_or(std::string_view{})); }},
};

} // namespace

std::span<const HostWord> systemWords() { return words; }

} // namespace boreal
