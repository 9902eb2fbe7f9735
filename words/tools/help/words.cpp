#include "words/tools/help/words.hpp"

#include "kernel/diagnostics/excerpt.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/layout.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/glossary.hpp"
#include "words/tools/help/help.hpp"
#include "words/tools/help/hints.hpp"

namespace boreal {
namespace {

void writeLines(Machine& m, std::string_view lines) {
  if (m.output().column() != 0)
    m.output().write("\n");
  m.output().write(lines);
}

std::string_view parseSubject(Machine& m, std::string_view complaint) {
  const std::string_view subject = m.input().parseName();
  if (subject.empty())
    failWith(Throw::EmptyName, std::string(complaint));
  return subject;
}

void describe(Machine& m) {
  const std::string_view name = m.input().parseName();
  writeLines(m, name.empty() ? overview(m) : help(m, name));
}

void searchHelp(Machine& m) {
  std::string_view text = parseSubject(m, "APROPOS needs a text to look for, as in: APROPOS float");
  // The closing quote may stand after a space.
  if (text.size() > 1 && text.starts_with('"') &&
      m.input().top().text.find('"', m.input().top().tokenStart + 1) != std::string_view::npos) {
    m.user().in = static_cast<Cell>(m.input().top().tokenStart + 1);
    text = m.input().parse('"');
  }
  writeLines(m, apropos(m, squeezed(text)));
}

/// A bad address is often only the late effect of a store that went astray.
bool callsForMemoryCheck(const Machine& m, const ForthError& error) {
  const bool isBuilt = m.options.saved && !m.options.saved->plain;
  return error.code == static_cast<Cell>(Throw::InvalidAddress) && m.options.guards == Guards::Hardware &&
         !isBuilt && (error.message.empty() || error.message.starts_with("invalid memory address"));
}

void attachHelp(Machine& m) {
  m.reporter.advise = [&m](ForthError& error) {
    placeUnderflow(m, error);
    std::string hint = visibleText(hintFor(m, error));
    if (hint.empty() && callsForMemoryCheck(m, error))
      hint = "boreal --check-memory finds overruns, and freed blocks that are still in use";
    if (hint.empty() || !m.files.errors().isTerminal())
      return hint;
    // A terminal would break the line in the middle of a word. The reporter indents it, and ends it.
    const std::string lines = wrapped("", hint, 2, m.console().size().columns);
    return lines.substr(2, lines.size() - 3);
  };
}

constexpr HostWord helpTable[] = {
    {"HELP", "( \"name\" -- )", "boreal", "Describe a word, or with no name on the line, say how to begin.",
     describe},
    {"APROPOS", "( \"text\" -- )", "boreal",
     "List the words whose name or help has the text, the best first. In quotes it may be several words.",
     searchHelp},
    {"LOCATE", "( \"name\" -- )", "gforth", "Show the source of a word.",
     [](Machine& m) {
       const std::string_view name = parseSubject(m, "LOCATE needs the name of a word, as in: LOCATE IF");
       writeLines(m, locate(m, name));
     }},
    {".GLOSSARY", "( -- )", "internal", "Write the glossary of the public words, in Markdown.",
     [](Machine& m) { m.output().write(glossary(m)); }},
};

} // namespace

constinit const Subject helpWords{helpTable, false, attachHelp};

} // namespace boreal
