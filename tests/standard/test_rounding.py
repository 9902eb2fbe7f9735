"""Floats are read and written with correct rounding. Exact decimal arithmetic is the judge."""

import math
import random
import struct
from decimal import ROUND_HALF_EVEN, Context, Decimal

from process import Case

EXACT = Context(prec=2000)


def bits_of(value: float) -> int:
    return int.from_bytes(struct.pack("<d", value), "little")


def samples() -> list[float]:
    generator = random.Random(2012)
    wide = [math.ldexp(1 + generator.random(), generator.randrange(-1074, 1023)) for _ in range(300)]
    return wide + [generator.randrange(1, 10**5) / 2**generator.randrange(8) for _ in range(300)]


class Rounding(Case):
    def test_reading_on_and_beside_the_midpoints(self):
        texts, wanted = [], []
        for low in samples():
            high = math.nextafter(low, math.inf)
            middle = EXACT.divide(EXACT.add(Decimal(low), Decimal(high)), 2)
            texts += [f"{text:e}" for text in (EXACT.next_minus(middle), middle, EXACT.next_plus(middle))]
            wanted += [bits_of(low), bits_of(low) + bits_of(low) % 2, bits_of(high)]
        got = self.output_of("".join(f"{text} pad f! pad @ .\n" for text in texts))
        self.assertEqual([int(bits) for bits in got.split()], wanted)

    def test_writing_at_any_precision(self):
        cases = [(value, 1 + index % 25) for index, value in enumerate(samples())]
        wanted = [Context(prec=digits, rounding=ROUND_HALF_EVEN).plus(Decimal(value))
                  for value, digits in cases]
        for word in ("f.", "fs.", "fe."):
            with self.subTest(word):
                got = self.output_of("".join(f"{bits_of(value)} pad ! pad f@ {digits} set-precision {word}\n"
                                             for value, digits in cases))
                self.assertEqual([Decimal(text) for text in got.split()], wanted)
