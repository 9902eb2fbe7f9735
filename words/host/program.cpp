// Saving the machine as a program, and what such a program does when it starts.

#include "kernel/host/paths.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

template <Cell Settings::*hook>
constexpr HostWord holder(std::string_view name, std::string_view help) {
  return {name,
          "( -- a-addr )",
          "internal",
          help,
          [](Machine& m) { m.push(toCell(&(m.memory.settings().*hook))); },
          HostWord::Constant};
}

constexpr HostWord programTable[] = {
    {"SAVESYSTEM", "( \"name\" -- )", "gforth", "Write the machine as a program, into the file of this name.",
     [](Machine& m) {
       const std::string_view name = m.input().parseName();
       if (name.empty())
         fail(Throw::EmptyName, "SAVESYSTEM needs the name of the file to write");
       m.save(expandHome(name));
     }},
    {"BUILDING?", "( -- flag )", "internal", "True while --build loads the sources.",
     [](Machine& m) { m.pushFlag(m.options.building); }},
    {".BANNER", "( -- )", "internal", "Write the greeting, if one is due.",
     [](Machine& m) {
       if (Stream& out = m.files.out(); !m.options.banner.empty())
         out.write((out.column() != 0 ? "\n" : "") + m.options.banner);
     }},
    holder<&Settings::atRestart>("'RESTART", "Holds an xt that runs first when a saved machine starts."),
    holder<&Settings::beforeArguments>("'BEFORE-ARGUMENTS", "Holds an xt that runs before the arguments."),
    holder<&Settings::afterArguments>("'AFTER-ARGUMENTS", "Holds an xt that runs after the arguments."),
};

} // namespace

constinit const Subject programWords{programTable, true};

} // namespace boreal
