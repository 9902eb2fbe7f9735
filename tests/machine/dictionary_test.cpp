// Names, wordlists and the hash table.

#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

struct EmptyDictionary {
  EmptyDictionary() { dictionary.order = {Dictionary::forth}; }

  Xt define(std::string_view name) {
    const Xt word = dictionary.add(name, WordKind::Constant, 0);
    dictionary.reveal(word);
    return word;
  }

  Memory memory{mebi};
  Dictionary dictionary{memory, 16 * mebi};
};

} // namespace

TEST_CASE_FIXTURE(EmptyDictionary, "a word is found only while it is revealed") {
  const Xt word = dictionary.add("x", WordKind::Constant, 0);
  CHECK(dictionary.find("x") == nullptr);
  dictionary.reveal(word);
  CHECK(dictionary.find("x") == word);
  dictionary.hide(word);
  CHECK(dictionary.find("x") == nullptr);
}

TEST_CASE_FIXTURE(EmptyDictionary, "names ignore ASCII case only, and keep their spelling") {
  const Xt word = define("Größe[");
  CHECK(dictionary.find("gRößE[") == word);
  CHECK(dictionary.find("GRÖßE[") == nullptr);
  CHECK(dictionary.find("Größe{") == nullptr);
  CHECK(dictionary.find("Größe") == nullptr);
  CHECK(std::string(word->name()) == "Größe[");
}

TEST_CASE_FIXTURE(EmptyDictionary, "a name has up to 255 bytes") {
  const std::string name(255, 'n');
  const Xt word = define(name);
  CHECK(dictionary.find(name) == word);
  CHECK_THROWS_AS(define(name + "n"), ForthError);
  CHECK(dictionary.find(name + "n") == nullptr);
}

TEST_CASE_FIXTURE(EmptyDictionary, "the search order decides before age") {
  const WordlistId table = dictionary.current = dictionary.addWordlist(true);
  const Xt inTable = define("x");
  dictionary.current = Dictionary::forth;
  const Xt inForth = define("x");
  CHECK(dictionary.find("x") == inForth);
  CHECK(dictionary.findIn("x", table) == inTable);
  dictionary.order.push_back(table);
  CHECK(dictionary.find("x") == inTable);
  CHECK(dictionary.find("X") == inForth);
}

TEST_CASE_FIXTURE(EmptyDictionary, "the newest word wins, also after the table has grown and shrunk") {
  constexpr int count = 20'000;
  std::vector<Xt> words;
  words.reserve(count);
  for (int i = 0; i < count; ++i)
    words.push_back(define(format("w{}", i % (count / 2))));
  const auto foundFrom = [&](int first) {
    int found = 0;
    for (int i = 0; i < count / 2; ++i)
      found += dictionary.find(format("W{}", i)) == words[first + i];
    return found;
  };
  CHECK(foundFrom(count / 2) == count / 2);
  dictionary.removeFrom(words[count / 2]);
  CHECK(foundFrom(0) == count / 2);
}

TEST_CASE_FIXTURE(EmptyDictionary, "removing words takes their tokens and later wordlists with them") {
  const Xt kept = define("kept");
  const Xt first = define("first");
  const Cell wid = Dictionary::widOf(dictionary.addWordlist());
  dictionary.removeFrom(first);
  CHECK(dictionary.checked(toCell(kept)) == kept);
  CHECK(dictionary.wordlist(Dictionary::forth).newest == kept);
  for (const Cell token : {toCell(first), toCell(kept) + 8, Cell{0}, Cell{-1}})
    CHECK(!dictionary.isLive(token));
  CHECK_THROWS_AS(static_cast<void>(dictionary.checkedWordlist(wid)), ForthError);
}

} // namespace boreal::test
