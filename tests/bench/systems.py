"""The systems under test: how each is found, and how it is told to run a program."""

import os
import shutil
import sys
from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from errors import SetupError
from program import Program

LEVELS = ("O0", "O1", "O2")
NAMES = (*LEVELS, "gforth-fast", "gforth-current", "pforth", "c", "python", "luajit")


class Role(Enum):
    SUBJECT = auto()
    """Boreal, whose wrong result fails the run."""
    YARDSTICK = auto()
    """Trusted for right results, and a denominator of ratios."""
    BYSTANDER = auto()
    """Shown only for comparison."""


@dataclass(frozen=True)
class System(ABC):
    name: str
    role: Role

    @property
    def label(self) -> str:
        return f"boreal -{self.name}" if self.role is Role.SUBJECT else self.name

    @abstractmethod
    def command(self, program: Program) -> list[str] | None:
        """The command that runs the program from its folder, or None if it is not for this system."""


@dataclass(frozen=True)
class GforthStyle(System):
    """A system with Gforth's command line, as Boreal's is."""

    launcher: tuple[str, ...]

    def command(self, program: Program) -> list[str] | None:
        if (program.script or program.luajit) and self.role is not Role.SUBJECT:
            return None
        memory = ["-m", program.memory] if program.memory else []
        return [*self.launcher, *memory, *program.files, "-e", f"{program.code} bye".lstrip()]


@dataclass(frozen=True)
class Pforth(System):
    """Takes a single file and leaves at its end. BYE in that file would be an error."""

    executable: str
    script: Path

    def command(self, program: Program) -> list[str] | None:
        if program.script or program.luajit:
            return None
        lines = ["trace-include off", *(f"include {file}" for file in program.files), program.code]
        self.script.write_text("\n".join(lines) + "\n")
        return [self.executable, "-q", str(self.script)]


@dataclass(frozen=True)
class Twin(System):
    launcher: tuple[str, ...] = ()

    def command(self, program: Program) -> list[str] | None:
        return [*self.launcher, str(program.twin)] if program.twin else None


@dataclass(frozen=True)
class Python(System):
    def command(self, program: Program) -> list[str] | None:
        return [sys.executable, "-B", *program.script] if program.script else None


@dataclass(frozen=True)
class LuaJit(System):
    executable: str

    def command(self, program: Program) -> list[str] | None:
        return [self.executable, str(program.luajit)] if program.luajit else None


def _locate(command: str) -> str | None:
    # Programs run in their own folders, where a relative path would mean something else.
    found = shutil.which(command)
    return os.path.abspath(found) if found else None


def _require(command: str, origin: str) -> str:
    if found := _locate(command):
        return found
    raise SetupError(f"{origin} names {command}, which is not an executable")


def find_systems(boreal: Path | None, scratch: Path) -> list[System]:
    """Every system that is at hand, Boreal first, and the faster yardsticks before the slower."""
    systems: list[System] = []
    if boreal:
        executable = _require(str(boreal.absolute()), "--boreal")
        systems += [GforthStyle(level, Role.SUBJECT, (executable, f"-{level}")) for level in LEVELS]
    systems += [Twin("c", Role.YARDSTICK), Python("python", Role.YARDSTICK)]
    if luajit := _locate("luajit"):
        systems.append(LuaJit("luajit", Role.YARDSTICK, luajit))
    if current := os.environ.get("GFORTH_CURRENT"):
        systems.append(GforthStyle("gforth-current", Role.YARDSTICK, (_require(current, "GFORTH_CURRENT"),)))
    if gforth := _locate("gforth-fast"):
        systems.append(GforthStyle("gforth-fast", Role.YARDSTICK, (gforth,)))
    if pforth := _locate("pforth"):
        systems.append(Pforth("pforth", Role.BYSTANDER, pforth, scratch / "pforth.fs"))
    return systems
