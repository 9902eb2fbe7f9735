#include "tests/faults/tokens.hpp"

#include <string_view>

namespace boreal::test {
namespace {

constexpr std::string_view values[] = {"0",
                                       "1",
                                       "2",
                                       "3",
                                       "-1",
                                       "8",
                                       "64",
                                       "255",
                                       "4096",
                                       "65536",
                                       "-1000000",
                                       "$7FFFFFFFFFFFFFFF",
                                       "$8000000000000000",
                                       "1.",
                                       "-1.",
                                       "1e",
                                       "-1e308",
                                       "0e 0e F/",
                                       "'x'",
                                       "HERE",
                                       "PAD",
                                       "PAD 8",
                                       "HERE 64",
                                       "\"\"",
                                       "\"a\"",
                                       "\"1 a b\"",
                                       "\": a\"",
                                       R"("\xFF\n")",
                                       "SOURCE",
                                       "['] DUP",
                                       "['] a",
                                       "['] b",
                                       "LATESTXT",
                                       "GET-CURRENT",
                                       "STDOUT",
                                       "16 ALLOCATE DROP"};

constexpr std::string_view glue[] = {
    "a",         "b",    "c",         ": a",   ": b",       ";",        "[",         "]",
    "\n",        "\"",   ")",         "DUP",   "DROP",      "SWAP",     "EXECUTE",   "CATCH",
    "EVALUATE",  ">R",   "R>",        "EXIT",  "MARKER c",  "CREATE b", "DEFER b",   "IS b",
    "0 VALUE b", "TO b", "{: a b :}", "DOES>", "IMMEDIATE", "RECURSE",  "POSTPONE a"};

constexpr std::string_view structures[][2] = {{"IF", "THEN"},
                                              {"IF ELSE", "THEN"},
                                              {"BEGIN", "UNTIL"},
                                              {"3 0 DO", "LOOP"},
                                              {"[:", ";] EXECUTE"},
                                              {"[:", ";] CATCH"},
                                              {"[", "]"},
                                              {"when DUP do", "; ;"},
                                              {"CASE 1 OF", "ENDOF ENDCASE"},
                                              {"ifx DUP thenx", "endifx"},
                                              {"900 0 DO", "LOOP"}};

} // namespace

std::string Tokens::next() {
  const std::size_t kind = below(10);
  if (kind < 4)
    return names_[below(names_.size())];
  return std::string(kind < 8 ? values[below(std::size(values))] : glue[below(std::size(glue))]);
}

std::string Tokens::phrase(int depth) {
  std::string text;
  for (std::size_t count = below(7) + 1; count > 0; --count) {
    if (depth > 0 && below(8) == 0) {
      const auto& [opener, closer] = structures[below(std::size(structures))];
      text.append(opener).append(" ").append(phrase(depth - 1)).append(closer);
    } else {
      text += next();
    }
    text += ' ';
  }
  return text;
}

std::string Tokens::program() {
  std::string text;
  for (std::size_t lines = below(4) + 1; lines > 0; --lines) {
    const std::string name = below(2) == 0 ? "a " : "b ";
    if (below(2) == 0) {
      text.append(": ").append(name).append(phrase(2)).append(";\n");
      text.append(phrase(0)).append(name);
    } else {
      text += phrase(1);
    }
    text += '\n';
  }
  return text;
}

} // namespace boreal::test
