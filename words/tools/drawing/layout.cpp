#include "words/tools/drawing/layout.hpp"

#include "kernel/base/text.hpp"
#include "kernel/base/types.hpp"
#include "kernel/base/unicode.hpp"

namespace boreal {

std::size_t shownWidth(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Decoded character = decodeUtf8(text);
    const int columns = character.valid ? columnsOf(character.code) : 1;
    width = character.code == '\t' ? roundUp(width + 1, 8) : width + std::max(columns, 0);
    text.remove_prefix(character.length);
  }
  return width;
}

std::string wrapped(std::string start, std::string_view text, std::size_t indent, std::size_t columns) {
  std::string lines = std::move(start);
  std::size_t column = shownWidth(lines);
  for (bool first = true; !text.empty(); first = false) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (first ? column != 0 && column >= indent : column + 1 + shownWidth(word) >= columns) {
      lines += '\n';
      column = 0;
    }
    const std::size_t gap = column == 0 || first ? indent - column : 1;
    lines.append(gap, ' ').append(word);
    column += gap + shownWidth(word);
  }
  return lines + '\n';
}

std::string inColumns(const std::vector<std::string>& items, std::size_t columns, std::size_t mostRows) {
  std::size_t pitch = 2;
  for (const std::string& item : items)
    pitch = std::max(pitch, shownWidth(item) + 2);
  const std::size_t across = std::max<std::size_t>(columns / pitch, 1);
  const std::size_t shown = std::min(items.size(), across * mostRows);
  const std::size_t rows = (shown + across - 1) / across;
  std::string lines;
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t i = row; i < shown; i += rows)
      lines.append(items[i]).append(i + rows < shown ? pitch - shownWidth(items[i]) : 0, ' ');
    lines += '\n';
  }
  return shown < items.size() ? format("{}and {} more\n", lines, items.size() - shown) : lines;
}

} // namespace boreal
