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

    def test_remainders_are_exact_on_and_beside_the_multiples(self):
        generator = random.Random(754)
        cases = [(a, b) for a in (0.0, -0.0, 5e-324, -7.5, 1e308) for b in (5e-324, -2.5, 1e308, math.inf)]
        for divisor in samples():
            factor = generator.randrange(2**generator.randrange(1, 56)) * generator.choice((1, -1))
            multiple = divisor * factor
            near = (math.nextafter(multiple, 0), multiple, math.nextafter(multiple, math.inf), multiple * 0.7)
            cases += [(dividend, divisor) for dividend in near if math.isfinite(multiple)]
        got = self.output_of(": bits> pad ! pad f@ ;\n" + "".join(
            f"{bits_of(a)} bits> {bits_of(b)} bits> frem pad f! pad @ u.\n" for a, b in cases))
        self.assertEqual([int(bits) for bits in got.split()], [bits_of(math.fmod(a, b)) for a, b in cases])
