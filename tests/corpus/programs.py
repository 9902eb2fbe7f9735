"""Finds the Forth programs in a folder, and tells which of them should not be run unread."""

import re
from pathlib import Path

SUFFIXES = (".fs", ".fth", ".4th", ".f", ".frt", ".forth")

# The words that reach the shell, the network or C.
OUTWARD = {"system", "(system)", "sh", "sh-get", "open-pipe", "open-socket", "open-lib", "c-library",
           "c-function", "library", "library:", "extern:", "call-c", "set-dir"}
COMMENT = re.compile(r"(?<!\S)\\(?!\S).*|(?<!\S)\((?!\S)[^)]*\)")
OUTSIDE_PATH = re.compile(r'"\s?(/\w|~/)|socket')


def find(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES and path.is_file())


def reaching_out(programs: list[Path]) -> set[Path]:
    """The programs that name the shell, the network, C or an absolute path, or a nearby file that does."""
    code = {path: COMMENT.sub(" ", path.read_text("utf-8", "replace")).lower() for path in programs}
    tokens = {path: set(text.split()) for path, text in code.items()}
    found = {path for path in programs if tokens[path] & OUTWARD or OUTSIDE_PATH.search(code[path])}
    named = {path: {token.rstrip('"').rpartition("/")[2] for token in tokens[path]} for path in programs}
    fresh = set(found)
    while fresh:
        fresh = {path for path in programs if path not in found
                 and any(other.name.lower() in named[path] and path.parent.parent in other.parents
                         for other in fresh)}
        found |= fresh
    return found
