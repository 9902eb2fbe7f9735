"""Boreal's prompt on a terminal of 80 columns, where EXPLAIN waits between its steps."""

from pathlib import Path

from pseudo_terminal import AT_PROMPT, Terminal, environment

AT_STEP = "q: stop explaining"


class Prompt(Terminal):
    def __init__(self, program: Path, flags: list[str], folder: Path, rows: int = 20000) -> None:
        variables = environment(folder, program) | {"BOREAL_HISTORY": ""}
        super().__init__([str(program), "--quiet", *flags], folder, variables, rows)
        self.stepping = False
        self.press("")

    def press(self, keys: str) -> None:
        """Returns when Boreal wants a line, waits between two steps, or has ended."""
        self.send(keys)
        self.stepping = self.wait_for(AT_PROMPT, AT_STEP) == AT_STEP

    def enter(self, typed: str) -> list[str]:
        """Types a line, and returns what follows it on the screen. EXPLAIN is asked to print all steps."""
        if len(typed) >= self.screen.columns:
            raise ValueError(f"a typed line must be shorter than {self.screen.columns} characters")
        first = self.screen.cursor.y
        self.press(typed + "\r")
        while self.stepping:
            self.press("a")
        lines = self.lines(first) or [""]
        return [lines[0].removeprefix(typed.rstrip()), *lines[1:]]
