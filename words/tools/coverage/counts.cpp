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
    if (count.kind == CoverageCount::Kind::Word)
      words_[{count.line, count.name}] += count.runs;
    else if (count.kind == CoverageCount::Kind::Line)
      lines_[place] += count.runs;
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
    std::map<std::uint32_t, int> blocks;
    std::size_t hit = 0;
    for (const auto& [place, ways] : branches_) {
      const int block = blocks[place[0]]++;
      for (const std::size_t way : {0, 1}) {
        const std::string taken = ways[0] + ways[1] == 0 ? "-" : std::to_string(ways[way]);
        text += format("BRDA:{},{},{},{}\n", place[0], block, way, taken);
        hit += ways[way] != 0 ? 1 : 0;
      }
    }
    return format("{}BRF:{}\nBRH:{}\n", text, 2 * branches_.size(), hit);
  }

  /// A line has run as often as its busiest part.
  [[nodiscard]] std::string lines() const {
    std::map<std::uint32_t, std::uint64_t> busiest;
    for (const auto& [place, runs] : lines_)
      busiest[place[0]] = std::max(busiest[place[0]], runs);
    std::string text;
    std::size_t hit = 0;
    for (const auto& [line, runs] : busiest) {
      text += format("DA:{},{}\n", line, runs);
      hit += runs != 0 ? 1 : 0;
    }
    return format("{}LF:{}\nLH:{}\n", text, busiest.size(), hit);
  }

  std::map<std::pair<std::uint32_t, std::string>, std::uint64_t> words_;
  std::map<Place, std::uint64_t> lines_;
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
