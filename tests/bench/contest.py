"""Runs one program on several systems in turn, and checks every result."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import zip_longest
from statistics import median

from errors import SetupError
from meter import Meter, Run, Sample
from program import Program
from systems import Role, System


@dataclass
class Outcome:
    """How one system fared on one program. After a problem its samples do not count."""

    samples: list[Sample] = field(default_factory=list)
    problem: str | None = None
    wrong: bool = False
    """The problem is a wrong output, and not a failure to finish."""

    def median(self, figure: Callable[[Sample], float]) -> float | None:
        return None if self.problem else median(map(figure, self.samples))


Outcomes = dict[System, Outcome]


def _run(meter: Meter, system: System, program: Program) -> Run | None:
    command = system.command(program)
    if command is None:
        return None
    for product in program.products:
        (program.folder / product).unlink(missing_ok=True)
    return meter.run(command, program.folder, program.stdin)


def right_output(meter: Meter, program: Program, systems: list[System]) -> str:
    """The program's stated output, or else that of the first yardstick that can run it."""
    if program.expected is not None:
        return program.expected
    for system in systems:
        if system.role is Role.YARDSTICK and (run := _run(meter, system, program)) and not run.failure:
            return run.output
    raise SetupError(f"the result of {program.name} cannot be checked: no Gforth that runs it was found")


def _first_difference(actual: list[str], expected: list[str]) -> str | None:
    for got, wanted in zip_longest(actual, expected, fillvalue=""):
        if got != wanted:
            return f"printed {got[:100]!r} in place of {wanted[:100]!r}"
    return None


def compete(meter: Meter, program: Program, systems: list[System], runs: int, expected: str) -> Outcomes:
    """Systems take turns, so that a slow spell of the machine falls on all of them alike."""
    outcomes: Outcomes = {}
    wanted = program.essence(expected)
    for _ in range(runs):
        for system in systems:
            if system in outcomes and outcomes[system].problem:
                continue
            if run := _run(meter, system, program):
                outcome = outcomes.setdefault(system, Outcome())
                outcome.samples.append(run.sample)
                outcome.problem = run.failure or _first_difference(program.essence(run.output), wanted)
                outcome.wrong = bool(outcome.problem and not run.failure)
    return outcomes
