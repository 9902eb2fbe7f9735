"""C programs that are built with pkg-config against an installed copy of the library."""

import os
import re
import shlex
import subprocess
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parent
CC = [*shlex.split(os.environ.get("CC") or "cc"), "-Wall", "-Wextra", "-Werror", "-pedantic"]


class Installed(unittest.TestCase):
    folder: Path
    environment: dict[str, str]
    library: Path
    host: Path

    @classmethod
    def output_of(cls, *command, status=0):
        run = subprocess.run(command, cwd=cls.folder, env=cls.environment, stdin=subprocess.DEVNULL,
                             capture_output=True, text=True, timeout=500)
        if run.returncode != status:
            raise AssertionError(f"{command} ended with {run.returncode}:\n{run.stdout}{run.stderr}")
        return run.stdout + run.stderr

    @classmethod
    def build(cls, source, *options):
        flags = shlex.split(cls.output_of("pkg-config", "--cflags", "--libs", "boreal"))
        cls.output_of(*CC, *options, source, *flags, "-lm", "-o", source.stem)
        return cls.folder / source.stem

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(TemporaryDirectory()))
        cls.environment = dict(os.environ)
        cls.output_of("meson", "install", "-C", os.environ["BUILD"], "--no-rebuild", "--destdir", cls.folder)
        (cls.library,) = cls.folder.rglob("libboreal.so")
        cls.environment |= {"PKG_CONFIG_PATH": str(cls.library.parent / "pkgconfig"),
                            "LD_LIBRARY_PATH": str(cls.library.parent), "ASAN_OPTIONS": "detect_leaks=1"}
        cls.host = cls.build(HERE / "host.c", "-std=c11", "-g", "-pthread", "-fsanitize=address")

    def test_only_the_functions_of_the_header_are_exported(self):
        (header,) = self.folder.rglob("boreal.h")
        declared = set(re.findall(r"^(?!typedef)\w.*\b(boreal_\w+)\(", header.read_text(), re.MULTILINE))
        exported = self.output_of("nm", "--dynamic", "--defined-only", "--format=just-symbols", self.library)
        self.assertIn("boreal_eval", declared)
        self.assertEqual(set(exported.split()), declared)

    def test_the_example_is_c99(self):
        prices = self.build(HERE.parents[1] / "tutorials/examples/prices.c", "-std=c99")
        self.assertRegex(self.output_of(prices),
                         r"^2 x lamp: 5000 cents\n50 x wick: 1800 cents\n1 x oil: .*no such article")
        self.assertIn("50 x wick: 1000 cents", self.output_of(prices, ": total -rot unit-price * 2/ ;"))
        self.assertIn("undefined word: oops", self.output_of(prices, "oops", status=1))

    def test_values_and_errors(self):
        self.assertEqual(self.output_of(self.host, "values"), "done")

    def test_actions(self):
        self.assertEqual(self.output_of(self.host, "actions"), "done")

    def test_options(self):
        self.assertEqual(self.output_of(self.host, "options"), "done")

    def test_output_keeps_its_order(self):
        self.assertEqual(self.output_of(self.host, "order"), "12345done")

    def test_two_machines_in_two_threads_leave_the_host_its_signals(self):
        self.assertEqual(self.output_of(self.host, "threads"), "done")

    def test_hosts_with_habits_of_their_own(self):
        host = self.build(HERE / "ordinary.c", "-std=c11", "-pthread")
        for part in ("small-threads", "coroutines", "float-modes", "host-calls", "bye", "children", "forks"):
            with self.subTest(part):
                self.assertEqual(self.output_of(host, part), "done")

    def test_a_thousand_machines_leak_nothing(self):
        self.assertEqual(self.output_of(self.host, "leaks"), "done")
