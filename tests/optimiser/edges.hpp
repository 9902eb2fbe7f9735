// The numbers at which a field of an instruction ends, and a way to put them into Forth.
#pragma once

#include "kernel/base/text.hpp"
#include "kernel/base/types.hpp"

#include <random>
#include <span>
#include <vector>

namespace boreal::test {

/// Each end of 8, 12, 16, 32 and 64 bits, signed and unsigned, and its negation, with their neighbours.
inline const std::vector<Cell>& edges() {
  static const std::vector<Cell> all = [] {
    std::vector<Cell> made{-2, -1, 0, 1, 2, 3, 63, 64, 65, INT64_MAX, INT64_MIN, INT64_MIN + 1};
    for (const int bits : {7, 8, 11, 12, 15, 16, 31, 32})
      for (const Cell end : {Cell{1} << bits, -(Cell{1} << bits)})
        made.insert(made.end(), {end - 1, end, end + 1});
    return made;
  }();
  return all;
}

/// The text with the first number in place of each "<x>", and the second in place of each "<y>".
inline std::string withNumbers(std::string_view text, Cell x, Cell y) {
  std::string result(text);
  for (const auto& [mark, number] : {std::pair{"<x>", x}, {"<y>", y}})
    for (std::size_t place = 0; (place = result.find(mark, place)) != std::string::npos;)
      result.replace(place, 3, std::to_string(number));
  return result;
}

/// The parts of a text between bars.
inline std::vector<std::string_view> choicesIn(std::string_view text) {
  std::vector<std::string_view> choices;
  for (; !text.empty(); text.remove_prefix(std::min(choices.back().size() + 1, text.size())))
    choices.push_back(text.substr(0, text.find('|')));
  return choices;
}

/// Random choices that are the same with every C++ library.
class Chance {
public:
  explicit Chance(std::uint64_t seed) : random_(seed) {}

  Cell cell() { return static_cast<Cell>(random_()); }
  int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
  template <class Items>
  auto among(const Items& items) {
    return std::data(items)[below(std::size(items))];
  }
  std::string_view choice(std::string_view text) { return among(choicesIn(text)); }
  /// Mostly one of edges(), and else next to any power of two.
  Cell edge() {
    if (below(4) != 0)
      return among(edges());
    const UCell power = UCell{1} << below(64);
    const UCell near = power + static_cast<UCell>(below(3) - 1);
    return static_cast<Cell>(below(2) == 0 ? near : -near);
  }

private:
  std::mt19937_64 random_;
};

} // namespace boreal::test
