"""Opening a file changes nothing, whatever the file says."""

import ctypes
import errno
import os

from editing import Editing, span

CHANGES = [
    '"keep.txt" DELETE-FILE THROW',
    '"keep.txt" "moved.txt" RENAME-FILE THROW',
    '"keep.txt" W/O CREATE-FILE THROW DROP',
    '"new.txt" R/O CREATE-FILE THROW DROP',
    '"x" "keep.txt" R/W OPEN-FILE ABORT" no file" WRITE-FILE THROW',
    '0. "keep.txt" R/O OPEN-FILE THROW RESIZE-FILE THROW',
    '"folder" 511 =MKDIR THROW',
    '"touch ran.txt" SYSTEM $? THROW',
    '"touch ran.txt" R/O OPEN-PIPE THROW DROP',
    "1 BUFFER DROP UPDATE FLUSH",
    "SAVESYSTEM saved",
    'REQUIRE unix/socket.fs "127.0.0.1" 0 LISTEN-ON DROP',
    'REQUIRE c.fs EXTERN: int unlink(const char *path); Z" keep.txt" unlink DROP',
    "REQUIRE unix/pthread.fs : start 4096 NEWTASK ACTIVATE ; start",
]

RUNAWAYS = [
    ": spin BEGIN AGAIN ; spin",
    "BEGIN 1000000 ALLOCATE THROW 1000000 1 FILL AGAIN",
    "BEGIN 1000000 MS AGAIN",
    "BEGIN 1 . AGAIN",
    "BEGIN KEY DROP AGAIN",
]


def forbid_filters():
    """Makes the two system calls that install a filter fail in this process, as on a system without them."""
    library = ctypes.CDLL("libseccomp.so.2")
    library.seccomp_init.restype = ctypes.c_void_p
    rules = ctypes.c_void_p(library.seccomp_init(0x7FFF0000))
    for call in b"seccomp", b"prctl":
        library.seccomp_rule_add(rules, 0x50000 | errno.ENOSYS, library.seccomp_syscall_resolve_name(call), 0)
    assert library.seccomp_load(rules) == 0


class Confinement(Editing):
    def setUp(self):
        super().setUp()
        self.write("keep.txt", "7 CONSTANT seven")
        self.write("main.fs", "")
        self.before = self.contents()

    def contents(self):
        return {path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes())
                for path in [self.folder, *self.folder.rglob("*")]}

    def check(self, line):
        """The line gets a note, the rest is checked, and the server answers."""
        with self.subTest(line):
            found = self.edit(f"{line}\n: after ( -- ) oops ;")
            self.assertEqual([(span(item)[0], item["severity"]) for item in found], [(0, 3), (1, 1)], found)
            self.assertIn("after ( -- )", self.hover(1, 2))
            self.assertEqual(self.contents(), self.before)

    def test_nothing_is_changed(self):
        for line in CHANGES:
            self.check(line)

    def test_what_runs_away_is_stopped(self):
        for line in RUNAWAYS:
            self.check(line)

    def test_memory_has_a_cap(self):
        self.check("2000000000 ALLOCATE THROW DROP")

    def test_a_program_that_will_not_stop_is_ended(self):
        found = self.edit("oops\n: spin BEGIN AGAIN ;\n: stubborn BEGIN ['] spin CATCH DROP AGAIN ; stubborn")
        self.assertEqual([(span(item)[0], item["severity"]) for item in found], [(0, 1), (2, 3)])
        self.assertIn("spin", self.hover(1, 2))

    def test_other_files_are_served_meanwhile(self):
        self.client.open(self.uri, "0 >IN !")
        self.client.send_at("hover", self.uri, 0, 2)
        self.assertEqual(len(self.edit("oops", "other.fs")), 1)
        self.assertEqual(self.client.inbox, [])

    def test_files_can_be_read(self):
        self.assertEqual(self.edit('"keep.txt" SLURP-FILE EVALUATE  seven DROP'), [])

    def test_a_pipe_is_not_read_since_that_would_empty_it(self):
        os.mkfifo(self.folder / "pipe")
        pipe = os.open(self.folder / "pipe", os.O_RDWR | os.O_NONBLOCK)
        self.addCleanup(os.close, pipe)
        os.write(pipe, b"oops\n")
        self.before = self.contents()
        self.check("INCLUDE pipe")
        self.assertEqual(os.read(pipe, 10), b"oops\n")

    def test_without_a_filter_nothing_runs(self):
        self.client = self.connect(preexec_fn=forbid_filters).start()
        [found] = self.edit('"keep.txt" DELETE-FILE DUP oops')
        self.assertIn("not checked", found["message"])
        self.assertIn("DUP ( x -- x x )", self.hover(0, 23))
        self.assertEqual(self.contents(), self.before)
