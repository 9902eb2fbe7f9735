#!/usr/bin/env python3
"""Every structure, enum and integer macro of the system's headers, beside gcc's.

usage: system_headers.py [HEADER...]

A function counts if a program in C can be linked with it.
The environment names the program, as for the other tests here. Under an emulator the libraries of other
packages than the C library's are not there, so their functions are only read, and not looked for.
"""

import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from judge import Judge, questions
from process import BOREAL, WRAPPER

PACKAGES = {"sqlite3.h": "sqlite3", "zlib.h": "z", "curses.h": "ncurses", "SDL2/SDL.h": "SDL2",
            "histedit.h": "edit"}
OF_THE_SYSTEM = """
    stdio.h stdlib.h string.h stdint.h math.h complex.h fenv.h time.h signal.h unistd.h fcntl.h errno.h
    dirent.h pthread.h termios.h regex.h glob.h locale.h wchar.h pwd.h netdb.h elf.h link.h ucontext.h
    sys/stat.h sys/epoll.h sys/mman.h sys/ioctl.h sys/resource.h sys/timex.h arpa/inet.h net/if.h netinet/ip.h
    netinet/tcp.h linux/input.h linux/bpf.h linux/videodev2.h linux/perf_event.h linux/cciss_ioctl.h
""".split()
LEAST_SHARE = 0.98

# A function with variable arguments is declared by its prototype, in the header's types.
FUNCTIONS = """
: usable ( "phrase" -- )  0 parse ['] evaluate catch dup if nip nip then  . cr ;
"""


def ask_boreal(folder: Path, header: str, code: str) -> list[str]:
    library = f"library: {PACKAGES[header]}" if header in PACKAGES and not WRAPPER else ""
    options = f's" {os.environ.get("CFLAGS", "")}" add-cflags'
    start = f"require c.fs  {options}  header: <{header}>  library: m  {library}\n"
    (folder / "ask.fs").write_text(start + code)
    return subprocess.check_output([*BOREAL, folder / "ask.fs"], text=True, stdin=subprocess.DEVNULL,
                                   env={**os.environ, "XDG_CACHE_HOME": str(folder)}).split()


def compare(header: str) -> tuple[Counter[str], list[str]]:
    """Counts what there is and what can be used, and lists what differs."""
    with TemporaryDirectory() as name:
        judge = Judge(Path(name), f"#include <{header}>\n", *os.environ.get("CFLAGS", "").split())
        types, macros, functions = judge.type_facts(deep=True), judge.macro_facts(), judge.functions()
        if not (WRAPPER and header in PACKAGES):
            lacking = judge.unlinkable(list(functions), ["m", PACKAGES.get(header, "c")])
            functions = {each: text for each, text in functions.items() if each not in lacking}
        defined = set(judge.macros())
        steps = {step for fact in types for step in re.findall(r"\.(\w+)", fact.forth)}
        expected = judge.values(types, sorted(steps & defined)) + judge.values(macros, [])
        phrases = [f"extern: {text[:-1]}) as unused;" if text.endswith("...)") else f"' c:{each} drop"
                   for each, text in functions.items()]
        answers = ask_boreal(Path(name), header, questions(types + macros, "c:") + FUNCTIONS
                             + "".join(f"usable {phrase}\n" for phrase in phrases))
    facts = list(zip(types + macros, expected, answers[:len(expected)], strict=True))
    structures = {fact.owner for fact in types if not fact.owner.startswith("enum ")}
    refused = {fact.owner for fact, _, answer in facts if answer == "refused"}
    fine = ("0", "-13") if WRAPPER and header in PACKAGES else ("0",)
    codes = zip(functions, answers[len(expected):], strict=True)
    unusable = [each for each, code in codes if code not in fine]
    differences = [f"{header}: {fact.c} is {value}, not {answer}" for fact, value, answer in facts
                   if answer != value and not (answer == "refused" and fact.owner in structures)]
    if left_out := sorted(refused) + unusable:
        print(f"{header}: cannot use {', '.join(left_out)}")
    counts = {"values": len(facts), "types": len(structures), "usable types": len(structures - refused),
              "functions": len(functions), "usable functions": len(functions) - len(unusable)}
    return Counter(counts), differences


def main() -> int:
    headers = sys.argv[1:] or [*PACKAGES, *OF_THE_SYSTEM]
    counts: Counter[str] = Counter()
    differences = []
    for header in headers:
        more, wrong = compare(header)
        counts += more
        differences += wrong
    total = f"{len(headers)} headers, {counts['values']} values, {len(differences)} differ"
    print(*differences, total, sep="\n")
    enough = True
    for kind in ("types", "functions"):
        print(f"{counts['usable ' + kind]} of {counts[kind]} {kind} can be used")
        enough = enough and counts["usable " + kind] >= LEAST_SHARE * counts[kind]
    return 0 if enough and not differences else 1


if __name__ == "__main__":
    sys.exit(main())
