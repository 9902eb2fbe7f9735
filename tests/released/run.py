#!/usr/bin/env python3
"""Run the Forth tests of each release on this program: run.py BOREAL

They run with its own boot files, and with the release's, since users keep those in folders from --dump-boot.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASES = ("28ceb56",)
SKIPPED = 77


def unpack(commit: str, folder: Path) -> bool:
    try:
        archive = subprocess.run(["git", "-C", ROOT, "archive", commit, "boot", "tests/forth"],
                                 capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return True


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    status = 0
    for commit in RELEASES:
        with tempfile.TemporaryDirectory(prefix="boreal-release-") as name:
            folder = Path(name)
            if not unpack(commit, folder):
                print(f"skipped: this is not a git checkout that has the commit {commit}")
                return SKIPPED
            for boot in ("", f"--boot '{folder}/boot'"):
                for level in ("-O0", "-O2", "--translate-all"):
                    print(commit, level, boot, end=": ", flush=True)
                    runner = [sys.executable, "-B", str(folder / "tests/forth/run.py"), sys.argv[1]]
                    status |= subprocess.run([*runner, f"--flags={level} {boot}"], check=False).returncode
    return 1 if status else 0


if __name__ == "__main__":
    sys.exit(main())
