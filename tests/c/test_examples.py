"""The examples in tutorials/examples that call C, against the real libraries."""

import sqlite3
import struct
from contextlib import closing

from process import LEVELS, ROOT, Case

EXAMPLES = ROOT / "tutorials/examples"


class Notes(Case):
    def notes(self, *arguments):
        return self.output_of(EXAMPLES / "notes.fs", "notes.db", *arguments)

    def test_notes_are_kept_as_they_were_given(self):
        awkward = "it's '); drop table notes; -- 100% é"
        self.assertEqual(self.notes("add", "buy milk"), "1 buy milk\n")
        self.notes("add", awkward)
        self.notes("add", "more milk")
        self.assertEqual(self.notes("find", "milk"), "1 buy milk\n3 more milk\n")
        self.notes("remove", "1")
        self.assertEqual(self.notes("list"), f"2 {awkward}\n3 more milk\n")
        with closing(sqlite3.connect(self.folder / "notes.db")) as database:
            self.assertEqual(database.execute("select * from notes").fetchall(),
                             [(2, awkward), (3, "more milk")])

    def test_mistakes(self):
        self.write("text.db", "this is not a database, although it is long enough to be read as one")
        for arguments, status, message in ((["notes.db", "remove", "9"], 1, "no such note"),
                                           (["text.db", "list"], 1, "not a database"),
                                           (["notes.db", "add"], 2, "usage")):
            run = self.run_boreal(EXAMPLES / "notes.fs", *arguments)
            self.assertEqual(run.returncode, status)
            self.assertIn(message, run.stderr)


class Picture(Case):
    def test_the_window_shows_sky_lights_and_hills(self):
        self.environment["SDL_VIDEODRIVER"] = "dummy"
        pictures = set()
        for flags in LEVELS:
            self.output_of(*flags, EXAMPLES / "picture.fs", "out.bmp")
            pictures.add((self.folder / "out.bmp").read_bytes())
        (picture,) = pictures
        start, _, width, height, _, bits = struct.unpack_from("<IIiiHH", picture, 10)
        self.assertEqual((width, height), (480, 300))

        def pixel(x, y):
            at = start + ((height - 1 - y) * width + x) * bits // 8
            return tuple(reversed(picture[at:at + 3]))

        self.assertEqual([pixel(479, 0), pixel(0, 140), pixel(0, 90), pixel(0, 141), pixel(240, 299)],
                         [(5, 10, 40), (10, 230, 150), (10, 130, 100), (5, 24, 68), (235, 240, 250)])
