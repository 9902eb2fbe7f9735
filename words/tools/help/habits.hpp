// What other languages write, and what Forth writes instead. The tables are those of docs/c-and-python.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace boreal {

struct TableRow {
  /// What is looked up: the code in the first column.
  std::vector<std::string> keys;
  /// The second column as plain text, and the tokens of its code: first those that stand alone.
  std::string text;
  std::vector<std::string> tokens;
};

/// These return null if no row has the key. Case is ignored.
const TableRow* findHabit(std::string_view key);
/// An item of a stack comment, with or without the digits and primes that tell it from its like.
const TableRow* findNotation(std::string_view item);

} // namespace boreal
