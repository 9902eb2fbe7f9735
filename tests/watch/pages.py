"""The fenced blocks of a Markdown page, and the exchanges in a transcript."""

import shlex
from dataclasses import dataclass, field

ENTER = " ⏎"
FENCE = "```"


@dataclass
class Exchange:
    """What was typed, and the lines of the answer. At the prompt, the first is the rest of the typed line."""

    line: int
    typed: str
    answer: list[str] = field(default_factory=list)


@dataclass
class Block:
    kind: str
    flags: list[str]
    indent: str
    # The indices in the page of its first line and of the closing fence.
    start: int
    end: int
    lines: list[str]

    @property
    def is_shell(self) -> bool:
        return self.kind == "shell-session"

    @property
    def is_transcript(self) -> bool:
        return self.is_shell or self.kind == "forth-session"

    def exchanges(self) -> list[Exchange]:
        found: list[Exchange] = []
        for number, line in enumerate(self.lines, self.start + 1):
            typed, mark, rest = line.partition(ENTER)
            if self.is_shell and line.startswith("$ "):
                found.append(Exchange(number, line[2:]))
            elif mark and not self.is_shell:
                found.append(Exchange(number, typed, [rest.rstrip()]))
            elif found:
                found[-1].answer.append(line.rstrip())
            else:
                raise ValueError(f"{number}: a transcript must start with a line that is typed")
        return found

    def render(self, exchanges: list[Exchange]) -> list[str]:
        lines = []
        for exchange in exchanges:
            if self.is_shell:
                lines += [f"$ {exchange.typed}", *exchange.answer]
            else:
                lines += [exchange.typed + ENTER + exchange.answer[0], *exchange.answer[1:]]
        return [self.indent + line if line else "" for line in lines]


def blocks_of(page: list[str]) -> list[Block]:
    """A longer fence may hold shorter ones, which are then only text."""
    blocks = []
    index = 0
    while index < len(page):
        opener = page[index].lstrip()
        indent = page[index].removesuffix(opener)
        index += 1
        if not opener.startswith(FENCE):
            continue
        info = opener.lstrip("`")
        closer = opener.removesuffix(info)
        end = next((i for i in range(index, len(page)) if page[i].strip() == closer), None)
        if end is None:
            raise ValueError(f"{index}: the block is not closed")
        kind, *flags = (shlex.split(info) if "-session" in info else info.split()) or [""]
        lines = [line.removeprefix(indent) for line in page[index:end]]
        blocks.append(Block(kind, flags, indent, index, end, lines))
        index = end + 1
    return blocks
