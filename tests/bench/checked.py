"""What --check-memory costs beside -O1, and what valgrind costs the C twins."""

from dataclasses import replace
from shutil import which

from contest import Outcome, compete, right_output
from errors import SetupError
from groups import Group
from meter import Meter
from report import cpu_ms, ratio, table
from systems import GforthStyle, Role, System, Twin

NAME = "checked"
GROUPS = ["kernels", "heap"]
# It reads the cell before an array, so a checked run stops it.
WRONG = "brainless"


def _factor(top: Outcome | None, bottom: Outcome | None, memory: bool = False) -> str:
    if top is None or bottom is None:
        return "-"
    found = ratio(top, bottom, (lambda sample: sample.peak_kib) if memory else cpu_ms)
    return f"{found:.2f}" if found else str(top.problem or bottom.problem)


def section(groups: list[Group], found: list[System], meter: Meter, runs: int) -> tuple[str, bool]:
    """The table, and whether every checked run was right."""
    plain = next((system for system in found if system.name == "O1"), None)
    if not isinstance(plain, GforthStyle):
        raise SetupError(f"the group {NAME} needs --boreal")
    checked = replace(plain, name=NAME, launcher=(plain.launcher[0], "--check-memory"))
    twin = Twin("c", Role.YARDSTICK)
    watched = Twin("valgrind", Role.YARDSTICK, (which("valgrind") or "", "-q"))
    systems = [plain, checked, twin, *([watched] if watched.launcher[0] else [])]

    rows = [["Program", "-O1, ms", "Time / -O1", "Memory / -O1", "valgrind's time / C", "Its memory / C"]]
    all_right = True
    for program in (program for group in groups for program in group.programs if program.name != WRONG):
        outcomes = compete(meter, program, systems, runs, right_output(meter, program, found))
        pairs = [(outcomes[checked], outcomes[plain]), (outcomes.get(watched), outcomes.get(twin))]
        factors = [_factor(*pair, memory) for pair in pairs for memory in (False, True)]
        rows.append([program.name, f"{outcomes[plain].median(cpu_ms) or 0:.0f}", *factors])
        all_right &= not outcomes[checked].problem
    return f"## {NAME}\n\n{table(rows)}\n", all_right
