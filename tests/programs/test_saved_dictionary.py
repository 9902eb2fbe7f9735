"""The dictionary that the build saved is the one that the boot files make."""

import re
from pathlib import Path

from running import Case

TESTS = Path(__file__).resolve().parents[1]
BOOT = str(TESTS.parent / "boot")
EVERY_WORD = """
    : show ( nt -- true )  DUP NAME>STRING TYPE CR  XT-SEE TRUE ;
    ' show FORTH-WORDLIST TRAVERSE-WORDLIST  ALSO INTERNALS  ' show INTERNALS-WORDLIST TRAVERSE-WORDLIST
    HERE . MEMP . ORDER
"""


class SavedDictionary(Case):
    def test_the_same_words_and_the_same_see(self):
        saved, compiled = self.boreal("-e", EVERY_WORD), self.boreal("--boot", BOOT, "-e", EVERY_WORD)
        self.assertEqual((saved.status, saved.errors), (0, ""))
        self.assertGreater(len(re.findall(r"^: ", saved.output, re.MULTILINE)), 500)
        self.assertEqual(saved.output.splitlines(), compiled.output.splitlines())
