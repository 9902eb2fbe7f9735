// Text that is laid out in columns and carries its styles with it.
#pragma once

#include "kernel/base/text.hpp"

#include <utility>
#include <vector>

namespace boreal {

/// Lines without their ends.
using Picture = std::vector<std::string>;

/// A drawing is narrower than this, unless the window is wider.
inline constexpr std::size_t pictureWidth = 80;
/// Where the contents of a row begin, after its label.
inline constexpr std::size_t rowIndent = 11;
constexpr std::size_t rowWidthIn(std::size_t width) { return width - 1 - rowIndent; }
inline constexpr std::size_t rowWidth = rowWidthIn(pictureWidth);

/// A style is a control character in the text, until the Screen replaces it. Code is Forth within prose:
/// where there is no colour it stands between backquotes.
enum class Style : char { Changed = 1, Strong, Faint, Source, End, Code, EndCode };

std::string styled(Style style, std::string_view text);
inline std::string changedIf(bool changed, std::string_view text) {
  return changed ? styled(Style::Changed, text) : std::string(text);
}

/// Whatever comes from the user goes through here, so that it holds no control character or broken UTF-8.
std::string drawable(std::string_view text);
/// In columns.
std::size_t widthOf(std::string_view text);
std::string padded(std::string_view text, std::size_t width);
/// Plain text, cut with an ellipsis if it is too wide.
std::string clipped(std::string_view text, std::size_t width);
std::string repeated(std::string_view text, std::size_t count);

std::vector<std::string_view> split(std::string_view text, char separator);
/// With one space between tokens and none at the ends.
std::string squeezed(std::string_view text);
/// "1 cell", "2 cells".
std::string counted(std::size_t count, std::string_view noun);
/// Breaks text at spaces into lines, which start with the first or the later margin.
Picture fill(std::string_view text, std::size_t width, std::string_view first, std::string_view later);

/// The lines, each with its end.
std::string textOf(const Picture& picture);

/// Adds lines under a label. A star marks a row that has changed.
void addRow(Picture& picture, std::string_view label, bool changed, const Picture& lines);

} // namespace boreal
