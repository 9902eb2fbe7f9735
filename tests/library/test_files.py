"""The library as a whole: how its files are found, and what is known of their words before they load."""

import re

from case import ROOT, Case
from test_coverage import used_tokens

LIBRARY = ROOT / "words/library"
FILES = sorted(str(path.relative_to(LIBRARY)) for path in LIBRARY.rglob("*.fs"))

NEW_WORDS = """
ALSO INTERNALS  FORTH-WORDLIST NEWEST-IN CONSTANT old
: listing  "{}" REQUIRED  FORTH-WORDLIST NEWEST-IN
  BEGIN DUP old <> WHILE  DUP NAME>STRING TYPE CR  NAME>LINK  REPEAT BYE ;
listing
"""


class Finding(Case):
    def test_a_users_file_wins_but_not_for_the_library(self):
        self.write("vector.fs", ": vector 42 ;")
        code = 'require vector.fs  require text.fs  vector .  "a b" text-words v-length .'
        self.assertEqual(self.output(typed=code), "42 2 ")

    def test_a_file_gets_the_library_file_of_its_own_name(self):
        self.write("map.fs", "require map.fs  map map-length .")
        self.assertEqual(self.output("map.fs", "-e", "require map.fs"), "0 ")

    def test_the_sources_on_disk_find_each_other(self):
        for name in ("c.fs", "unix/socket.fs", "unix/pthread.fs", "text.fs"):
            code = f'"{name}" included? .  "vector.fs" included? .  "support/waiting.fs" included? .'
            with self.subTest(name):
                self.assertEqual(self.output(str(LIBRARY / name), "-e", code), "0 0 0 ")

    def test_forth_need_not_be_in_the_search_order(self):
        code = ': t  only "sort.fs" required  get-order . 2drop  forth ;  t  0 0 \' < sort'
        self.assertEqual(self.output(typed=code), "2 ")

    def test_a_file_that_fails_leaves_all_as_it_was_and_can_be_required_again(self):
        code = """: t  "test/ttester.fs" required ;  hex  unused 800 - allot
                  ' t catch 0<> .  base @ decimal .  order  -99999 allot  t  exact? ."""
        self.assertEqual(self.output(typed=code), f"-1 16 {self.output(typed='order')}-1 ")

    def test_a_file_is_loaded_once_and_included_knows(self):
        code = '"map.fs" included? .  require map.fs  here  require sort.fs  here = .  "map.fs" included? .'
        self.assertEqual(self.output(typed=code), "0 -1 -1 ")


class Help(Case):
    def test_help_and_locate_before_and_after_loading(self):
        said = "V-POP ( v -- x )\n  Take the last item out.\n"
        self.assertEqual(self.output(typed="help v-pop"), f"{said}  In the library: require vector.fs\n")
        self.assertIn(f"{said}  Defined at library/vector.fs:",
                      self.output(typed="require vector.fs help v-pop"))
        for word in ("v-insert", "seed", "push-order"):
            loaded = f"require vector.fs require random.fs require objects.fs locate {word}"
            self.assertEqual(self.output(typed=f"locate {word}"), self.output(typed=loaded))

    def test_a_name_that_several_files_have(self):
        self.assertRegex(self.output(typed="help class"), r"(?s)require mini-oof\.fs.*require objects\.fs")
        self.assertRegex(self.pipe("boreal", typed="class")[2], r"require mini-oof\.fs or .*objects\.fs")

    def test_apropos_names_the_file_and_lists_a_word_once(self):
        for code in ("apropos map-int@", "require map.fs apropos map-int@"):
            self.assertRegex(self.output(typed=code), r"(?s)\AMAP-INT@ [^@]*\[map\.fs\]\n\Z")
        self.assertIn("EACH-LINE", self.output(typed="apropos text.fs"))

    def test_see_shows_a_library_words_code_and_the_checker_lets_it_be(self):
        self.assertTrue(self.output(typed="require map.fs see map+!").startswith(": MAP+!"))
        self.assertEqual(self.output("--check", "-e", "require complex.fs  require map.fs"), "")

    def test_hints(self):
        for code, hint in {
            ": t each-line ;": "EACH-LINE is in the library: require text.fs",
            ": vectors ; vector": "did you mean vectors? VECTOR is in the library: require vector.fs",
            "require vector.fs : records ; record": "did you mean records?",
        }.items():
            self.assertIn(f"\n  {hint}\n", self.pipe("boreal", typed=code)[2])
        self.assertNotIn("library", self.pipe("boreal", typed=": t a ;")[2])


class EveryFile(Case):
    def setUp(self):
        super().setUp()
        page = self.output("-e", "ALSO INTERNALS .GLOSSARY BYE").replace("\\|", "|")
        self.described = {
            file: {name.upper() for name in re.findall(r"^\| `(?:` )?(\S+?)(?: `)?` ", rows, re.MULTILINE)}
            for file, rows in re.findall(r"^## `require (\S+)`\n(.*?)(?=^## |\Z)", page, re.M | re.S)
        }

    def test_the_words_that_are_described_are_those_that_load(self):
        """A public word stands in column 1 beneath its help, with its stack comment behind its name."""
        self.assertIn("V-PUSH", self.described["vector.fs"])
        everything = set().union(*self.described.values())
        for file in FILES:
            with self.subTest(file):
                loaded = set(self.output(typed=NEW_WORDS.format(file)).upper().split()) - {"OLD", "LISTING"}
                self.assertEqual(loaded - everything, set(), "not described")
                self.assertEqual(self.described.get(file, set()) - loaded, set(), "not defined")

    def test_the_checker_has_no_warning(self):
        """It passes over the built-in library, so this loads the sources."""
        for file in FILES:
            with self.subTest(file):
                self.assertEqual(self.output("--check", str(LIBRARY / file)), "")

    def test_every_word_is_used_by_a_test(self):
        self.assertEqual(set().union(*self.described.values()) - used_tokens(), set())
