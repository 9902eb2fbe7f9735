// The library's vector, map and sort do what the standard library's do, on random operations.

#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>
#include <rapidcheck.h>

#include <cstring>
#include <map>
#include <queue>
#include <random>

namespace boreal::test {
namespace {

using Cells = std::vector<Cell>;

class Dice {
public:
  Dice()
      : engine_(*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()))) {}
  Cell any() { return static_cast<Cell>(engine_()); }
  Cell below(Cell limit) { return static_cast<Cell>(engine_() % static_cast<UCell>(limit)); }

private:
  std::mt19937_64 engine_;
};

/// Runs a line, and takes the stack that it leaves, or else the code that it throws.
Cells outcome(TestMachine& machine, const std::string& line) {
  RC_LOG() << line << '\n';
  const Cell code = machine.run(line).code;
  const Cells stack = machine.stack();
  machine->stacks().clear();
  return code == 0 ? stack : Cells{code};
}

/// Checks a property in threaded code and in native code.
void checkAtBothLevels(std::string_view prelude, void (*property)(TestMachine&)) {
  TestMachine threaded(atLevel(0));
  TestMachine native(atLevel(2, true));
  REQUIRE(threaded.run(prelude).errors.empty());
  REQUIRE(native.run(prelude).errors.empty());
  CHECK(rc::check([&] { property(*rc::gen::arbitrary<bool>() ? native : threaded); }));
}

void vectorStep(TestMachine& machine, Dice& dice, Cells& model) {
  const Cells refused{-24};
  const Cell size = std::ssize(model);
  const Cell index = dice.below(size + 3) - 1;
  const bool inside = index >= 0 && index < size;
  const Cell x = dice.any();
  const auto expect = [&](const std::string& line, const Cells& result) {
    RC_ASSERT(outcome(machine, line) == result);
  };
  const Cells item = inside ? Cells{*(model.begin() + index)} : refused;
  switch (dice.below(9)) {
  case 0: return expect(format("{} v V@", index), item);
  case 1:
    if (inside)
      *(model.begin() + index) = x;
    return expect(format("{} {} v V!", x, index), inside ? Cells{} : refused);
  case 2:
    if (inside)
      model.erase(model.begin() + index);
    return expect(format("{} v V-REMOVE", index), item);
  case 3:
    if (inside || index == size)
      model.insert(model.begin() + index, x);
    return expect(format("{} {} v V-INSERT", x, index), inside || index == size ? Cells{} : refused);
  case 4:
    expect("v V-POP", model.empty() ? refused : Cells{model.back()});
    return model.resize(model.empty() ? 0 : model.size() - 1);
  case 5:
    model.resize(static_cast<std::size_t>(size / 2 + dice.below(size + 9)) % 200);
    return expect(format("{} v V-RESIZE", model.size()), {});
  default: model.push_back(x); return expect(format("{} v V-PUSH", x), {});
  }
}

void vectorAgrees(TestMachine& machine) {
  Dice dice;
  Cells model;
  machine.run("v V-FREE  VECTOR TO v");
  for (int steps = *rc::gen::inRange(0, 100); steps > 0; --steps) {
    vectorStep(machine, dice, model);
    RC_ASSERT(outcome(machine, "v ' NOOP V-EACH") == model);
  }
}

/// Only the low byte of an item is compared, so the rest shows whether equal items kept their order.
void sortAgrees(TestMachine& machine) {
  Dice dice;
  const Cell kinds = 1 + dice.below(255);
  Cells items(*rc::gen::inRange<std::size_t>(0, 400));
  std::string line = "v V-CLEAR";
  for (Cell& item : items) {
    item = (dice.below(1000) << 8) + dice.below(kinds);
    line += format(" {} v V-PUSH", item);
  }
  std::ranges::stable_sort(items, {}, [](Cell item) { return item & 255; });
  RC_ASSERT(outcome(machine, line + " v V-ITEMS ' low< SORT  v ' NOOP V-EACH") == items);
}

void queueAgrees(TestMachine& machine) {
  Dice dice;
  std::priority_queue<Cell> model;
  machine.run("v V-CLEAR");
  for (int steps = *rc::gen::inRange(0, 300); steps > 0 || !model.empty(); --steps) {
    if (model.empty() || (steps > 0 && dice.below(3) != 0)) {
      const Cell x = dice.below(100);
      model.push(x);
      RC_ASSERT(outcome(machine, format("{} v ' > PRIORITY-PUSH", x)).empty());
    } else {
      RC_ASSERT(outcome(machine, "v ' > PRIORITY-POP") == Cells{model.top()});
      model.pop();
    }
  }
}

