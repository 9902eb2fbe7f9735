#!/usr/bin/env python3
"""Print the totals of the latest `meson test` in one line: totals.py BUILD"""

import json
import sys
from collections import Counter
from pathlib import Path


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    lines = Path(sys.argv[1], "meson-logs/testlog.json").read_text().splitlines()
    results = Counter(json.loads(line)["result"] for line in lines)
    passed, skipped = results["OK"], results["SKIP"]
    failed = len(lines) - passed - skipped
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))


if __name__ == "__main__":
    main()
