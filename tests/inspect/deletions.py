#!/usr/bin/env python3
"""Delete each DUP, DROP, NIP and OVER of some programs in turn, and count how many --check notices.

A program is loaded from a copy of its folder, up to its last semicolon, so its main part does not run. It
must be clean to begin with. A deletion is noticed if it draws a warning; an error in loading does not count.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SHUFFLES = {"DUP", "DROP", "NIP", "OVER"}
# What is no code: a comment, a string, or the name behind a word that parses one.
TOKEN = re.compile(r"""\\G?(?=\s)[^\n]* | \.?\(\s[^)]*\) | (?:S\\"\s|")(?:\\.|[^"\\\n])*" | [A-Z.]+"\s[^"\n]*"
                     | (?::|'|\['\]|POSTPONE|\[?CHAR\]?)\s+\S+ | \S+""", re.VERBOSE | re.IGNORECASE)


def deletions(text: str) -> Iterator[re.Match[str]]:
    return (token for token in TOKEN.finditer(text) if token[0].upper() in SHUFFLES)


def definitions_of(text: str) -> str:
    end = max((token.end() for token in TOKEN.finditer(text) if token[0] == ";"), default=0)
    return text[:(text + "\n").index("\n", end)] + "\nBYE\n"


def warnings(boreal: Path, path: Path, text: str) -> str:
    path.write_text(text, "utf-8")
    try:
        run = subprocess.run([boreal, "--check", path], cwd=path.parent, stdin=subprocess.DEVNULL, timeout=60,
                             capture_output=True, encoding="utf-8", errors="replace")
    except subprocess.TimeoutExpired as late:
        return (late.stderr or b"").decode(errors="replace")
    return run.stderr


def measure(boreal: Path, path: Path, shown: Path, verbose: bool) -> tuple[int, int]:
    original = path.read_text("utf-8")
    text = definitions_of(original)
    if complaint := warnings(boreal, path, text):
        sys.exit(f"{shown} is not clean:\n{complaint}")
    noticed = total = 0
    for token in deletions(text):
        total += 1
        if ": warning: " in warnings(boreal, path, text[:token.start()] + text[token.end():]):
            noticed += 1
        elif verbose:
            start = text.rfind("\n", 0, token.start()) + 1
            line = text[start:token.start()] + f"«{token[0]}»" + text[token.end():].partition("\n")[0]
            print(f"  {shown.name}:{text.count(chr(10), 0, start) + 1}: {line.strip()}")
    path.write_text(original, "utf-8")
    return noticed, total


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("paths", type=Path, nargs="+", help="Forth files, or folders of them")
    parser.add_argument("-v", "--verbose", action="store_true", help="show each deletion that is missed")
    parser.add_argument("--least", type=float, default=90, help="the percentage below which this fails")
    options = parser.parse_args()
    noticed = total = 0
    for path in options.paths:
        folder = path if path.is_dir() else path.parent
        with tempfile.TemporaryDirectory(prefix="boreal-deletions-") as scratch:
            copy = Path(shutil.copytree(folder, Path(scratch) / "copy"))
            for file in sorted(path.rglob("*.fs")) if path.is_dir() else [path]:
                some, of = measure(options.boreal.resolve(), copy / file.relative_to(folder), file,
                                   options.verbose)
                print(f"{some:4} of {of:4}  {file}", flush=True)
                noticed, total = noticed + some, total + of
    share = 100 * noticed / max(total, 1)
    print(f"{noticed:4} of {total:4}  {share:.1f}%")
    return 0 if share >= options.least else 1


if __name__ == "__main__":
    sys.exit(main())
