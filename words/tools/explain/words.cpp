// Watching the compiler.

#include "words/tools/explain/words.hpp"
#include "words/tools/explain/explainer.hpp"

namespace boreal {
namespace {

/// The level is the skipper's own, so it is off the stack while the stack is drawn.
void showSkipped(Machine& m) {
  const std::string_view token = m.popText();
  const Cell level = m.pop();
  if (m.compiler.observer != nullptr)
    m.part<Explainer>().skipped(level, token);
  m.push(level);
}

constexpr HostWord explainTable[] = {
    {"EXPLAIN", "( i*x \"text\" -- j*x )", "boreal",
     "Run the rest of the line, and draw the machine after each token.",
     [](Machine& m) { m.part<Explainer>().explainLine(); }, HostWord::Immediate},
    {"EXPLAINING", "( -- a-addr )", "boreal", "Holds true to draw the machine after each token.",
     [](Machine& m) { m.push(toCell(m.part<Explainer>().flag())); }},
    {"SHOW-SKIPPED", "( level c-addr u -- level )", "internal",
     "Draw a token that was skipped, if EXPLAINING is on.", showSkipped},
};

} // namespace

constinit const Subject explainWords{explainTable};

} // namespace boreal
