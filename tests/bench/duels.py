"""Benchmarks in which a command of Boreal's meets a different command: starting, tasks and headers."""

import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from shutil import which
from statistics import median

import load_program
from errors import SetupError
from meter import Meter, Sample
from program import Program
from report import table
from systems import Role, System

FIGURES: dict[str, Callable[[Sample], float]] = {
    "CPU ms": lambda sample: sample.cpu_seconds * 1000,
    "wall ms": lambda sample: sample.wall_seconds * 1000,
    "peak MiB": lambda sample: sample.peak_kib / 1024,
}

SWITCHES = """require tasker.fs  variable turns
    : other ( task -- ) activate begin 1 turns +! pause again ;
    : run  10000000 0 do pause loop  turns @ 9999990 > . ;  4096 newtask other  run"""
WAITING = """require tasker.fs  1 channel constant c  variable sum
    : worker  4096 newtask activate c channel> sum +! ;
    : run ( u -- )  dup 0 ?do worker loop  pause  0 ?do i c >channel loop  pause sum ? ;"""
COLLATZ = """require unix/pthread.fs  variable total
    : steps ( n -- u )  0 swap begin dup 1 > while  dup 1 and if 3 * 1+ else 2/ then  1 under+ repeat drop ;
    : part ( first -- )  0 2000001 rot do i steps + 2 +loop  total atomic+!@ drop ;
    : odd 1 part ;  : even 2 part ;"""
COLLATZ_TOTAL = "277182223"


@dataclass(frozen=True)
class Entrant:
    label: str
    command: list[str]
    expected: str = ""


@dataclass(frozen=True)
class Duel:
    title: str
    figure: str
    ours: Entrant
    theirs: Entrant
    is_short: bool = False


def _command(system: System, scratch: Path, code: str) -> list[str]:
    return system.command(Program("duel", scratch, code=code)) or []


def _starting(boreal: System, systems: list[System], scratch: Path) -> Iterator[Duel]:
    executable = _command(boreal, scratch, "")[0]
    if lua := which("lua5.4"):
        yield Duel("Starting", "CPU ms", Entrant("boreal -e bye", [executable, "-e", "bye"]),
                   Entrant("lua5.4 -e ''", [lua, "-e", ""]), is_short=True)
    load = load_program.prepare("load", scratch)
    built = str(scratch / "built")
    subprocess.run([executable, "--build", built, *load.files, "-e", ": main 1 w0 . ;"], check=True,
                   stdout=subprocess.DEVNULL)
    yield Duel("100,000 definitions", "CPU ms", Entrant("built", [built], "2"),
               Entrant("loaded", [executable, *load.files, "-e", "bye"], load.expected or ""))


def _tasks(boreal: System, systems: list[System], scratch: Path) -> Iterator[Duel]:
    def ours(label: str, code: str, expected: str) -> Entrant:
        return Entrant(label, _command(boreal, scratch, code), expected)

    for peer in systems:
        if peer.name.startswith("gforth"):
            yield Duel("20 million switches", "CPU ms", ours("boreal", SWITCHES, "-1"),
                       Entrant(peer.label, _command(peer, scratch, SWITCHES), "-1"))
    yield Duel("A computation", "wall ms",
               ours("two threads", f"{COLLATZ} ' odd execute-task even join total ?", COLLATZ_TOTAL),
               ours("one thread", f"{COLLATZ} odd even total ?", COLLATZ_TOTAL))
    yield Duel("Waiting tasks", "peak MiB", ours("10,000", f"{WAITING} 10000 run", "49995000"),
               ours("none", f"{WAITING} 0 run", "0"))


def _headers(boreal: System, systems: list[System], scratch: Path) -> Iterator[Duel]:
    """With the cache in a file that is no folder, each run is the first."""
    (scratch / "sdl.c").write_text("#include <SDL2/SDL.h>\n")
    compiler = Entrant("cc -fsyntax-only", ["cc", "-fsyntax-only", "sdl.c"])
    if subprocess.run(compiler.command, cwd=scratch, capture_output=True, check=False).returncode != 0:
        raise SetupError("the group headers needs libsdl2-dev")
    command = _command(boreal, scratch, "require c.fs  header: SDL2/SDL.h  c:/SDL_Event .")
    first, cached = (["env", f"XDG_CACHE_HOME={scratch / name}", *command] for name in ("sdl.c", "cache"))
    subprocess.run(cached, cwd=scratch, check=True, stdout=subprocess.DEVNULL)
    yield Duel("HEADER: SDL2/SDL.h", "CPU ms", Entrant("at first", first, "56"), compiler)
    yield Duel("HEADER: SDL2/SDL.h", "CPU ms", Entrant("from the cache", cached, "56"),
               Entrant("require c.fs", _command(boreal, scratch, "require c.fs")), is_short=True)


GROUPS = {"starting": _starting, "tasks": _tasks, "headers": _headers}


def _row(duel: Duel, meter: Meter, runs: int, scratch: Path) -> list[str]:
    """The two take turns. A peer that cannot run its command gets no figure."""
    samples: dict[str, list[float]] = {duel.ours.label: [], duel.theirs.label: []}
    for _ in range(runs):
        for entrant in (duel.ours, duel.theirs):
            run = meter.run(entrant.command, scratch)
            if not run.failure and run.output.split() == entrant.expected.split():
                samples[entrant.label].append(FIGURES[duel.figure](run.sample))
            elif entrant is duel.ours:
                raise SetupError(f"{duel.title}, {entrant.label}: {run.failure or repr(run.output)}")
    ours, theirs = (median(found) if len(found) == runs else None for found in samples.values())
    return [duel.title, duel.figure, duel.ours.label, f"{ours:.2f}", duel.theirs.label,
            f"{theirs:.2f}" if theirs else "cannot run", f"{ours / theirs:.2f}" if ours and theirs else "-"]


def section(group: str, systems: list[System], meter: Meter, runs: int, short_runs: int,
            scratch: Path) -> str:
    boreal = [system for system in systems if system.role is Role.SUBJECT]
    if not boreal:
        raise SetupError(f"the group {group} needs --boreal")
    rows = [_row(duel, meter, short_runs if duel.is_short else runs, scratch)
            for duel in GROUPS[group](boreal[-1], systems, scratch)]
    heading = ["Test", "Median of", "Boreal", "Figure", "Beside", "Figure", "Ratio"]
    return f"## {group}\n\n{table([heading, *rows])}\n"
