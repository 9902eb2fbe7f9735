// How often each word, line and branch has run, and lcov's format for that.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace boreal {

struct CoverageCount {
  /// A branch has two counts: of going on, and of jumping.
  enum class Kind : std::uint8_t { Word, Line, GoingOn, Jumping };

  Kind kind = Kind::Line;
  std::uint32_t line = 0;
  /// With the next, tells the counts of one line apart. One token may compile several branches.
  std::uint16_t column = 0;
  std::uint16_t turn = 0;
  std::uint64_t runs = 0;
  std::string name;

  void fields(auto& visit) { visit(kind, line, column, turn, runs, name); }
};

struct FileCoverage {
  std::string path;
  std::vector<CoverageCount> counts;

  void fields(auto& visit) { visit(path, counts); }
};

/// A file or a place may come more than once, from several runs. Its counts then add up.
using Coverage = std::vector<FileCoverage>;

std::string lcovText(const Coverage& coverage);

} // namespace boreal
