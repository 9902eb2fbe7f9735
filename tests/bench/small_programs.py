"""The four small benchmarks that Gforth installs. They are run where they lie."""

from pathlib import Path

from program import Program

# Their MAIN prints nothing, so each is followed by a cheap probe of its work. The values are (code, output).
_FOLD = ": fold-cells  0 swap 0 do  31 * over i cells + @ +  16777215 and  loop  nip ;"
_PROBES = {
    "siev": ("primes .", "1899"),
    "bubble": (f"{_FOLD}  list elements fold-cells .", "13056278"),
    "matrix": (f"{_FOLD}  imr mat-size fold-cells .", "11743456"),
    "fib": ("22 fib .", "28657"),
}
NAMES = tuple(_PROBES)


def find_folder() -> Path | None:
    for prefix in ("/usr/share", "/usr/local/share"):
        for folder in sorted(Path(prefix).glob("gforth/*")):
            if all((folder / f"{name}.fs").is_file() for name in NAMES):
                return folder
    return None


def prepare(name: str, folder: Path) -> Program:
    probe, expected = _PROBES[name]
    return Program(name, folder, files=(str(folder / f"{name}.fs"),), code=f"main {probe}", expected=expected)
