import unittest
from pathlib import Path

from layers import complaints, read_includes


class Layers(unittest.TestCase):
    def test_the_sources_keep_the_rules(self):
        includes = read_includes(Path(__file__).resolve().parents[2])
        self.assertIn("kernel/machine/machine.hpp", includes["kernel/machine/machine.cpp"])
        self.assertEqual(complaints(includes), [])

    def test_an_include_that_runs_upward_is_found(self):
        for source, header in (("kernel/a/x.cpp", "words/host/y.hpp"),
                               ("kernel/a/x.cpp", "words/engine/y.hpp"),
                               ("words/host/x.cpp", "words/tools/b/y.hpp"),
                               ("words/tools/a/x.cpp", "frontends/b/y.hpp"),
                               ("kernel/a/x.cpp", "../b/y.hpp")):
            with self.subTest(header):
                self.assertEqual(len(complaints({source: [header]})), 1)

    def test_a_circle_is_found(self):
        chain = {"kernel/a/x.cpp": ["kernel/b/y.hpp"], "kernel/b/y.cpp": ["kernel/c/z.hpp"]}
        self.assertEqual(complaints(chain), [])
        [complaint] = complaints(chain | {"kernel/c/z.cpp": ["kernel/a/x.hpp"]})
        self.assertIn("include each other", complaint)

    def test_the_engine_may_include_its_tables(self):
        self.assertEqual(complaints({"kernel/engine/x.cpp": ["words/engine/all.inc"]}), [])
