"""Random types and constants are what the C compiler makes of them, whether pasted or in a header.

SEED and COUNT in the environment give another or a longer run.
"""

import os
import re
from random import Random

from judge import Judge, questions
from layouts import Declarations
from process import Case

SEED = int(os.environ.get("SEED", "2012"))
COUNT = int(os.environ.get("COUNT", "200"))


class Layouts(Case):
    def setUp(self):
        super().setUp()
        declarations = Declarations(SEED)
        declarations.add_some(COUNT)
        self.lines = declarations.lines

    def compare(self, source, forth, prefix):
        judge = Judge(self.folder, source)
        facts = [fact for fact in judge.type_facts(deep=bool(prefix)) if prefix or fact.owner[0] != "t"]
        self.write("main.fs", f"require c.fs\n{forth}\n{questions(facts, prefix)}")
        answers = zip(facts, judge.values(facts, []), self.output_of("main.fs").split(), strict=True)
        self.assertGreater(len(facts), COUNT)
        for fact, expected, answer in answers:
            if answer != expected:
                name = re.findall(r"\b[Kest]\d+\b", fact.c)[0]
                line = re.findall(f".*{name}[^0-9].*", source)[0]
                self.fail(f"{fact.c} is {expected}, not {answer}: {line}")

    def test_pasted(self):
        forth = "\n".join(line.replace(" ", ": ", 1) for line in self.lines)
        self.compare("#include <stdarg.h>\n" + "\n".join(self.lines), forth, "")

    def test_in_a_header_and_under_pragma_pack(self):
        random = Random(SEED)
        source = "#include <stdarg.h>\n"
        for line in self.lines:
            source += random.choices(("{0}\n", "#pragma pack(push, {1})\n{0}\n#pragma pack(pop)\n",
                                      "#pragma pack({1})\n{0}\n#pragma pack()\n"),
                                     (4, 1, 1))[0].format(line, random.choice((1, 2, 4, 8, 16)))
        self.write("random.h", source)
        self.compare(source, "header: random.h", "c:")
