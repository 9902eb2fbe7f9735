#include "words/tools/coverage/counts.hpp"

#include "kernel/base/text.hpp"

#include <array>
#include <map>
#include <set>

namespace boreal {
namespace {

/// The record of one source file.
class FileRecord {
public:
  void add(const CoverageCount& count) {
    const Place place{count.line, count.column, count.turn};
    // A line has run as often as its busiest part. The line of a word's name counts too, as lcov 2 demands.
    std::uint64_t& line = lines_[count.line];
    if (count.kind == CoverageCount::Kind::Word)
      line = std::max(line, words_[{count.line, count.name}] += count.runs);
    else if (count.kind == CoverageCount::Kind::Line)
      line = std::max(line, parts_[place] += count.runs);
    else
      branches_[place][count.kind == CoverageCount::Kind::Jumping ? 1 : 0] += count.runs;
  }

  [[nodiscard]] std::string text() const { return words() + branches() + lines(); }

private:
  using Place = std::array<std::uint32_t, 3>;

  /// The format tells words apart by name alone, and ends a name at a comma.
  [[nodiscard]] std::string words() const {
    std::string places;
    std::string counts;
    std::set<std::string> used;
    std::size_t hit = 0;
    for (const auto& [word, runs] : words_) {
      std::string name;
      for (const char c : word.second)
        name += c == ',' ? std::string_view("%2C") : std::string_view(&c, 1);
      if (!used.insert(name).second)
        name += format(" (line {})", word.first);
      places += format("FN:{},{}\n", word.first, name);
      counts += format("FNDA:{},{}\n", runs, name);
      hit += runs != 0 ? 1 : 0;
    }
    return format("{}{}FNF:{}\nFNH:{}\n", places, counts, words_.size(), hit);
  }

  [[nodiscard]] std::string branches() const {
    std::string text;
    std::size_t found = 0;
    std::size_t hit = 0;
    const auto add = [&](std::uint32_t line, int block, std::size_t way, bool reached, std::uint64_t runs) {
      text += format("BRDA:{},{},{},{}\n", line, block, way, reached ? std::to_string(runs) : "-");
      ++found;
      hit += runs != 0 ? 1 : 0;
    };
    for (const auto& [line, runs] : lines_) {
      const std::size_t hitBefore = hit;
      int block = 0;
      for (auto branch = branches_.lower_bound({line}); branch != branches_.lower_bound({line + 1});
           ++branch) {
        const auto& ways = branch->second;
        for (const std::size_t way : {0, 1})
          add(line, block, way, ways[0] + ways[1] != 0, ways[way]);
        ++block;
      }
      // lcov holds that a line which ran has taken one of its branches. This one was left before them.
      if (block != 0 && runs != 0 && hit == hitBefore)
        add(line, block, 0, true, runs);
    }
    return format("{}BRF:{}\nBRH:{}\n", text, found, hit);
  }

  [[nodiscard]] std::string lines() const {
    std::string text;
    std::size_t hit = 0;
    for (const auto& [line, runs] : lines_) {
      text += format("DA:{},{}\n", line, runs);
      hit += runs != 0 ? 1 : 0;
    }
    return format("{}LF:{}\nLH:{}\n", text, lines_.size(), hit);
  }

  std::map<std::pair<std::uint32_t, std::string>, std::uint64_t> words_;
  std::map<Place, std::uint64_t> parts_;
  std::map<std::uint32_t, std::uint64_t> lines_;
  std::map<Place, std::array<std::uint64_t, 2>> branches_;
};

} // namespace

std::string lcovText(const Coverage& coverage) {
  std::map<std::string_view, FileRecord> records;
  for (const FileCoverage& file : coverage)
    for (const CoverageCount& count : file.counts)
      records[file.path].add(count);
  std::string text;
  for (const auto& [path, record] : records)
    text += format("TN:\nSF:{}\n{}end_of_record\n", path, record.text());
  return text;
}

} // namespace boreal
