"""The kernels: each Forth file in kernels/, checked against the C twin beside it."""

from pathlib import Path

from program import Program
from toolchain import compile_c

FOLDER = Path(__file__).resolve().with_name("kernels")
NAMES = tuple(sorted(source.stem for source in FOLDER.glob("*.fs")))


def prepare(name: str, scratch: Path) -> Program:
    twin = compile_c(FOLDER / f"{name}.c", scratch)
    return Program(name, FOLDER, files=(f"{name}.fs",), code="main", twin=twin)
