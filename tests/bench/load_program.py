"""The compile-speed benchmark: a generated file of small definitions, few of which ever run."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from program import Program

DEFINITIONS = 100_000
PROBE_STRIDE = 997


@dataclass(frozen=True)
class Word:
    """A word ( n -- n' ), with its meaning in Python, from which the right output is worked out."""

    name: str
    body: str
    meaning: Callable[[int], int]


def _invent(name: str, earlier: Word, chance: random.Random) -> Word:
    # A body calls at most one earlier word, once, so that running any word is cheap.
    a, b = chance.randrange(1, 1000), chance.randrange(1, 1000)
    call, called = earlier.name, earlier.meaning
    shapes: list[tuple[str, Callable[[int], int]]] = [
        (f"{a} * {b} + 65535 and", lambda n: (n * a + b) & 65535),
        (f"dup {a} xor swap 2/ +", lambda n: (n ^ a) + (n >> 1)),
        (f"{a} + {call} {b} xor", lambda n: called(n + a) ^ b),
        (f"dup {a} < if {b} + else {call} then", lambda n: n + b if n < a else called(n)),
        (f"3 0 do i + {a} xor loop", lambda n: (((n ^ a) + 1 ^ a) + 2) ^ a),
        (f"dup >r {call} r> + bias @ +", lambda n: called(n) + n + 7),
    ]
    return Word(name, *chance.choice(shapes))


def prepare(name: str, scratch: Path) -> Program:
    chance = random.Random(1)
    words = [Word("w0", "1+", lambda n: n + 1)]
    for index in range(1, DEFINITIONS):
        words.append(_invent(f"w{index}", chance.choice(words), chance))
    probes = list(enumerate(words[::-PROBE_STRIDE]))

    lines = ["variable bias  7 bias !"]
    lines += [f": {word.name} ( n -- n' )  {word.body} ;" for word in words]
    lines += ["0", *(f"{n} {word.name} +" for n, word in probes), "."]
    source = scratch / "definitions.fs"
    source.write_text("\n".join(lines) + "\n")

    total = sum(word.meaning(n) for n, word in probes)
    return Program(name, scratch, files=(str(source),), memory="64M", expected=str(total))
