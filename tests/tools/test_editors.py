"""What editors pass, send and can show."""

import json
import subprocess

from client import frame
from editing import Editing, span


def at(start, end, text):
    return {"range": {"start": {"line": 0, "character": start}, "end": {"line": 0, "character": end}},
            "text": text}


class Flags(Editing):
    def test_the_server_ends_with_the_editor(self):
        editor = self.enterContext(subprocess.Popen(["cat"], stdin=subprocess.PIPE))
        self.client = self.connect("--stdio", f"--clientProcessId={editor.pid}").start()
        self.assertEqual(self.edit("1 DROP"), [])
        editor.communicate()
        self.assertEqual(self.client.process.wait(), 1)

    def test_an_editor_that_cannot_be_seen_is_not_taken_for_dead(self):
        self.client = self.connect("--clientProcessId", "2147483647").start()
        self.assertEqual(self.edit("1 DROP"), [])

    def test_wrong_calls(self):
        for flags in ["--stdio"], ["--lsp", "--clientProcessId=x"], ["--lsp", "--pipe=p"]:
            run = self.boreal(*flags)
            self.assertEqual(run.returncode, 2)
            self.assertIn(flags[-1].partition("=")[0], run.stderr)


class Changes(Editing):
    def after(self, *changes):
        self.client.change(self.uri, 2, *changes)
        return [(item["message"].splitlines()[0], span(item)) for item in self.client.diagnostics(self.uri)]

    def test_half_a_surrogate_pair_counts_as_one_unit(self):
        self.edit("( ) nonesuch")
        for half, start in ("\ud83d", 5), ("\udc00\udc00", 7), ("\\ud83d", 13), ("😀", 15):
            self.assertEqual(self.after(at(2, 2, half)),
                             [("undefined word: nonesuch", (0, start, start + 8))])
        self.assertEqual(self.after(at(15, 23, "1")), [])

    def test_an_edit_may_cut_a_pair_in_two(self):
        self.edit("( 😀😀 ) nonesuch")
        self.assertEqual(self.after(at(3, 5, "x")), [("undefined word: nonesuch", (0, 8, 16))])

    def test_bytes_that_are_not_utf_8(self):
        self.edit("( ) nonesuch")
        message = {"jsonrpc": "2.0", "method": "textDocument/didChange",
                   "params": {"textDocument": {"uri": self.uri}, "contentChanges": [at(2, 2, "@@")]}}
        self.client.write(frame(json.dumps(message).encode().replace(b"@@", b"\xe9 \xed\xa0\xbd")))
        self.assertEqual(span(self.client.diagnostics(self.uri)[0]), (0, 7, 15))

    def test_after_a_change_that_cannot_be_read_no_text_is_guessed(self):
        self.edit("1 DROP")
        for change in {"text": 5}, at(0, 0, "nonesuch "):
            self.assertIn("could not be read", self.after(change)[0][0])
        self.assertEqual(self.after({"text": "x"}, at(1, 1, "y")), [("undefined word: xy", (0, 0, 2))])


class PlainEditor(Editing):
    def setUp(self):
        super().setUp()
        self.client = self.connect().start({"hover": {"contentFormat": ["plaintext", "markdown"]}})
        self.found = self.edit("""
            \\ Give n*n.
            : square ( n -- n*n )  DUP * ;
            5 CONSTANT five  fiv
            : t IF
            LOOP ;
        """)

    def test_hover_is_plain_text(self):
        contents = self.client.at("hover", self.uri, 1, 3)["contents"]
        self.assertEqual(contents["kind"], "plaintext")
        self.assertRegex(contents["value"], r"^square \( n -- n\*n \)\n\nGive n\*n\.[^`]*$")

    def test_the_outline_is_flat(self):
        first = self.client.ask("textDocument/documentSymbol", {"textDocument": {"uri": self.uri}})[0]
        self.assertEqual((set(first), first["location"]["uri"]), ({"name", "kind", "location"}, self.uri))

    def test_kinds_are_those_of_the_first_protocol(self):
        items = self.client.at("completion", self.uri, 2, 20)["items"]
        self.assertEqual([item["kind"] for item in items if item["label"] == "five"], [12])

    def test_related_places_stand_in_the_message(self):
        self.assertNotIn("relatedInformation", self.found[-1])
        self.assertIn("\nmain.fs:4: ", self.found[-1]["message"])
