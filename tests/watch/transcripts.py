#!/usr/bin/python3
"""Types every transcript of the manual and the lessons into Boreal, and compares the answers.

docs/explain.md describes the format.
"""

import argparse
import difflib
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from matching import matches, refreshed
from pages import Block, Exchange, blocks_of
from prompt import Prompt
from pseudo_terminal import PATIENCE_SECONDS, environment

ROOT = Path(__file__).resolve().parents[2]


class PageRunner:
    """Runs the blocks of one page, in order, in one folder."""

    def __init__(self, program: Path, cleanup: ExitStack) -> None:
        self.program = program
        self.cleanup = cleanup
        self.folder = Path(cleanup.enter_context(TemporaryDirectory()))
        self.prompt: Prompt | None = None

    def begin(self, block: Block) -> None:
        for flag in block.flags:
            if flag.startswith("file="):
                path = self.folder / flag.removeprefix("file=")
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text("".join(line + "\n" for line in block.lines), encoding="utf-8")
        if block.kind == "forth-session" and "continued" not in block.flags:
            self.prompt = Prompt(self.program, block.flags, self.folder)
            self.cleanup.callback(self.prompt.close)

    def answer(self, block: Block, typed: str) -> list[str]:
        if block.is_shell:
            done = subprocess.run(
                ["sh", "-c", typed],
                cwd=self.folder,
                env=environment(self.folder, self.program),
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=PATIENCE_SECONDS,
                check=False,
            )
            return [line.rstrip() for line in done.stdout.decode(errors="replace").splitlines()]
        if self.prompt is None:
            raise ValueError("there is no session to continue")
        return self.prompt.enter(typed)


def run_block(runner: PageRunner, path: Path, block: Block) -> tuple[list[Exchange], list[str]]:
    """Returns the exchanges as they should stand in the page, and a report on each that differs."""
    exchanges = block.exchanges()
    reports = []
    for exchange in exchanges:
        try:
            actual = runner.answer(block, exchange.typed)
        except (OSError, ValueError, subprocess.TimeoutExpired) as error:
            raise ValueError(f"{exchange.line}: {error}") from error
        wanted = refreshed(exchange.answer, actual)
        if not matches(exchange.answer, actual):
            difference = difflib.unified_diff(exchange.answer, wanted, "page", "boreal", lineterm="")
            reports.append("\n".join([f"{path}:{exchange.line}: {exchange.typed}", *difference]))
        exchange.answer = wanted
    return exchanges, reports


def run_page(program: Path, path: Path, update: bool) -> tuple[int, int]:
    """Returns how many answers there are, and how many of them differ."""
    page = path.read_text(encoding="utf-8").splitlines()
    rewritten: list[str] = []
    copied = count = differing = 0
    with ExitStack() as cleanup:
        runner = PageRunner(program, cleanup)
        for block in blocks_of(page):
            runner.begin(block)
            if block.is_transcript:
                exchanges, reports = run_block(runner, path, block)
                rewritten += page[copied:block.start] + block.render(exchanges)
                copied = block.end
                count += len(exchanges)
                differing += len(reports)
                for report in reports:
                    print(report.partition("\n")[0] if update else report)
    rewritten += page[copied:]
    if update and rewritten != page:
        path.write_text("\n".join(rewritten) + "\n", encoding="utf-8")
    return count, differing


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", action="store_true", help="write the real answers into the pages")
    parser.add_argument("boreal", type=Path)
    parser.add_argument("pages", type=Path, nargs="*", help="without any: the README, docs/ and tutorials/")
    arguments = parser.parse_args()
    patterns = ["README.md", "docs/*.md", "tutorials/*.md"]
    total = differing = broken = 0
    for path in arguments.pages or [path for pattern in patterns for path in sorted(ROOT.glob(pattern))]:
        try:
            count, wrong = run_page(arguments.boreal.resolve(), path, arguments.update)
            total += count
            differing += wrong
        except (OSError, ValueError) as error:
            print(f"{path}:{error}")
            broken += 1
    print(f"{total} answers, {differing} {'rewritten' if arguments.update else 'differ'}")
    return int(broken > 0 or (differing > 0 and not arguments.update))


if __name__ == "__main__":
    sys.exit(main())
