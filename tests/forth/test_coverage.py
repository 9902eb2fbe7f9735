"""Every public word is used by some test."""

import ast
import os
import re
import subprocess
import unittest
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent

LIST_WORDS = """
ALSO INTERNALS  FORTH-WORDLIST NEWEST-IN
BEGIN ?DUP WHILE  DUP NAME>STRING TYPE CR  NAME>LINK  REPEAT
"""


def forth_in(path):
    """The parts of a file that can be Forth code: no comments, titles or expected messages."""
    text = path.read_text("utf-8", "replace")
    if path.suffix == ".fs":
        code = re.sub(r"(?<!\S)(\\)(?!\S).*|(?<!\S)(\() [^)\n]*\)", r"\1\2", text)
        return code + code.replace('"', " ")
    if path.suffix == ".txt":
        return re.sub(r"^(==|->|!!|\?\?) .*", "", text.partition("\n")[2], flags=re.MULTILINE)
    if path.suffix == ".py":
        nodes = list(ast.walk(ast.parse(text)))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        constants = (node for node in nodes if isinstance(node, ast.Constant) and node not in docstrings)
        return " ".join(str(node.value) for node in constants)
    code = re.sub(r"^\s*(//|TEST_CASE|SUBCASE).*", "", text, flags=re.MULTILINE)
    strings = re.findall(r'R"\((.*?)\)"|"((?:[^"\\\n]|\\.)*)"', code, re.DOTALL)
    return " ".join(raw + plain.replace("\\n", " ").replace('\\"', '"') for raw, plain in strings)


def used_tokens():
    paths = [path for path in TESTS.rglob("*") if path.suffix in (".fs", ".txt", ".py", ".cpp")]
    return {token for path in paths if TESTS / "bench" not in path.parents
            for token in forth_in(path).upper().split()}


class Coverage(unittest.TestCase):
    def test_every_public_word_is_used(self):
        run = subprocess.run([os.environ["BOREAL"]], input=LIST_WORDS, capture_output=True, text=True,
                             check=True, timeout=60)
        words = set(run.stdout.upper().split())
        self.assertLessEqual({"DUP", "WHEN", ";"}, words)
        unused = sorted(words - used_tokens())
        self.assertFalse(unused, f"no test uses these {len(unused)} words: {' '.join(unused)}")
