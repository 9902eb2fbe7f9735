"""Source files as people save them, and text as they paste it."""

import gzip

from running import BOREAL, Case

SOURCE = """\\ A comment: größe 😀
( one that
  spans lines ) : greet ." é 😀 " ;
0 [IF]
  skipped
[THEN]
: sum {: a
  b :} a b + ;
greet 1 2 sum . SOURCELINE# . S" x" TYPE
: to-end 0 PARSE NIP . ; to-end abc
"""
OUTPUT = "é 😀 3 9 x3 "


def variants(text):
    for ending_name, ending in {"LF": "\n", "CRLF": "\r\n", "CR": "\r"}.items():
        lines = text.replace("\n", ending)
        for end_name, whole in {"": lines, "no last newline": lines.rstrip(), "Ctrl-Z": lines + "\x1a",
                                "Ctrl-Z on the last line": lines.rstrip() + "\x1a"}.items():
            yield f"{ending_name} {end_name}", whole.encode()
            for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
                yield f"{ending_name} {end_name} {encoding} with a mark", ("\ufeff" + whole).encode(encoding)


class Saved(Case):
    def test_encodings_and_line_ends_change_no_result(self):
        for name, data in variants(SOURCE):
            with self.subTest(name):
                self.write("a.fs", data)
                self.assertEqual(self.boreal("a.fs"), (0, OUTPUT, ""))

    def test_nor_do_they_in_a_pipe(self):
        for name, data in variants('1 .\n." é" SOURCELINE# .\n'):
            with self.subTest(name):
                self.assertEqual(self.boreal(typed=data), (0, "1 é2 ", ""))

    def test_nor_do_they_change_a_message(self):
        source = ": f ( é )\n  @ ;\n0 f\n"
        expected = self.report(source)
        self.assertIn("--check-memory", expected[3])
        self.assertEqual(expected[4:], ["a.fs:2:3: note: in f", "    @ ;", "    ^"])
        for name, data in variants(source):
            with self.subTest(name):
                self.assertEqual(self.report(data), expected)

    def test_tabs_form_feeds_and_long_lines(self):
        for source in (':\tf\t(\ta\t)\t."\t3 "\t;\t\\\tc\nf', "\f\n1\f2 +\v.\n\f", "1 DROP " * 140000 + "3 .",
                       "\\ " + "x" * 1000000 + "\n3 .", "\ufeff#!/usr/bin/env boreal\r\n3 ."):
            with self.subTest(source[:30]):
                self.write("a.fs", source)
                self.assertEqual(self.boreal("a.fs"), (0, "3 ", ""))

    def test_spaces_and_accents_in_a_path(self):
        self.write("Mes Données/main é.fs", 'S" à côté.fs" INCLUDED')
        self.write("Mes Données/à côté.fs", "3 . zzz")
        run = self.boreal("Mes Données/main é.fs")
        self.assertEqual(run.output, "3 ")
        self.assertTrue(run.errors.startswith("Mes Données/à côté.fs:1:5: error"), run.errors)

    def test_latin_1_passes_through(self):
        self.write("a.fs", b'\\ gr\xf6\xdfe\n( \xff\xa0 ) : f ." \xe9\xa0\xff" ; f S" \xe4" TYPE')
        self.assertEqual(self.boreal("a.fs"), (0, r"\xe9\xa0\xff\xe4", ""))


class Pasted(Case):
    def test_the_character_is_named(self):
        cases: tuple[tuple[str | bytes, str], ...] = (
            ("1\u00a02 + .", "a no-break space (U+00A0)"),
            (b"1\xa02 + .", "a no-break space (byte $A0)"),
            (": f\u00a0DUP * ; 3 f", "a no-break space (U+00A0)"),
            ("DUP\u200b", "a zero-width character (U+200B)"),
            (".\u201d hello\u201d", "a curly quote (U+201D)"),
            (b".\x94 hello\x94", "a curly quote (byte $94)"),
            (': f ." hello\u201d ;', "a curly quote (U+201D)"),
            ("\u2019 DUP", "a curly quote (U+2019)"),
            ("3 1 \u2013 .", "a typographic dash (U+2013)"),
            ("\u22125 .", "the minus sign (U+2212)"),
            ("\x1b[31m1 .\x1b[0m", "a terminal's colour code"),
        )
        for source, cause in cases:
            with self.subTest(source):
                self.assertIn(cause, "\n".join(self.report(source)))

    def test_a_file_that_is_no_source_is_refused_before_it_runs(self):
        with open(BOREAL, "rb") as program:
            executable = program.read(4096)
        for data, cause in ((executable, "a binary file"),
                            (gzip.compress(SOURCE.encode(), mtime=0), "a binary file"),
                            (SOURCE.encode("utf-16-le"), "UTF-16 text without a byte-order mark"),
                            (SOURCE.encode("utf-32"), "UTF-32 text"),
                            (b"{\\rtf1\\ansi 1 .}", "a rich text document")):
            with self.subTest(cause):
                self.assertIn(f"cannot include a.fs: it looks like {cause}", self.report(data)[0])