/// std::map, with the order of the keys beside it.
struct MapModel {
  std::map<std::string, Cell> values;
  std::vector<std::string> order;

  Cell& operator[](const std::string& key) {
    if (!values.contains(key))
      order.push_back(key);
    return values[key];
  }

  /// Each value, and then its key's bytes and size.
  [[nodiscard]] Cells flattened() const {
    Cells cells;
    for (const std::string& key : order) {
      cells.push_back(values.at(key));
      cells.insert(cells.end(), key.begin(), key.end());
      cells.push_back(std::ssize(key));
    }
    return cells;
  }
};

/// Keys are zero but for one byte, so that they differ little and often come again.
std::string someKey(Dice& dice, Cell longest) {
  std::string key(static_cast<std::size_t>(dice.below(longest + 1)), '\0');
  if (!key.empty())
    *(key.begin() + dice.below(std::ssize(key))) = static_cast<char>(dice.below(2));
  return key;
}

/// The Forth that pushes a key and the map, and the start of the name of a word that takes them.
std::string phraseFor(const std::string& key, bool asInteger) {
  if (asInteger && key.size() == sizeof(Cell)) {
    Cell integer = 0;
    std::memcpy(&integer, key.data(), sizeof integer);
    return format("{} m MAP-INT", integer);
  }
  std::string literal;
  for (const char byte : key)
    literal += format("\\x{:02x}", static_cast<int>(byte));
  return format("\"{}\" m MAP", literal);
}

void mapStep(TestMachine& machine, Dice& dice, MapModel& model, const std::string& key) {
  const std::string phrase = phraseFor(key, dice.below(2) == 0);
  const Cell x = dice.below(10);
  const auto perform = [&](const std::string& line) { RC_ASSERT(outcome(machine, line).empty()); };
  const Cell choice = dice.below(50);
  if (choice < 10) {
    const Cells expected = model.values.contains(key) ? Cells{model[key], -1} : Cells{0};
    RC_ASSERT(outcome(machine, phrase + "@") == expected);
  } else if (choice < 20) {
    model[key] = x;
    perform(format("{} {}!", x, phrase));
  } else if (choice < 32) {
    model[key] += x;
    perform(format("{} {}+!", x, phrase));
  } else if (choice < 48) {
    model.values.erase(key);
    std::erase(model.order, key);
    perform(phrase + "-DELETE");
  } else if (choice == 48) {
    std::ranges::sort(model.order);
    perform("m MAP-SORT-KEYS");
  } else {
    std::ranges::stable_sort(model.order, {}, [&](const std::string& each) { return model.values.at(each); });
    perform("m ' < MAP-SORT-VALUES");
  }
}

void mapAgrees(TestMachine& machine) {
  Dice dice;
  MapModel model;
  const Cell longest = dice.below(30);
  machine.run(dice.below(2) == 0 ? "m MAP-CLEAR" : "m MAP-FREE  MAP TO m");
  for (int steps = *rc::gen::inRange(0, 500); steps > 0; --steps)
    mapStep(machine, dice, model, someKey(dice, longest));
  RC_ASSERT(outcome(machine, "m MAP-LENGTH") == Cells{std::ssize(model.values)});
  RC_ASSERT(outcome(machine, "m ' spell MAP-EACH") == model.flattened());
}

} // namespace

TEST_CASE("library: a vector agrees with std::vector") {
  checkAtBothLevels("REQUIRE vector.fs  VECTOR VALUE v", vectorAgrees);
}

TEST_CASE("library: SORT agrees with std::stable_sort") {
  checkAtBothLevels("REQUIRE vector.fs  REQUIRE sort.fs  VECTOR CONSTANT v  : low< 255 AND SWAP 255 AND > ;",
                    sortAgrees);
}

TEST_CASE("library: a priority queue agrees with std::priority_queue") {
  checkAtBothLevels("REQUIRE priority.fs  VECTOR CONSTANT v", queueAgrees);
}

TEST_CASE("library: a map agrees with std::map") {
  checkAtBothLevels("REQUIRE map.fs  MAP VALUE m  : spell {: key u :}  u 0 ?DO key I + C@ LOOP u ;",
                    mapAgrees);
}

} // namespace boreal::test
