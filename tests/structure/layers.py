"""The rules for includes: none runs up from one layer to a later one, and no folders form a circle."""

import re
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from pathlib import Path, PurePosixPath

LAYERS = ("kernel/", "words/engine/", "words/host/", "words/tools/", "frontends/")
INCLUDE = re.compile(r'^\s*#\s*include\s*"([^"]+)"', re.MULTILINE)

Includes = Mapping[str, list[str]]


def read_includes(root: Path) -> Includes:
    """The project's own headers that each source file names."""
    paths = (path for layer in LAYERS for path in sorted((root / layer).rglob("*")))
    return {
        path.relative_to(root).as_posix(): INCLUDE.findall(path.read_text("utf-8"))
        for path in paths if path.suffix in (".cpp", ".hpp", ".h", ".inc")
    }


def _layer(path: str) -> int | None:
    return next((number for number, layer in enumerate(LAYERS) if path.startswith(layer)), None)


def _edges(includes: Includes) -> Iterator[tuple[str, str]]:
    """The engine includes the tables of its primitives, which is the one exception to the order."""
    for source, headers in includes.items():
        for header in headers:
            if not (source.startswith("kernel/") and re.fullmatch(r"words/engine/\w+\.inc", header)):
                yield source, header


def complaints(includes: Includes) -> list[str]:
    found = []
    uses: dict[str, set[str]] = {}
    for source, header in _edges(includes):
        own, other = _layer(source), _layer(header)
        if own is None or other is None or ".." in header:
            found.append(f"{source} includes {header}, which is not a path from the root into a layer")
        elif other > own:
            found.append(f"{source} includes {header}, which lies in a later layer")
        elif (folder := str(PurePosixPath(source).parent)) != (used := str(PurePosixPath(header).parent)):
            uses.setdefault(folder, set()).add(used)
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        found.append("these folders include each other: " + " < ".join(error.args[1]))
    return found
