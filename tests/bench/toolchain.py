"""Compiles the C twins and the meter."""

import os
import shlex
import subprocess
from pathlib import Path

from errors import SetupError

# Forth rounds after every operation, so a fused multiply-add would change a twin's checksum.
FLAGS = ("-std=c11", "-O2", "-ffp-contract=off", "-Wall", "-Wextra")


def compile_c(source: Path, folder: Path, *options: str) -> Path:
    """Compile one file with $CC, or else gcc, and return the executable, which is put in folder."""
    executable = folder / source.stem
    command = [*shlex.split(os.environ.get("CC") or "gcc"), *FLAGS, str(source), "-o", str(executable),
               *options, "-lm"]
    try:
        subprocess.run(command, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise SetupError(f"cannot compile {source.name}: {error}") from error
    return executable
