"""The errors and warnings that the language server gives."""

from editing import Editing, span

# Each text, with the token and a part of the message of each diagnostic.
TEXTS: list[tuple[str, list[tuple[str, str]]]] = [
    (": a dupp * ;\n: b a swpa ;\nb nonesuch", [("dupp", "did you mean DUP"), ("swpa", "SWAP")]),
    (": a one two ;\nthree\nfour", [("one", ""), ("two", ""), ("three", ""), ("four", "undefined word")]),
    (": a ( n -- n ) dup ;\n: b ( n -- ) drop drop ;", [("a", "comment says"), ("b", "comment says")]),
    (": a ( n -- n ) oops dup dup ;\n: b ( n -- n ) a ;", [("oops", "")]),
    (": a IF 1 ;\n: b a oops ;", [(";", "THEN is missing"), ("oops", "")]),
    (": a iff 1 ELSE 2 THEN ;\n: b a ;", [("iff", "")]),
    (": a 1 THEN 2 ;\n: b a oops ;", [("THEN", ""), ("oops", "")]),
    (": a 1\n: b 2 ;\n: c a b oops ;", [("b", "undefined word"), ("oops", "")]),
    (": a wehn 1 do 2 ;\n  3 do 4 ; 5 ;\n  ;\n: b a oops ;", [("wehn", ""), ("oops", "")]),
    (": a 1 ;\n: b IF", [("IF", "unclosed if")]),
    (": a [ oops ] 1 ; a", [("oops", "")]),
    (': a .." some text" ;', [('.."', "")]),
    ("10 arary cells-of\n: a cells-of oops ;", [("arary", ""), ("oops", "")]),
    ("oops : a\n 1 ;\na DROP", [("oops", "")]),
    ("' oops", [("oops", "")]),
    ("1 0 /\nDROP\n>R", [("/", "division by zero"), ("DROP", "underflow"), (">R", "compile-only")]),
    ("0 [IF]\n1", [("[IF]", "unclosed")]),
    ("INCLUDE missing.fs", [("missing.fs", "cannot open")]),
    ("1 . CR .( text) 100000 MS QUIT\nBYE\noops", [("oops", "")]),
    ("T{ 1 2 + -> 3 }T\nT{ oops -> }T", [("oops", "")]),
    ("REQUIRE text.fs\n: a ( c-addr u -- n ) >integer IF THEN ;\n: b ( v -- ) [: ;] v-each ;",
     [("IF", "different depths"), ("v-each", "each turn of V-EACH")]),
    (": array CREATE CELLS ALLOT DOES> + ;\n3 array row\n: f 0 row ;", []),
]


