// Fitting text to a window.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace boreal {

/// The columns that a terminal gives a line of UTF-8 that starts in the first one.
std::size_t shownWidth(std::string_view text);

/// Goes on from the start of a line with the words of a text, breaking before the last column, and ends it.
/// The text begins at the indent on every line.
std::string wrapped(std::string start, std::string_view text, std::size_t indent, std::size_t columns);

/// Lines that are read downwards. Items for which there are not enough rows are only counted.
std::string inColumns(const std::vector<std::string>& items, std::size_t columns, std::size_t mostRows);

} // namespace boreal
