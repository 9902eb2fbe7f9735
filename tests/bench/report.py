"""Turns the outcomes of a group into Markdown."""

from collections.abc import Callable
from statistics import geometric_mean

from contest import Outcome, Outcomes
from library_programs import KEYS
from meter import Sample
from systems import Role, System

Results = dict[str, Outcomes]
"""By the name of the program."""

Figure = Callable[[Sample], float]


def cpu_ms(sample: Sample) -> float:
    return sample.cpu_seconds * 1000


_STARTUP_FIGURES: dict[str, Figure] = {
    "wall ms": lambda sample: sample.wall_seconds * 1000,
    "CPU ms": cpu_ms,
    "peak RSS MiB": lambda sample: sample.peak_kib / 1024,
}


def table(rows: list[list[str]]) -> str:
    """The first row is the heading. Columns are padded, so that the table also reads at a terminal."""
    widths = [max(4, *map(len, column)) for column in zip(*rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]

    def line(row: list[str]) -> str:
        return "| " + " | ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) + " |"

    return "\n".join(map(line, [rows[0], rule, *rows[1:]]))


def _cell(outcome: Outcome, system: System, figure: Figure) -> str:
    value = outcome.median(figure)
    if value is not None:
        return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"
    if system.role is Role.SUBJECT:
        return "**WRONG**" if outcome.wrong else "**FAILS**"
    return "wrong" if outcome.wrong else "cannot run"


def ratio(top: Outcome, bottom: Outcome, figure: Figure) -> float | None:
    numerator, denominator = top.median(figure), bottom.median(figure)
    return numerator / denominator if numerator and denominator else None


def _pairs(systems: list[System]) -> list[tuple[System, System]]:
    """Each yardstick is set against Boreal, and against the peers that come after it."""
    return [
        (system, yardstick)
        for place, yardstick in enumerate(systems)
        if yardstick.role is Role.YARDSTICK
        for index, system in enumerate(systems)
        if system.role is Role.SUBJECT or index > place
    ]


def _tables(corner: str, columns: dict[str, tuple[Outcomes, Figure]], with_mean: bool) -> list[str]:
    systems = list(dict.fromkeys(system for outcomes, _ in columns.values() for system in outcomes))
    medians = [[corner, *columns]]
    for system in systems:
        cells = [_cell(outcomes[system], system, figure) for outcomes, figure in columns.values()]
        medians.append([system.label, *cells])

    ratios = [["Ratio", *columns, *(["geometric mean"] if with_mean else [])]]
    for top, bottom in _pairs(systems):
        values = [ratio(outcomes[top], outcomes[bottom], figure) for outcomes, figure in columns.values()]
        known = [value for value in values if value]
        if with_mean:
            # A mean over fewer programs could not be compared with the other rows.
            values.append(geometric_mean(known) if len(known) == len(values) else None)
        if known:
            ratios.append([f"{top.label} / {bottom.label}", *(f"{v:.2f}" if v else "-" for v in values)])
    return [table(rows) for rows in (medians, ratios) if len(rows) > 1]


def _problems(results: Results) -> list[str]:
    notes = [
        f"- {system.label}, {program}: {outcome.problem}"
        for program, outcomes in results.items()
        for system, outcome in outcomes.items()
        if outcome.problem
    ]
    return ["\n".join(notes)] if notes else []


def _section(group: str, runs: int, parts: list[str]) -> str:
    basis = "One run." if runs == 1 else f"Medians of {runs} runs."
    return "\n\n".join([f"## {group}", basis, *parts]) + "\n"


def cpu_section(group: str, runs: int, results: Results) -> str:
    """CPU time, user and system together, with a column for each program."""
    columns: dict[str, tuple[Outcomes, Figure]] = {name: (results[name], cpu_ms) for name in results}
    return _section(group, runs, _tables("CPU ms", columns, with_mean=len(columns) > 1) + _problems(results))


def scaling_section(group: str, runs: int, results: Results) -> str:
    """CPU time and peak memory for each key. Where growth is linear, a row stays level."""
    def for_each_key(corner: str, figure: Figure) -> list[str]:
        def divided(keys: int) -> Figure:
            return lambda sample: figure(sample) / keys

        return _tables(corner, {name: (results[name], divided(KEYS[name])) for name in results}, False)

    times = for_each_key("CPU ns a key", lambda sample: sample.cpu_seconds * 1e9)
    sizes = for_each_key("Peak bytes a key", lambda sample: sample.peak_kib * 1024)
    return _section(group, runs, times + sizes + _problems(results))


def startup_section(group: str, runs: int, results: Results) -> str:
    """Wall time, CPU time and peak memory of a group's only program."""
    (outcomes,) = results.values()
    columns = {heading: (outcomes, figure) for heading, figure in _STARTUP_FIGURES.items()}
    return _section(group, runs, _tables("System", columns, with_mean=False) + _problems(results))
