"""The examples in tutorials/examples that call C, against the real libraries."""

import struct

from process import LEVELS, ROOT, Case

EXAMPLES = ROOT / "tutorials/examples"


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
