"""Neovim as the client, set up with the lines from the manual."""

import json
import os
import re
import subprocess
from pathlib import Path

from project import BOREAL, Project

HERE = Path(__file__).resolve().parent


class Neovim(Project):
    def test_a_session(self):
        manual = (HERE / "../../docs/tools.md").read_text("utf-8")
        self.write("init.lua", re.findall(r"```lua\n(.*?)```", manual, re.DOTALL)[0])
        self.write("lib.fs", "\\ Multiply n by itself.\n: größe ( n -- n )  DUP * ;")
        main = self.write("main.fs", """
            REQUIRE lib.fs
            : array CREATE CELLS ALLOT DOES> + ;  10 array scores
            : a ( 😀 ) dupp if größe then ;
            : b ( n -- ) 1+ ;
        """)
        saved = main.read_bytes()
        homes = {f"XDG_{kind}_HOME": str(self.folder / kind) for kind in ("CONFIG", "DATA", "CACHE", "STATE")}
        run = subprocess.run(
            ["nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", HERE / "neovim.lua"],
            cwd=self.folder, env={**os.environ, **homes, "PATH": f"{BOREAL.parent}:{os.environ['PATH']}"},
            stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", timeout=400)
        seen = json.loads(run.stdout)
        self.assertNotIn("trouble", seen, run.stderr)
        self.assertEqual(seen["opened"], [["dupp", 1], ["b", 2]])
        self.assertEqual(seen["edited"], [["b", 2], ["oöps", 1], ["sco", 1]])
        self.assertLessEqual({"größe ( n -- n )", "Multiply n by itself.", "Inferred effect: `( x -- x )`"},
                             set(seen["hover"]))
        self.assertEqual(seen["completed"], "( é ) scores")
        self.assertEqual(seen["definitions"], [["lib.fs", "größe"], ["conditionals.fs", "IF"]])
        self.assertEqual(main.read_bytes(), saved)
