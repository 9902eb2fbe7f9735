"""The transcript test itself: it must notice a wrong page, and mend one."""

import os
import subprocess
import sys
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from matching import matches, refreshed


class Matching(unittest.TestCase):
    def test_wildcards(self):
        self.assertTrue(matches(["a … d", "...", "z"], ["a b c d", "1", "2", "z"]))
        self.assertFalse(matches(["a … d"], ["a b", "c d"]))
        self.assertFalse(matches(["a"], ["a", "b"]))

    def test_addresses_match_each_other_and_nothing_else(self):
        self.assertTrue(matches(["at $2000A010"], ["at $2000B128"]))
        self.assertFalse(matches(["at $2000A010"], ["at $10"]))
        self.assertFalse(matches(["12345678"], ["12345679"]))

    def test_refreshing_keeps_gaps_and_wildcards(self):
        page = ["took …", "...", "total: 5", "...", "end"]
        actual = ["took 3 ms", "a", "b", "total: 6", "c", "fin"]
        self.assertEqual(refreshed(page, actual), ["took …", "...", "total: 6", "...", "fin"])


class Pages(unittest.TestCase):
    def test_a_wrong_answer_fails_until_it_is_updated(self):
        text = "```forth file=a.fs\n7 .\n```\n```forth-session\ninclude a.fs ⏎ {0}  ok\n```\n" \
               "```shell-session\n$ boreal a.fs\n{0}\n```\n"
        page = Path(self.enterContext(TemporaryDirectory())) / "page.md"
        page.write_text(text.format(8), encoding="utf-8")

        def status(*flags):
            script = Path(__file__).with_name("transcripts.py")
            command = [sys.executable, "-B", script, *flags, os.environ["BOREAL"], page]
            return subprocess.run(command, capture_output=True).returncode

        self.assertEqual([status(), status("--update"), status()], [1, 0, 0])
        self.assertEqual(page.read_text(encoding="utf-8"), text.format(7))
