#include "words/tools/drawing/picture.hpp"

#include "kernel/base/unicode.hpp"

namespace boreal {
namespace {

/// A style takes no room, but its backquotes may.
std::size_t columnsOf(const Decoded& character) {
  if (character.code < ' ')
    return character.code >= static_cast<char32_t>(Style::Code) ? 1 : 0;
  return static_cast<std::size_t>(std::max(boreal::columnsOf(character.code), 0));
}

/// The words of a text. A frame such as [ifx 4, 9] counts as one.
std::vector<std::string> unbreakableParts(std::string_view text) {
  std::vector<std::string> parts;
  for (const std::string_view word : split(text, ' ')) {
    if (word.empty())
      continue;
    const bool inFrame = !parts.empty() && parts.back().starts_with('[') &&
                         parts.back().find(']') == std::string::npos && word[0] >= '0' && word[0] <= '9';
    if (inFrame)
      parts.back().append(" ").append(word);
    else
      parts.emplace_back(word);
  }
  return parts;
}

} // namespace

std::string styled(Style style, std::string_view text) {
  if (text.empty())
    return {};
  return format("{}{}{}", static_cast<char>(style), text,
                static_cast<char>(style == Style::Code ? Style::EndCode : Style::End));
}

std::string drawable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const Decoded character = decodeUtf8(text);
    const bool shows = character.valid && boreal::columnsOf(character.code) >= 0;
    result += isBlank(text.front()) ? " " : shows ? text.substr(0, character.length) : "?";
    text.remove_prefix(character.length);
  }
  return result;
}

std::size_t widthOf(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Decoded character = decodeUtf8(text);
    width += columnsOf(character);
    text.remove_prefix(character.length);
  }
  return width;
}

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text).append(width - std::min(width, widthOf(text)), ' ');
}

std::string clipped(std::string_view text, std::size_t width) {
  if (widthOf(text) <= width)
    return std::string(text);
  std::size_t length = 0;
  for (std::size_t used = 0;;) {
    const Decoded character = decodeUtf8(text.substr(length));
    used += columnsOf(character);
    if (used >= width)
      break;
    length += character.length;
  }
  return format("{}…", text.substr(0, length));
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  while (count-- > 0)
    result += text;
  return result;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    parts.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
  }
  return parts;
}

std::string squeezed(std::string_view text) {
  std::string result;
  for (const char c : text)
    if (!isBlank(c) || !(result.empty() || result.back() == ' '))
      result += isBlank(c) ? ' ' : c;
  if (result.ends_with(' '))
    result.pop_back();
  return result;
}

std::string counted(std::size_t count, std::string_view noun) {
  return format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Picture fill(std::string_view text, std::size_t width, std::string_view first, std::string_view later) {
  Picture lines;
  for (const std::string& word : unbreakableParts(text)) {
    if (lines.empty() || widthOf(lines.back()) + 1 + widthOf(word) > width)
      lines.emplace_back(lines.empty() ? first : later);
    else
      lines.back() += ' ';
    lines.back() += word;
  }
  return lines;
}

std::string textOf(const Picture& picture) {
  std::string text;
  for (const std::string& line : picture)
    text += line + '\n';
  return text;
}

void addRow(Picture& picture, std::string_view label, bool changed, const Picture& lines) {
  std::string margin = changed ? styled(Style::Changed, format("* {}", label)) : format("  {}", label);
  for (const std::string& line : lines)
    picture.push_back(padded(std::exchange(margin, {}), rowIndent) + line);
}

} // namespace boreal
