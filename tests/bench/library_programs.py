"""Programs that use Boreal's library, each with a twin in Python."""

import random
from collections import Counter
from itertools import accumulate
from pathlib import Path
from string import ascii_lowercase

from program import Program

FOLDER = Path(__file__).resolve().parent / "library"
WORDS = 4_000_000
VOCABULARY = 50_000
WORDS_IN_LINE = 10
KEYS = {"keys-100k": 100_000, "keys-1m": 1_000_000, "keys-10m": 10_000_000}


def prepare_wordcount(name: str, scratch: Path) -> Program:
    """The words' frequencies follow Zipf's law, as those of a language do."""
    dice = random.Random(2012)
    vocabulary = ["".join(dice.choices(ascii_lowercase, k=dice.randint(2, 11))) for _ in range(VOCABULARY)]
    weights = list(accumulate(1 / rank for rank in range(1, VOCABULARY + 1)))
    words = dice.choices(vocabulary, cum_weights=weights, k=WORDS)
    text = scratch / "words.txt"
    with text.open("w", encoding="ascii") as file:
        file.writelines(" ".join(words[i:i + WORDS_IN_LINE]) + "\n" for i in range(0, WORDS, WORDS_IN_LINE))
    counts = Counter(words)
    return Program(name, FOLDER, files=("wordcount.fs",), code="main", script=("wordcount.py",), stdin=text,
                   expected=f"{len(counts)} {WORDS} {max(counts.values())}")


def prepare_keys(name: str) -> Program:
    count = KEYS[name]
    return Program(name, FOLDER, files=("many_keys.fs",), code=f"{count} main",
                   script=("many_keys.py", str(count)), expected=f"{count} {count * (count - 1) // 2}")
