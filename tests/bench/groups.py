"""The groups of programs, and the choice among them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import appbench_programs
import c_programs
import kernel_programs
import library_programs
import line_programs
import load_program
import small_programs
from errors import SetupError
from program import Program

STARTUP = "startup"
SCALING = "scaling"
CONTENTS = {
    "kernels": kernel_programs.NAMES,
    "small": small_programs.NAMES,
    "appbench": appbench_programs.NAMES,
    **{group: tuple(programs) for group, programs in line_programs.GROUPS.items()},
    "library": ("wordcount",),
    SCALING: tuple(library_programs.KEYS),
    "json": tuple(library_programs.JSON_RECORDS),
    "csv": tuple(library_programs.CSV_RECORDS),
    "c": c_programs.NAMES,
    "load": ("load",),
    STARTUP: (STARTUP,),
}


@dataclass(frozen=True)
class Group:
    name: str
    programs: list[Program]


def _preparer(group: str, appbench: Path | None, scratch: Path) -> Callable[[str], Program] | str:
    """The function that makes a group's programs from their names, or else what the group lacks."""
    match group:
        case "kernels":
            return partial(kernel_programs.prepare, scratch=scratch)
        case "small":
            if folder := small_programs.find_folder():
                return partial(small_programs.prepare, folder=folder)
            return "the benchmarks that Gforth installs"
        case "appbench":
            if appbench:
                return partial(appbench_programs.prepare, checkout=appbench, scratch=scratch)
            return "a checkout of appbench 1.4 as an argument"
        case "library":
            return partial(library_programs.prepare_wordcount, scratch=scratch)
        case "scaling":
            return library_programs.prepare_keys
        case "json":
            return partial(library_programs.prepare_json, scratch=scratch)
        case "csv":
            return partial(library_programs.prepare_csv, scratch=scratch)
        case "c":
            return partial(c_programs.prepare, scratch=scratch)
        case "load":
            return partial(load_program.prepare, scratch=scratch)
    if group in line_programs.GROUPS:
        return partial(line_programs.prepare, group=group, scratch=scratch)
    return partial(Program, folder=scratch, expected="")


def prepare_groups(
    groups: list[str], programs: list[str], appbench: Path | None, scratch: Path
) -> tuple[list[Group], list[str]]:
    """Prepare the named groups and programs, or all that can be had if none is named.

    Also returns a note for each group that had to be left out.
    """
    everything = not groups and not programs
    prepared, notes = [], []
    for group, contents in CONTENTS.items():
        names = [name for name in contents if everything or group in groups or name in programs]
        if not names:
            continue
        prepare = _preparer(group, appbench, scratch)
        if not isinstance(prepare, str):
            prepared.append(Group(group, [prepare(name) for name in names]))
        elif everything:
            notes.append(f"The group {group} is left out: it needs {prepare}.")
        else:
            raise SetupError(f"the group {group} needs {prepare}")
    return prepared, notes
