"""Hover, completion, definitions, references and the outline."""

import os
import subprocess
from pathlib import Path
from urllib.parse import unquote, urlparse

from editing import Editing, span
from project import BOREAL

LIBRARY = """
    \\ Multiply n by itself.
    : größe² ( n -- n*n )  DUP * ;
"""

MAIN = """
    REQUIRE lib.fs  REQUIRE random.fs
    : array ( n "name" -- )  CREATE CELLS ALLOT  DOES> ( i -- a-addr ) SWAP CELLS + ;
    10 array scores
    : pair: PARSE-NAME "-left" S+ NEXTNAME VARIABLE ;
    pair: hand
    : total {: start count :}
      start größe² count scores @ +  hand-left @ + ;
    ' total DROP  6 RANDOM DROP
    : total  1 2 total  [CHAR] I DROP ;
    5 CONSTANT five  \\ about total
"""


class Navigation(Editing):
    def setUp(self):
        super().setUp()
        self.write("lib.fs", LIBRARY)
        self.assertEqual(self.edit(MAIN), [])

    def definition(self, line, character):
        [place] = self.client.at("definition", self.uri, line, character)
        return place["uri"], span(place)

    def references(self, uri, line, character, declaration=False):
        found = self.client.at("references", uri, line, character,
                               context={"includeDeclaration": declaration})
        return [(Path(place["uri"]).name, *span(place)) for place in found]

    def completions(self, line, character):
        found = self.client.at("completion", self.uri, line, character)
        return {item["label"]: item for item in found["items"]}

    def test_hover(self):
        self.assertEqual(self.hover(6, 13), "```forth\ngröße² ( n -- n*n )\n```\n\nMultiply n by itself.\n\n"
                                            "Inferred effect: `( x -- x )`")
        self.assertIn("scores ( i -- a-addr )", self.hover(6, 21))
        self.assertIn("`( x x -- x )`", self.hover(7, 2))
        self.assertIn("Word set: core.", self.hover(7, 8))
        self.assertIn("Its value is 5.", self.hover(9, 11))
        self.assertIn("A local.", self.hover(6, 2))
        self.assertIsNone(self.client.at("hover", self.uri, 2, 0))
        self.assertIsNone(self.client.at("hover", self.uri, 900, 900))

    def test_definitions(self):
        self.assertEqual(self.definition(6, 8), (self.uri_of("lib.fs"), (1, 2, 8)))
        self.assertEqual(self.definition(0, 9)[0], self.uri_of("lib.fs"))
        self.assertEqual(self.definition(6, 21), (self.uri, (2, 9, 15)))
        self.assertEqual(self.definition(6, 35), (self.uri, (4, 6, 10)))
        self.assertEqual(self.definition(6, 15), (self.uri, (5, 17, 22)))
        self.assertEqual(self.definition(8, 13), (self.uri, (5, 2, 7)))
        self.assertEqual(self.definition(9, 26), (self.uri, (8, 2, 7)))
        self.assertEqual(self.client.at("definition", self.uri, 7, 8), [])

    def test_built_in_files_can_be_opened(self):
        for line, character, name in (7, 16, "RANDOM"), (8, 21, "[CHAR]"):
            uri, (number, start, end) = self.definition(line, character)
            path = Path(unquote(urlparse(uri).path))
            self.assertTrue(path.is_relative_to(self.cache))
            self.assertEqual(path.read_text().split("\n")[number][start:end], name)
            self.client.open(uri, path.read_text())
            self.assertEqual(self.client.diagnostics(uri), [])
            self.assertIn(name, self.client.at("hover", uri, number, start)["contents"]["value"])

    def test_references_follow_the_meaning_and_not_the_spelling(self):
        self.assertEqual(self.references(self.uri, 5, 2), [("main.fs", 7, 2, 7), ("main.fs", 8, 13, 18)])
        self.assertEqual(self.references(self.uri, 8, 2, True), [("main.fs", 8, 2, 7)])
        self.assertEqual(self.references(self.uri, 5, 11), [("main.fs", 6, 2, 7)])

    def test_references_come_from_all_open_files(self):
        self.edit(LIBRARY, "lib.fs")
        self.edit("REQUIRE lib.fs 2 größe² DROP", "other.fs")
        self.assertEqual(self.references(self.uri_of("lib.fs"), 1, 2),
                         [("main.fs", 6, 8, 14), ("other.fs", 0, 17, 23)])

    def test_completion(self):
        item = self.completions(6, 38)["hand-left"]
        self.assertEqual((item["textEdit"]["newText"], span(item["textEdit"])), ("hand-left", (6, 33, 38)))
        found = self.completions(6, 17)
        self.assertLessEqual({"count", "CONSTANT"}, set(found))
        self.assertEqual(found["CONSTANT"]["textEdit"]["newText"], "constant")
        self.assertNotIn("DUP", found)
        everything = self.completions(9, 0)
        self.assertLessEqual({"DUP", "scores", "größe²", "RANDOM"}, set(everything))
        self.assertFalse({"start", "POSITION"} & set(everything))

    def test_library_words_are_known_before_they_are_loaded(self):
        self.edit("v-push")
        self.assertIn("require vector.fs", self.completions(0, 4)["V-PUSH"]["documentation"])
        self.assertRegex(self.definition(0, 0)[0], "/library/vector.fs$")

    def test_outline(self):
        found = self.client.ask("textDocument/documentSymbol", {"textDocument": {"uri": self.uri}})
        self.assertEqual([(item["name"], item["kind"]) for item in found],
                         [("array", 12), ("scores", 13), ("pair:", 12), ("hand-left", 13), ("total", 12),
                          ("total", 12), ("five", 14)])
        self.assertEqual(found[4]["range"], {"start": {"line": 5, "character": 0},
                                             "end": {"line": 6, "character": 48}})

    def test_a_broken_definition_is_still_a_word(self):
        self.edit(": a ( n -- ) IF ;\n: b a ;")
        self.assertEqual(self.definition(1, 4), (self.uri, (0, 2, 3)))
        self.assertIn("a ( n -- )", self.hover(1, 4))
        found = self.client.ask("textDocument/documentSymbol", {"textDocument": {"uri": self.uri}})
        self.assertEqual([item["name"] for item in found], ["a", "b"])


class Headers(Editing):
    MAIN = """
        REQUIRE c.fs  HEADER: own.h
        CREATE p c:/point ALLOT
        : main ( -- n )  p c:point.x@ c:Zebra + c:zebra + ;
    """

    def setUp(self):
        super().setUp()
        self.write("own.h", "enum { Zebra = 1, zebra, zebu };  struct point { int x, height; };")

    def test_without_a_cache_the_names_are_taken_on_trust(self):
        self.assertEqual([each for each in self.edit(self.MAIN) if each["severity"] < 3], [])
        self.assertEqual(list(Path(self.cache).rglob("*.header")), [])

    def test_with_it_they_are_known(self):
        environment = {**os.environ, "XDG_CACHE_HOME": self.cache}
        subprocess.run([BOREAL, "./" + self.write("main.fs", self.MAIN).name, "-e", "bye"], cwd=self.folder,
                       env=environment, check=True, timeout=120)
        [problem] = self.edit(self.MAIN + "    c:zebr")
        self.assertIn("did you mean c:zebra?", problem["message"])
        self.assertIn("Zebra = 1", self.hover(2, 32))
        self.assertIn("zebra = 2", self.hover(2, 42))
        for line, character, name in (2, 44, "c:zebu"), (2, 27, "c:point.height@"):
            found = self.client.at("completion", self.uri, line, character)
            self.assertIn(name, [item["label"] for item in found["items"]])
