#include "words/tools/help/habits.hpp"

#include "kernel/base/embedded.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {

/// embed.py writes this, from docs/.
std::span<const EmbeddedFile> habitFiles();

namespace {

/// The code spans of some Markdown.
std::vector<std::string> codeIn(std::string_view markdown) {
  std::vector<std::string> spans;
  const std::vector<std::string_view> parts = split(markdown, '`');
  for (std::size_t i = 1; i < parts.size(); i += 2) {
    std::string& span = spans.emplace_back(parts[i]);
    for (std::size_t bar = 0; (bar = span.find("\\|")) != std::string::npos;)
      span.erase(bar, 1);
  }
  return spans;
}

/// The rows of all tables whose first column has this heading.
std::vector<TableRow> rowsUnder(std::string_view heading) {
  constexpr std::string_view border = " | ";
  std::vector<TableRow> rows;
  bool wanted = false;
  for (const std::string_view line : split(habitFiles().front().text, '\n')) {
    if (!line.starts_with('|') || !wanted) {
      wanted = line.starts_with(format("| {} |", heading));
    } else if (line.starts_with("| `")) {
      const std::size_t middle = line.find(border);
      const std::string_view second = line.substr(0, line.size() - 2).substr(middle + border.size());
      TableRow& row = rows.emplace_back(TableRow{codeIn(line.substr(0, middle)), std::string(second), {}});
      std::erase(row.text, '`');
      std::vector<std::string> spans = codeIn(second);
      std::stable_partition(spans.begin(), spans.end(),
                            [](const std::string& span) { return span.find(' ') == std::string::npos; });
      for (const std::string& span : spans)
        for (const std::string_view token : split(span, ' '))
          if (!span.starts_with("REQUIRE "))
            row.tokens.emplace_back(token);
    }
  }
  return rows;
}

const TableRow* findIn(const std::vector<TableRow>& rows, std::string_view key) {
  const auto found = std::ranges::find_if(rows, [key](const TableRow& row) {
    return std::ranges::any_of(row.keys, [key](const std::string& known) { return sameName(known, key); });
  });
  return found == rows.end() ? nullptr : &*found;
}

} // namespace

const TableRow* findHabit(std::string_view key) {
  static const std::vector<TableRow> rows = rowsUnder("Habit");
  return findIn(rows, key);
}

const TableRow* findNotation(std::string_view item) {
  static const std::vector<TableRow> rows = rowsUnder("Notation");
  return findIn(rows, item.substr(0, item.find_last_not_of("0123456789'") + 1));
}

} // namespace boreal
