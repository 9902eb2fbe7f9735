"""Choose the superinstructions from reports that `sample` wrote, one for each program.

choose.py COUNT REPORT... > words/engine/superinstructions.inc

The two neighbours that stand together most often become one row, again and again. Each program has the
same weight, and part of that is spread evenly over its code, so that the rows suit code that did not
happen to be hot. A row that only one program has is passed over.
"""

import sys
from collections import Counter
from pathlib import Path

Row = tuple[str, ...]

LONGEST = 6
EVEN_SHARE = 0.3
# THROW must find the stack in memory, and (HOT) is where native code starts.
ALONE = {"Throw", "Hot", "Try", "ExitChecked"}

ARITHMETIC = "Add Multiply And Or Xor RShift ARShift Divide Mod".split()
COMPARISONS = "Equal NotEqual Less Greater LessEqual GreaterEqual ULess UGreaterEqual".split()
ACCESSES = "Fetch Store PlusStore CFetch CStore FFetch FStore".split()


def families() -> list[Row]:
    """The rows that every program wants, whether or not the sampled ones had them."""
    rows: list[Row] = [("Literal", op) for op in ARITHMETIC + COMPARISONS + ACCESSES]
    for before in [(), ("Literal",), ("Dup", "Literal"), ("TwoDup",)]:
        rows += [(*before, op, "JumpIfZero") for op in COMPARISONS]
    for before in [("Add",), ("Literal", "Add"), ("Literal", "Multiply", "Literal", "Add")]:
        rows += [(*before, op) for op in ACCESSES]
    for before in [("LocalFetch",), ("LocalFetch", "LocalFetch")]:
        rows += [(*before, op) for op in ["Add", "Subtract", "Multiply", "Fetch", "Store", "LocalStore"]]
        rows += [(*before, op, "JumpIfZero") for op in ["Equal", "Less", "Greater"]]
    for before in [("FLiteral",), ("FFetch",), ("Literal", "FFetch"), ("FLocalFetch",), ("FMultiply",)]:
        rows += [(*before, op) for op in ["FAdd", "FSubtract", "FMultiply"]]
    return rows + [("FLess", "JumpIfZero"), ("FGreater", "JumpIfZero"), ("FDup", "FMultiply")]


def read(path: Path) -> dict[Row, float]:
    lines = [line.split() for line in path.read_text(encoding="ascii").splitlines()]
    hot = sum(float(line[0]) * len(line[1:]) for line in lines) or 1
    size = sum(len(line[1:]) for line in lines)
    runs: dict[Row, float] = {}
    for weight, *ops in lines:
        share = (1 - EVEN_SHARE) * float(weight) / hot + EVEN_SHARE / size
        runs[tuple(ops)] = runs.get(tuple(ops), 0) + share
    return runs


def cut(run: Row, rows: set[Row]) -> list[Row]:
    """The fewest pieces, as the optimiser would choose them."""
    best: list[list[Row]] = [[] for _ in range(len(run) + 1)]
    for start in reversed(range(len(run))):
        ends = range(start + 1, min(start + LONGEST, len(run)) + 1)
        end = min((e for e in ends if e == start + 1 or run[start:e] in rows), key=lambda e: len(best[e]))
        best[start] = [run[start:end], *best[end]]
    return best[0]


def best_joins(programs: list[dict[Row, float]], rows: set[Row], count: int) -> list[Row]:
    gains: dict[Row, float] = {}
    users: Counter[Row] = Counter()
    for runs in programs:
        own: set[Row] = set()
        for run, weight in runs.items():
            pieces = cut(run, rows)
            for left, right in zip(pieces, pieces[1:]):
                if len(left + right) <= LONGEST and not ALONE.intersection(left + right):
                    gains[left + right] = gains.get(left + right, 0) + weight
            own.update(run[i:j] for i in range(len(run)) for j in range(i + 2, i + LONGEST + 1))
        users.update(own)
    return sorted((row for row in gains if users[row] > 1), key=lambda row: (-gains[row], row))[:count]


def main() -> None:
    count = int(sys.argv[1])
    programs = [read(Path(name)) for name in sys.argv[2:]]
    rows = set(families())
    while len(rows) < count and (joins := best_joins(programs, rows, min(8, count - len(rows)))):
        rows.update(joins)
    print("// Rows of primitives that share one dispatch. Only the last of a row may jump, call or be Raw.")
    print("// Made by tests/bench/superinstructions/choose.py: see docs/testing.md.\n")
    for row in sorted(rows):
        print(f"SUPER({', '.join(row)})")
    for name, runs in zip(sys.argv[2:], programs):
        left = sum(weight * len(cut(run, rows)) for run, weight in runs.items())
        print(f"{name}: {left:.2f} dispatches for each primitive", file=sys.stderr)


if __name__ == "__main__":
    main()
