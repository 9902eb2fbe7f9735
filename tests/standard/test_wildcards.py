"""FILENAME-MATCH, with bash as the judge."""

import os
import random
import subprocess

from process import Case

LETTERS = ["a", "b", "é", "€", "😀", "-", "]"]
PARTS = LETTERS + ["?", "?", "*", "[aé]", "[!é]", "[^a€]", "[à-€]", "[]a]", "[a-]",
                   "[[:alpha:]]", "\\?", "\\é"]


class Wildcards(Case):
    def test_random_patterns(self):
        chance = random.Random(1)
        pairs = [("".join(chance.choices(LETTERS, k=chance.randrange(4))),
                  "".join(chance.choices(PARTS, k=chance.randrange(4)))) for _ in range(4000)]
        pairs += [("[a", "[a"), ("é", "??"), ("?", "\\?"), ("a" * 200, "*a" * 3 + "b")]
        script = "".join(f"p='{pattern}'; case '{name}' in $p) echo -1;; *) echo 0;; esac\n"
                         for name, pattern in pairs)
        judged = subprocess.run(["bash"], input=script, capture_output=True, encoding="utf-8", check=True,
                                env=os.environ | {"LC_ALL": "C.UTF-8"}).stdout.split()
        found = self.output_of("".join(f's" {name}" s" {pattern}" filename-match .\n'
                                       for name, pattern in pairs)).split()
        self.assertGreater(judged.count("-1"), 300)
        self.assertEqual([pair for pair, a, b in zip(pairs, judged, found, strict=True) if a != b], [])

    def test_a_stray_byte_is_one_character(self):
        code = r'"\xE9" "?" filename-match .  "\xE9" "é" filename-match .'
        self.assertEqual(self.output_of(code), "-1 0 ")

    def test_an_unknown_class_is_refused(self):
        self.assertIn("[:alfa:]", self.run_boreal(typed='"a" "[[:alfa:]]" filename-match').stderr)
