import unittest
from pathlib import Path

from layers import complaints, read_includes, read_sources, uses_of_the_system


class Layers(unittest.TestCase):
    def test_the_sources_keep_the_rules(self):
        includes = read_includes(Path(__file__).resolve().parents[2])
        self.assertIn("kernel/machine/machine.hpp", includes["kernel/machine/machine.cpp"])
        self.assertEqual(complaints(includes), [])

    def test_only_the_host_knows_the_system(self):
        self.assertEqual(list(uses_of_the_system(read_sources(Path(__file__).resolve().parents[2]))), [])

    def test_a_use_of_the_system_is_found(self):
        for text in ("#include <sys/mman.h>", "#include <unistd.h>", "#include <thread>", "x = getpid();",
                     "#ifdef __EMSCRIPTEN__", '#include "kernel/host/web/imports.hpp"'):
            for source in ("kernel/memory/x.cpp", "words/host/x.cpp", "frontends/terminal/x.cpp"):
                with self.subTest(text=text, source=source):
                    self.assertEqual(len(list(uses_of_the_system({source: text}))), 1)

    def test_the_host_and_the_parts_for_linux_may_use_it(self):
        text = "#include <unistd.h>\nx = getpid();"
        for source in ("kernel/host/x.cpp", "words/host/c/x.cpp"):
            self.assertEqual(list(uses_of_the_system({source: text})), [])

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
