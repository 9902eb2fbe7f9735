"""Five applications from a checkout of appbench 1.4, started as its own scripts start them."""

import shlex
import shutil
from pathlib import Path

from errors import SetupError
from program import Program

# Timings vary from run to run, and the size of compiled code from system to system.
_MASKS = {
    "benchgc": (),
    "brainless": (r"-?\d+ +(?=ms|Hz)",),
    "cd16sim": (r"-?\d+(?= +seconds)",),
    "fcp": (r"\d+\.\d{3}", r"\d+(?= +nps)", r"-?\d+(?= +(total )?bytes used)"),
    "lexex": (r"\d+(?= +seconds)",),
}
_PRODUCTS = {"lexex": ("stt.fth",)}
NAMES = tuple(_MASKS)


def _start_code(checkout: Path, name: str) -> str:
    """Read the shell assignment runNAME="..." in the file benchstrings."""
    try:
        assignments = shlex.split((checkout / "benchstrings").read_text(), comments=True)
    except (OSError, ValueError) as error:
        raise SetupError(f"{checkout} is not a checkout of appbench: {error}") from error
    for assignment in assignments:
        variable, _, code = assignment.partition("=")
        if variable == f"run{name}":
            return code.removesuffix(" bye")
    raise SetupError(f"{checkout / 'benchstrings'} does not say how to run {name}")


def prepare(name: str, checkout: Path, scratch: Path) -> Program:
    code = _start_code(checkout, name)
    # Some programs write files, so they run in a copy.
    copy = scratch / "appbench"
    try:
        for folder in ("setup", name):
            shutil.copytree(checkout / folder, copy / folder, dirs_exist_ok=True)
    except OSError as error:
        raise SetupError(f"cannot copy {name}: {error}") from error
    return Program(
        name,
        copy / name,
        files=("../setup/gforth.fs",),
        code=code,
        memory="16M",
        masks=_MASKS[name],
        products=_PRODUCTS.get(name, ()),
    )
