"""Programs of one line each, from the files in lines/. A file is a group."""

from pathlib import Path

from program import Program

_FOLDER = Path(__file__).resolve().with_name("lines")


def _read(file: Path) -> dict[str, str]:
    lines = (line.partition(": ") for line in file.read_text().splitlines() if not line.startswith("#"))
    return {name: code for name, _, code in lines}


GROUPS = {file.stem: _read(file) for file in sorted(_FOLDER.glob("*.txt"))}


def prepare(name: str, group: str, scratch: Path) -> Program:
    return Program(name, scratch, code=f"warnings off {GROUPS[group][name]}", memory="64M")
