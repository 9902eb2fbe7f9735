"""Programs that use Boreal's library, each with a twin in Python."""

import csv
import json
import random
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from string import ascii_lowercase

from program import Program

FOLDER = Path(__file__).resolve().parent / "library"
WORDS = 4_000_000
VOCABULARY = 50_000
WORDS_IN_LINE = 10
KEYS = {"keys-100k": 100_000, "keys-1m": 1_000_000, "keys-10m": 10_000_000}
JSON_RECORDS = {"json-50k": 50_000, "json-500k": 500_000}
CSV_RECORDS = {"csv-200k": 200_000, "csv-2m": 2_000_000}
CITIES = ("Oslo", "Tromsø", "Reykjavík", "Anchorage", "Yellowknife", "Мурманск")
NOTES = ("", "paid", "call first, then deliver", 'the 5" model', "leave it at the back door\nif nobody is in")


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


def records(count: int) -> Iterator[dict[str, object]]:
    dice = random.Random(2012)
    for number in range(count):
        yield {"id": number, "date": f"2026-{dice.randint(1, 12):02}-{dice.randint(1, 28):02}",
               "name": "".join(dice.choices(ascii_lowercase, k=dice.randint(4, 14))),
               "city": dice.choice(CITIES), "amount": dice.randrange(1_000_000) / 100,
               "paid": dice.random() < 0.5, "note": dice.choice(NOTES)}


def prepare_json(name: str, scratch: Path) -> Program:
    count = JSON_RECORDS[name]
    data = scratch / f"{name}.json"
    nested = [record | {"tags": ["new", None, count]} for record in records(count)]
    data.write_text(json.dumps(nested, ensure_ascii=False), encoding="utf-8")
    return Program(name, FOLDER, files=("read_json.fs",), code="main", script=("read_json.py",), stdin=data,
                   expected=f"{count} {count - 1}")


def prepare_csv(name: str, scratch: Path) -> Program:
    count = CSV_RECORDS[name]
    data = scratch / f"{name}.csv"
    size = 0
    with data.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(next(records(1))))
        writer.writeheader()
        for record in records(count):
            writer.writerow(record)
            size += len(f"{record['city']}{record['note']}".encode())
    return Program(name, FOLDER, files=("read_csv.fs",), code="main", script=("read_csv.py",), stdin=data,
                   expected=f"{count} {size}")
