#!/usr/bin/env python3
"""Run the tests of a release on this build: run.py COMMIT BOREAL [LIBBOREAL]

Its Forth tests and those of its library run with this program's boot files, and with the release's, since
users keep those in folders from --dump-boot. Its host in C is compiled with the release's boreal.h.
"""

import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SKIPPED = 77
HOST_PARTS = ("values", "actions", "options", "order", "threads")
# Where a release's test holds it to a wrong result, or to an error for what now works: the file, the text as
# it was, and what is right.
CORRECTIONS = {
    "8df80b0": [
        # In C this negates an unsigned long, which makes the enum 8 bytes wide.
        ("tests/forth/calling-c.fs", "-sizeof(int) *", "-(int)sizeof(int) *"),
        ("tests/forth/calling-c.fs", 'aligned(32)));" THROWS  "STRUCT: s { void v; };" THROWS -> -21',
         'aligned(32)));" THROWS  "STRUCT: s { void v; };" THROWS -> 0'),
    ],
}


def unpack(commit: str, folder: Path) -> bool:
    try:
        archive = subprocess.run(["git", "-C", ROOT, "archive", commit], capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    for name, wrong, right in CORRECTIONS.get(commit, []):
        (folder / name).write_text((folder / name).read_text("utf-8").replace(wrong, right), "utf-8")
    return True


def forth_passes(release: Path, boreal: str) -> bool:
    files = sorted({*release.glob("tests/forth/*.fs"), *release.glob("tests/*/*-test.fs")} -
                   {release / "tests/forth/harness.fs"})
    passed = True
    # --dump-boot writes the files of boot/ as they are.
    for boot in ("", f"--boot '{release}/boot'"):
        for level in ("-O0", "-O2", "--translate-all"):
            print(level, boot, end=": ", flush=True)
            passed &= subprocess.run([sys.executable, "-B", release / "tests/forth/run.py", boreal, *files,
                                      f"--flags={level} {boot}"], check=False).returncode == 0
    return passed


def host_passes(release: Path, library: Path) -> bool:
    subprocess.run([*shlex.split(os.environ.get("CC") or "cc"), "-std=c11", "-pthread", "-Ifrontends/c",
                    "tests/embedding/host.c", library, f"-Wl,-rpath,{library.parent}", "-o", "host"],
                   cwd=release, check=True)
    passed = True
    for part in HOST_PARTS:
        run = subprocess.run([release / "host", part], cwd=release, stdin=subprocess.DEVNULL,
                             capture_output=True, text=True, timeout=300, check=False)
        print(f"host, {part}: {run.stdout}{run.stderr}")
        passed &= run.returncode == 0 and run.stdout.endswith("done")
    return passed


def main() -> int:
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    commit, boreal, *library = sys.argv[1:]
    with tempfile.TemporaryDirectory(prefix="boreal-release-") as name:
        release = Path(name)
        if not unpack(commit, release):
            print(f"skipped: this is not a git checkout that has the commit {commit}")
            return SKIPPED
        passed = forth_passes(release, boreal)
        if library:
            passed &= host_passes(release, Path(library[0]).resolve())
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
