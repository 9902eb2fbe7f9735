"""What the runner knows about one benchmark program."""

import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Program:
    name: str
    folder: Path
    """Where it runs."""
    files: tuple[str, ...] = ()
    """Loaded in order, before the code."""
    code: str = ""
    """Runs the program. The system adds BYE if it needs one."""
    memory: str | None = None
    """The dictionary size, as -m takes it."""
    expected: str | None = None
    """The right output, or None if a reference system has to supply it."""
    twin: Path | None = None
    """The executable of the same program in C."""
    script: tuple[str, ...] = ()
    """The same program in Python, with its arguments. Then the Forth one is for Boreal alone."""
    luajit: Path | None = None
    """The same program for LuaJIT, which also leaves the Forth one to Boreal."""
    stdin: Path | None = None
    masks: tuple[str, ...] = ()
    """Patterns for the parts of the output that may differ between right runs."""
    products: tuple[str, ...] = ()
    """Files that it writes. They are removed before a run, so that none passes on another's work."""

    def essence(self, output: str) -> list[str]:
        """The lines of an output that count, without masked parts and differences in spacing."""
        for mask in self.masks:
            output = re.sub(mask, "#", output)
        return [" ".join(line.split()) for line in output.splitlines() if line.strip()]
