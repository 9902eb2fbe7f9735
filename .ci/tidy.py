#!/usr/bin/env python3
"""Run clang-tidy on every C++ file of a build folder: tidy.py BUILD

Nearly all of its time goes into the library headers, so files are joined into a few long ones. That is only
a filter: a file that draws any message there is checked again alone, and that verdict counts.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES_IN_A_GROUP = 24
MESSAGE = re.compile(r"^(\S+?):(\d+):\d+: (?:fatal error|error|warning): ", re.MULTILINE)


def read_build(build: Path) -> tuple[list[Path], list[str]]:
    """The project's own sources, and the flags to read them with."""
    entries = json.loads((build / "compile_commands.json").read_text())
    paths = {(build / entry["file"]).resolve() for entry in entries}
    words = shlex.split(entries[0]["command"])
    flags = [word for word in words if word.startswith(("-D", "-std="))]
    sources = sorted(path for path in paths if path.suffix == ".cpp" and build not in path.parents)
    return sources, [*flags, "-fconstexpr-steps=100000000", f"-I{ROOT}", f"-I{build}"]


def tidy(source: Path, flags: list[str]) -> subprocess.CompletedProcess[str]:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(source), "--", *flags]
    return subprocess.run(command, capture_output=True, text=True)


def suspects(group: list[Path], flags: list[str]) -> list[Path]:
    """The files of a group that are not clean when they are joined."""
    if len(group) == 1:
        return group
    texts = [path.read_text() for path in group]
    owners = [path for path, text in zip(group, texts) for _ in range(text.count("\n"))]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        print("".join(texts), file=joined, flush=True)
        run = tidy(Path(joined.name), [*flags, "-ferror-limit=0"])
    places = MESSAGE.findall(run.stdout)
    if run.returncode != 0 and (not places or any(file != joined.name for file, _ in places)):
        return group
    return sorted({owners[int(line) - 1] for _, line in places})


def make_groups(sources: list[Path]) -> list[list[Path]]:
    programs = [path for path in sources if re.search(r"\bmain\(|IMPLEMENT_WITH_MAIN", path.read_text())]
    groups = []
    for top in sorted({path.relative_to(ROOT).parts[0] for path in sources}):
        files = [path for path in sources if path.is_relative_to(ROOT / top) and path not in programs]
        groups += [files[start:start + FILES_IN_A_GROUP] for start in range(0, len(files), FILES_IN_A_GROUP)]
    # What other builds take in place of these files defines the same names.
    web = sorted(ROOT.glob("kernel/host/web/*.cpp"))
    others = {path for top in ("kernel", "words", "frontends") for path in (ROOT / top).rglob("*.cpp")
              if "node_modules" not in path.parts}
    groups += [web, *([path] for path in sorted(others - {*sources, *web}))]
    return groups + [[path] for path in programs]


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sources, flags = read_build(Path(sys.argv[1]).resolve())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        again = [pool.submit(tidy, path, flags)
                 for paths in pool.map(lambda group: suspects(group, flags), make_groups(sources))
                 for path in paths]
        failures = 0
        for run in (future.result() for future in again):
            if run.returncode != 0:
                failures += 1
                print(run.stdout or run.stderr, end="", flush=True)
    print(f"clang-tidy: {len(sources)} files, {len(again)} checked alone, {failures} with findings")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
