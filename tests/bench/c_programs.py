"""A loop round a function in a shared library, with twins in C and in LuaJIT."""

import shutil
from pathlib import Path

from program import Program
from toolchain import compile_c

FOLDER = Path(__file__).resolve().with_name("c")
NAMES = ("c-call",)


def prepare(name: str, scratch: Path) -> Program:
    library = compile_c(FOLDER / "add.c", scratch, "-shared", "-fPIC").rename(scratch / "libadd.so")
    twin = compile_c(FOLDER / f"{name}.c", scratch, str(library))
    shutil.copy(FOLDER / f"{name}.fs", scratch)
    return Program(name, scratch, files=(f"{name}.fs",), code="main", twin=twin,
                   luajit=FOLDER / f"{name}.lua")
