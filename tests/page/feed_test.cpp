// What the page is told, and its line editor.

#include "frontends/web/feed/key_editor.hpp"
#include "frontends/web/feed/page.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

namespace boreal::test {
namespace {

/// A machine with a page.
struct Watched {
  explicit Watched(int level = 0) : machine(atLevel(level)) {
    attachPage(*machine, nullptr,
               [this](std::string_view text) { events.push_back(nlohmann::json::parse(text)); });
  }

  /// The titles of the steps.
  std::string run(std::string_view text) {
    events.clear();
    CHECK(machine.run(text).output == "");
    std::string titles;
    for (const nlohmann::json& event : events)
      titles += (titles.empty() ? "" : " ") + event.value("title", event["type"].get<std::string>());
    return titles;
  }

  std::vector<nlohmann::json> events;
  TestMachine machine;
};

TEST_CASE("the page follows each token of a typed line, up to the linking") {
  Watched page;
  REQUIRE(page.run(": w if dup then ;") == ": if dup then ; copying relocating linked ;");
  CHECK(page.events[1]["view"]["definition"]["slots"][0]["kind"] == "hole");
  CHECK(page.events[1]["view"]["definition"]["frames"]["top"][1] == "[if 0]");
  const nlohmann::json& filled = page.events[3]["view"]["definition"]["slots"];
  CHECK(filled[0]["target"] == 3);
  CHECK(filled[0]["changed"] == true);
  CHECK(filled[2]["changed"] == false);
  CHECK(page.events[5]["view"]["cells"][2]["kind"] == "relative");
  const nlohmann::json& cells = page.events[6]["view"]["cells"];
  CHECK(cells[2]["text"] == cells[4]["address"]);
  CHECK(page.events[7]["view"]["memp"]["changed"] == true);
}

TEST_CASE("the page goes into evaluated text only under EXPLAIN, and EXPLAINING stays off") {
  Watched page;
  CHECK(page.run("\": w ;\" evaluate") == "\": evaluate");
  CHECK(page.run("explaining @") == "explaining @");
  CHECK(page.machine.stack() == std::vector<Cell>{0});
  CHECK(page.run("\"7\" explain evaluate") == "\"7\" 7 evaluate");
}

TEST_CASE("the page gets at most 1000 steps of a line, and text that is not UTF-8") {
  Watched page;
  std::string line;
  for (int i = 0; i < 600; ++i)
    line += "1 drop ";
  page.run(line);
  CHECK(page.events.size() == 1000);
  CHECK(page.events.back()["cut"] == true);
  CHECK(page.run("1 \xFF") == "1 error");
  CHECK(page.events.back()["message"] == "undefined word: \uFFFD");
}

TEST_CASE("the catalogue has the boot files, and says which lessons cannot run") {
  const Watched page;
  const nlohmann::json& catalogue = page.events.at(0);
  CHECK(catalogue["boot"]["control/conditionals.fs"].get<std::string>().find(": IF ") != std::string::npos);
  std::string lacking;
  for (const nlohmann::json& track : catalogue["tracks"])
    for (const nlohmann::json& lesson : track["lessons"])
      if (!lesson.value("lack", "").empty() && !lesson.value("reading", "").empty())
        lacking += lesson["name"].get<std::string>() + ' ';
  CHECK(lacking == "shipping c ");
}

class TypedKeys : public Console {
public:
  TypedKeys(const Files& files, std::string_view keys) : Console(files), keys_(keys) {}

  int peek(int /*milliseconds*/) override {
    return keys_.empty() ? -1 : static_cast<unsigned char>(keys_[0]);
  }

private:
  void skipKey() override { keys_.remove_prefix(1); }

  std::string_view keys_;
};

TEST_CASE("the page's editor has a cursor, history and completion") {
  TestMachine machine;
  const auto editor = makeKeyEditor(*machine);
  editor->remember("1 2 +");
  editor->remember("words");
  const auto typed = [&](std::string_view keys) {
    machine->setConsole(std::make_unique<TypedKeys>(machine->files, keys));
    return editor->read();
  };
  CHECK(typed("aéc\x1B[D\x7F"
              "b\x1B[Hx\x1B[3~\x05!\r")
            .text == "xbc!");
  CHECK(typed("one two three\x17\x1B[1;5D\x0Bsix\r").text == "one six");
  CHECK(typed("\x1B[A\x1B[A\x1B[A .\r").text == "1 2 + .");
  CHECK(typed("kept\x1B[A\x1B[B\x1B[B\r").text == "kept");
  CHECK(typed("1 \x1B[5~\r").text == "1 2 +");
  CHECK(typed("\t5 explaini\t\r").text == "  5 explaining ");
  CHECK(typed("\x04").ending == TypedLine::Ending::EndOfInput);
}

} // namespace
} // namespace boreal::test
