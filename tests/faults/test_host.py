"""Output that cannot be written is reported, unless its reader has merely left."""

from resource import RLIMIT_FSIZE

from running import BOREAL, Case

FULL = '"/dev/full" W/O OPEN-FILE THROW CONSTANT f '


class FullDisk(Case):
    def test_each_way_to_write(self):
        for typed in (FULL + '"a" f WRITE-LINE THROW f CLOSE-FILE THROW',
                      FULL + '"a" f WRITE-FILE THROW f FLUSH-FILE THROW',
                      FULL + "PAD 60000 f WRITE-FILE THROW",
                      FULL + ": w BEGIN 1 . AGAIN ; ' w f OUTFILE-EXECUTE",
                      "USE /dev/full 1 BLOCK DROP UPDATE FLUSH"):
            with self.subTest(typed):
                self.assertRegex(self.refusal(typed), "^stdin:2:.*/dev/full: No space left on device")

    def test_what_is_still_unwritten_at_the_end(self):
        for typed in (FULL + '"a" f WRITE-FILE THROW BYE', "USE /dev/full 1 BLOCK DROP UPDATE"):
            with self.subTest(typed):
                self.assertIn("cannot write to /dev/full: No space left on device",
                              self.boreal(typed=typed).errors)
                self.assertEqual(self.boreal(typed=typed).status, 1)

    def test_standard_output(self):
        for code in ("1 .", "1 . BYE", "BEGIN 1 . AGAIN"):
            with self.subTest(code):
                run = self.command("sh", "-c", '"$0" -e "$1" >/dev/full', BOREAL, code)
                self.assertEqual(run.status, 1)
                self.assertEqual(run.errors.count("cannot write to standard output: No space left"), 1)

    def test_a_message_that_cannot_be_written_changes_nothing_else(self):
        run = self.command("sh", "-c", '"$0" 2>/dev/full', BOREAL, typed="oops\n1 .")
        self.assertEqual(run, (1, "1 ", ""))

    def test_a_cap_on_file_sizes(self):
        typed = '"big" W/O CREATE-FILE THROW CONSTANT f  HERE 100000 f WRITE-FILE THROW'
        self.assertIn("cannot write to big: File too large", self.refusal(typed, caps={RLIMIT_FSIZE: 4096}))


class Unwritable(Case):
    def test_the_file_and_the_reason_are_named(self):
        self.write("folder/text", "text")
        for typed, message in {
            '"folder" W/O CREATE-FILE THROW': "cannot create folder: Is a directory",
            '"absent/a" W/O CREATE-FILE THROW': "cannot create absent/a: No such file or directory",
            '"folder/text/a" R/W OPEN-FILE THROW': "cannot open folder/text/a: Not a directory",
            '"a" "folder/text" R/O OPEN-FILE THROW WRITE-LINE THROW':
                "cannot write to folder/text: it is open only for reading",
            'PAD 1 "folder/text" W/O OPEN-FILE THROW READ-LINE THROW':
                "cannot read folder/text: it is open only for writing",
            '"folder/text" 77 OPEN-FILE THROW': "cannot open folder/text: the access method is not R/O",
            '"absent" DELETE-FILE THROW': "cannot delete absent: No such file or directory",
            "INCLUDE folder": "cannot read folder: Is a directory",
            "INCLUDE": "the name of the file to include is missing",
        }.items():
            with self.subTest(typed):
                self.assertIn("error: " + message, self.refusal(typed))

    def test_a_file_that_not_even_root_may_write(self):
        self.assertRegex(self.refusal('"/proc/self/exe" W/O OPEN-FILE THROW'),
                         "cannot open /proc/self/exe: (Text file busy|Permission denied|Read-only)")


class ClosedPipe(Case):
    def test_the_program_ends_quietly(self):
        for code in ("BEGIN 1 . CR AGAIN", 'BEGIN "1 " STDOUT WRITE-LINE DROP AGAIN',
                     ": w 1 . CR ; BEGIN ['] w CATCH DROP AGAIN"):
            with self.subTest(code):
                self.assertEqual(self.command("sh", "-c", '"$0" -e "$1" | head -n 1', BOREAL, code),
                                 (0, "1 \n", ""))

    def test_a_pipe_of_the_programs_own_gives_an_ior(self):
        typed = '"true" W/O OPEN-PIPE THROW CONSTANT p  BEGIN PAD 4096 p WRITE-FILE THROW AGAIN'
        self.assertIn("cannot write to the pipe of true: Broken pipe", self.refusal(typed))
