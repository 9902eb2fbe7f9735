"""The runner's command line."""

import argparse
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import checked
import duels
import groups
import systems


@dataclass(frozen=True)
class Options:
    appbench: Path | None
    boreal: Path | None
    groups: list[str]
    programs: list[str]
    systems: list[str]
    runs: int
    startup_runs: int
    timeout: int


def _names(known: Sequence[str]) -> Callable[[str], list[str]]:
    def parse(text: str) -> list[str]:
        names = text.split(",")
        for name in names:
            if name not in known:
                raise argparse.ArgumentTypeError(f"{name!r} is not one of {', '.join(known)}")
        return names

    return parse


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number")
    return int(text)


def parse_options() -> Options:
    parser = argparse.ArgumentParser(
        description="Time Boreal beside other Forths, C and Python, check every result, and print Markdown.",
        epilog="Groups and programs add up; with neither, everything runs. The peers are gforth-fast and "
        "pforth on PATH, and the executable that GFORTH_CURRENT names. The status is 1 if Boreal fails or "
        "gives a wrong result, and 2 if the benchmarks cannot be set up.",
    )
    parser.add_argument("appbench", nargs="?", type=Path, help="a checkout of appbench 1.4")
    parser.add_argument("--boreal", type=Path, metavar="PATH", help="the executable under test")
    programs = [name for contents in groups.CONTENTS.values() for name in contents]
    for short, long, known in (
        ("-g", "--groups", [*groups.CONTENTS, *duels.GROUPS, checked.NAME]),
        ("-p", "--programs", programs),
        ("-s", "--systems", list(systems.NAMES)),
    ):
        parser.add_argument(
            short, long, type=_names(known), action="extend", default=[], metavar="A,B", help=", ".join(known)
        )
    for flags, default, meaning in (
        (("-n", "--runs"), 3, "runs of each program"),
        (("--startup-runs",), 100, "runs of the start-up test"),
        (("--timeout",), 120, "seconds after which a run is killed"),
    ):
        parser.add_argument(
            *flags, type=_positive, default=default, metavar="N", help=f"{meaning} (default {default})"
        )
    return Options(**vars(parser.parse_args()))