class Diagnostics(Editing):
    def test_one_mistake_gives_one_message(self):
        for text, expected in TEXTS:
            with self.subTest(text):
                found = self.edit(text)
                tokens = [text.split("\n")[line][start:end] for line, start, end in map(span, found)]
                self.assertEqual(tokens, [token for token, _ in expected], found)
                for diagnostic, (_, message) in zip(found, expected):
                    self.assertIn(message, diagnostic["message"])

    def test_errors_and_warnings_have_their_severity(self):
        found = self.edit(": a ( -- ) 1 ;\noops")
        self.assertEqual([(item["severity"], item.get("code")) for item in found], [(2, None), (1, -13)])

    def test_what_the_checker_knows_and_what_it_cannot_check(self):
        text = ": a digit? ;\n: b ( -- ) 1 (bye) ;\n: c ( c-addr u -- ) evaluate ;"
        self.assertEqual(self.edit(text), [])
        self.assertIn("`( x -- x true | false )`", self.hover(0, 2))
        self.assertIn("never returns", self.hover(1, 2))
        self.assertIn("cannot check c: the effect of EVALUATE is not known", self.hover(2, 2))
        self.client = self.connect("--check=all").start()
        self.assertEqual([span(item) for item in self.edit(text)], [(2, 20, 28)])

    def test_positions_count_utf16_units(self):
        for end in "\n", "\r\n", "\r":
            self.client.open(self.uri, f"\ufeff( é€😀 ) größe{end}: 😀 ( ü ) n😀 ;")
            self.assertEqual([span(item) for item in self.client.diagnostics(self.uri)],
                             [(0, 10, 15), (1, 11, 14)])

    def test_the_buffer_counts_and_not_the_file(self):
        self.write("main.fs", "oops")
        self.assertEqual(self.edit("\\ 😀\n: 😀 ( -- ) ;"), [])
        point = {"line": 1, "character": 12}
        self.client.change(self.uri, 2, {"range": {"start": point, "end": point}, "text": "\n1 "})
        self.assertEqual([span(item) for item in self.client.diagnostics(self.uri)], [(1, 2, 4)])
        self.client.change(self.uri, 3, {"text": "x y"},
                           {"range": {"start": {"line": 0, "character": 0}, "end": point}, "text": "1 z"})
        self.assertEqual([span(item) for item in self.client.diagnostics(self.uri)], [(0, 2, 3)])
        self.client.notify("textDocument/didClose", {"textDocument": {"uri": self.uri}})
        self.assertEqual(self.client.diagnostics(self.uri), [])

    def test_a_buffer_need_not_be_a_file(self):
        self.client.open("untitled:1", ": a ;\na oops")
        self.assertEqual([span(item) for item in self.client.diagnostics("untitled:1")], [(1, 2, 6)])
        self.assertEqual(self.client.at("definition", "untitled:1", 1, 0)[0]["uri"], "untitled:1")

    def test_an_error_in_an_included_file_shows_where_that_is_included(self):
        self.write("sub dir/é.fs", ": a oops ;\n: b oops ;")
        self.write("sub dir/main.fs", "")
        [found] = self.edit("\\ first\nREQUIRE é.fs\n: c a b ;", "sub dir/main.fs")
        self.assertEqual(span(found), (1, 8, 12))
        self.assertIn("é.fs:1:5: undefined word: oops", found["message"])
        place = found["relatedInformation"][0]["location"]
        self.assertEqual((place["uri"], span(place)), (self.uri_of("sub dir/é.fs"), (0, 4, 8)))

    def test_an_error_that_the_program_catches_is_none(self):
        self.write("bad.fs", "oops")
        self.assertEqual(self.edit('"bad.fs" \' INCLUDED CATCH -13 <> THROW 2DROP'), [])

    def test_an_error_at_run_time_has_its_backtrace(self):
        [found] = self.edit(": a 0 / ;\n1 a")
        self.assertEqual([(item["message"], span(item["location"])) for item in found["relatedInformation"]],
                         [("in a", (0, 6, 7))])

    def test_a_file_is_checked_again_when_one_that_it_includes_changes(self):
        self.write("lib.fs", "")
        self.assertEqual(len(self.edit("REQUIRE lib.fs\nhelper")), 1)
        self.edit(": helper ;", "lib.fs")
        self.assertEqual(self.client.diagnostics(self.uri), [])
        self.client.notify("textDocument/didClose", {"textDocument": {"uri": self.uri_of("lib.fs")}})
        self.assertEqual(len(self.client.diagnostics(self.uri)), 1)
        self.write("lib.fs", ": helper ;")
        self.client.notify("workspace/didChangeWatchedFiles", {"changes": []})
        self.assertEqual(self.client.diagnostics(self.uri), [])

    def test_the_flags_of_the_server_apply(self):
        self.write("far/lib.fs", ": helper ;")
        self.client = self.connect("-I", "far").start()
        self.write("src/main.fs", "")
        self.assertEqual(self.edit("REQUIRE lib.fs helper", "src/main.fs"), [])

    def test_a_message_may_quote_bytes_that_are_not_utf8(self):
        [found] = self.edit('"a\\xFFb" 5 FAIL')
        self.assertRegex(found["message"], "^a.+b")
