"""Comparing an answer in a page with the real one, and bringing it up to date."""

import re
from difflib import SequenceMatcher
from itertools import groupby

ANY_LINES = "..."
ANY_TEXT = "…"

# Code, headers and data move whenever the boot dictionary changes.
ADDRESS = re.compile(r"(?<![0-9A-Za-z])(?:0x)?[234][0-9A-Fa-f]{7}(?![0-9A-Za-z])(?<![0-9]{9})")


def line_pattern(line: str) -> str:
    if line.strip() == ANY_LINES:
        return r"(?:.*\n)*?"
    pieces = (ADDRESS.pattern.join(map(re.escape, ADDRESS.split(piece))) for piece in line.split(ANY_TEXT))
    return ".*".join(pieces) + r"\n"


def matches(expected: list[str], actual: list[str]) -> bool:
    pattern = "".join(map(line_pattern, expected))
    return re.fullmatch(pattern, "".join(line + "\n" for line in actual)) is not None


def best_place(run: list[str], actual: list[str], first: int) -> int:
    """Where, from first on, the lines of actual are most like the run."""

    def likeness(start: int) -> float:
        pairs = zip(run, actual[start:])
        return sum(1 if matches([a], [b]) else SequenceMatcher(None, a, b).ratio() * 0.9 for a, b in pairs)

    return max(range(first, max(len(actual) - len(run), first) + 1), key=likeness)


def refreshed(expected: list[str], actual: list[str]) -> list[str]:
    """The real answer, with the lines left out and the wildcards that the page has, as far as they hold."""
    groups = [(gap, list(run)) for gap, run in groupby(expected, lambda line: line.strip() == ANY_LINES)]
    result: list[str] = []
    position = 0
    for index, (gap, run) in enumerate(groups):
        if gap:
            result += run
            continue
        last = index == len(groups) - 1
        if index > 0:
            position = max(position, len(actual) - len(run)) if last else best_place(run, actual, position)
        window = actual[position:] if last else actual[position:position + len(run)]
        wild = [line for line in run if ANY_TEXT in line]
        for line in window:
            kept = next((pattern for pattern in wild if matches([pattern], [line])), None)
            if kept is not None:
                wild.remove(kept)
            result.append(line if kept is None else kept)
        position += len(window)
    return result if matches(result, actual) else actual
