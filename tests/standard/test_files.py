"""What a program wrote is on the disk when it ends, or else it is told why not."""

import os
import resource
import shutil
import subprocess
from typing import Any

from process import Case

WRITE = '"out" w/o create-file throw value file  "kept" file write-file throw '
UPDATE = '1 block 1024 char x fill update '
BLOCKS = bytes(1024) + b"x" * 1024


def small_disk() -> None:
    resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))


class Ending(Case):
    def test_no_way_out_loses_anything(self):
        endings = {"bye": 0, "3 (bye)": 3, "": 0, "unknown-word": 1, "0 @": 1, "quit": 0, ": open": 1,
                   "' bye catch": 0, "marker gone gone bye": 0, '"bye" 2 block swap move 2 load': 0,
                   '"/" set-dir throw bye': 0}
        for ending, status in endings.items():
            for arguments, typed in ((("-e", WRITE + UPDATE + ending), ""), ((), WRITE + UPDATE + ending)):
                with self.subTest(ending=ending, typed=bool(typed)):
                    for file in self.folder.iterdir():
                        file.unlink()
                    self.assertEqual(self.run_boreal(*arguments, typed=typed).returncode, status)
                    self.assertEqual((self.folder / "out").read_text(), "kept")
                    self.assertEqual((self.folder / "blocks.fb").read_bytes(), BLOCKS)

    def test_the_next_run_reads_the_blocks(self):
        self.output_of('"6 7 * ." 3 buffer dup 1024 blank swap move update bye')
        self.assertEqual(self.output_of("3 load"), "42 ")

    def test_a_pipe_gets_its_buffered_input(self):
        self.output_of('"cat > out" w/o open-pipe throw  "kept" rot write-file throw bye')
        self.assertEqual((self.folder / "out").read_text(), "kept")

    def test_output_keeps_its_order(self):
        code = '1 . "printf 2" system 3 . "4" stderr write-file drop 5 . bye'
        run = subprocess.run([self.program, "-e", code], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                             timeout=60)
        self.assertEqual(run.stdout, b"1 23 45 ")


class Refusals(Case):
    def assertFails(self, code, message, **how):
        run = self.run_boreal("-e", code, **how)
        self.assertEqual(run.returncode, 1)
        self.assertIn(message, run.stderr)
        self.assertNotIn("went on", run.stdout)

    def test_a_full_disk(self):
        for word in ("flush", "save-buffers", "bye"):
            with self.subTest(word):
                self.assertFails(f"{UPDATE} {word} .( went on)", "cannot write to blocks.fb: File too large",
                                 preexec_fn=small_disk)

    def test_one_file_that_fails_does_not_lose_the_others(self):
        self.assertFails(f"{WRITE} use /dev/full {UPDATE} bye", "cannot write to /dev/full: No space left")
        self.assertEqual((self.folder / "out").read_text(), "kept")

    def test_buffered_output_that_cannot_be_written(self):
        self.assertFails('"x" "/dev/full" w/o open-file throw write-file throw bye',
                         "cannot write to /dev/full: No space left")

    def test_a_block_file_that_may_only_be_read(self):
        (self.folder / "blocks.fb").write_bytes(BLOCKS)
        (self.folder / "blocks.fb").chmod(0o444)
        how: dict[str, Any] = {}
        # No permission holds back the superuser.
        if os.geteuid() == 0:
            self.program = shutil.copy(self.program, self.folder)
            self.folder.chmod(0o755)
            how = {"user": 65534}
        self.assertEqual(self.run_boreal("-e", "1 block c@ emit bye", **how).stdout, "x")
        self.assertFails(f"{UPDATE} flush .( went on)",
                         "cannot write to blocks.fb: it is open only for reading", **how)

    def test_a_thrown_ior_names_the_file_and_the_reason(self):
        (self.folder / "blocks.fb").mkdir()
        for code, message in {
            '"gone" r/o open-file throw': "cannot open gone: No such file or directory",
            '"b/c" w/o create-file throw': "cannot create b/c: No such file or directory",
            '"gone" "b" rename-file throw': "cannot rename gone to b: No such file or directory",
            '"gone" delete-file throw': "cannot delete gone: No such file or directory",
            '"." slurp-file': "cannot read .: Is a directory",
            '"gone" set-dir throw': "cannot change to the folder gone: No such file or directory",
            "pad 1 5 read-file throw": "cannot read 5: it is not an open file",
            "5 close-file throw": "cannot close 5: it is not an open file",
            'pad 1 "a" w/o create-file throw read-file throw': "cannot read a: it is open only for writing",
            "1 block": "cannot open blocks.fb: Is a directory",
            "-1 block": "invalid block number",
        }.items():
            with self.subTest(code):
                self.assertFails(code, message)
