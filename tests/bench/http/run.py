#!/usr/bin/env python3
"""Loads the server of http.fs and Node's with wrk, on the loopback interface: run.py BOREAL"""

import os
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
CONNECTIONS = 1000
SECONDS = 5


class Result(NamedTuple):
    rate: float
    microseconds: float
    mebibytes: float
    failures: int


def load(command: list[str]) -> Result:
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout is not None
            url = server.stdout.readline().strip()
            if not re.fullmatch(r"http://127\.0\.0\.1:\d+/", url):
                sys.exit(f"{command[0]} did not start")
            wrk = ["wrk", "-t1", f"-c{CONNECTIONS}", f"-d{SECONDS}s", "--timeout", "4s", url]
            report = subprocess.run(wrk, capture_output=True, text=True, check=True, timeout=60).stdout
            ticks = Path(f"/proc/{server.pid}/stat").read_text().rpartition(") ")[2].split()[11:13]
            peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{server.pid}/status").read_text())[0]
        finally:
            server.kill()
    requests = int(re.findall(r"(\d+) requests in", report)[0])
    trouble = " ".join(re.findall(r"(?:Socket errors|3xx responses):(.*)", report))
    return Result(rate=float(re.findall(r"Requests/sec:\s*(\S+)", report)[0]),
                  microseconds=sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK") / max(requests, 1) * 1e6,
                  mebibytes=int(peak) / 1024, failures=sum(map(int, re.findall(r"\d+", trouble))))


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if missing := [name for name in ("wrk", "node") if not shutil.which(name)]:
        sys.exit(f"not found: {', '.join(missing)}")
    most = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(4 * CONNECTIONS, most), most))
    ours = load([sys.argv[1], str(HERE / "server.fs")])
    theirs = load(["node", str(HERE / "server.js")])
    print(f"{CONNECTIONS} connections for {SECONDS} s\n")
    print("| Server | Requests a second | Against Node | CPU a request | Memory | Failed |")
    print("| --- |" + " ---: |" * 5)
    for name, result in (("Boreal", ours), ("Node", theirs)):
        print(f"| {name} | {result.rate:,.0f} | {result.rate / theirs.rate:.2f} "
              f"| {result.microseconds:.1f} µs | {result.mebibytes:.0f} MiB | {result.failures} |")
    return 1 if ours.failures or not ours.rate else 0


if __name__ == "__main__":
    sys.exit(main())
