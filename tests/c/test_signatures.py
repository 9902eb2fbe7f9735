"""Random signatures agree with the C compiler, in both directions and at every level.

SEED and COUNT in the environment give another or a longer run.
"""

import os

from process import LEVELS, Case
from signatures import Generator

SEED = int(os.environ.get("SEED", "2012"))
COUNT = int(os.environ.get("COUNT", "200"))

# Each word runs often enough to get hot.
HEAD = """
require c.fs  library: ./librandom.so  extern: long wrong;
variable called  variable passed  variable used  create area 1000000 allot
: room ( u -- addr )  used @ area +  swap aligned used +! ;
: same ( x1 x2 -- )  <> if 1 wrong +! then ;
: fsame ( F: r1 r2 -- )  f<> if 1 wrong +! then ;
: try ( xt -- )
  called off  turns 0 do  used off  dup execute  loop  called @ turns same  depth 1 same  fdepth 0 same
  wrong @ if name>string type ."  is wrong" cr  wrong off  else drop 1 passed +! then ;
"""


class Signatures(Case):
    def refused(self, generator):
        """The structures that cannot be passed by value."""
        declarations = "\n".join(line.split("  extern:")[0] for line in generator.forth)
        tries = "\n".join(f'"funptr: void f({each.name});" try' for each in generator.structures)
        codes = self.output_of(typed=f"require c.fs\n{declarations}\n"
                                     f": try ['] evaluate catch dup if nip nip then . ;\n{tries}").split()
        self.assertLessEqual(set(codes), {"0", "-21"})
        return [each for each, code in zip(generator.structures, codes, strict=True) if code != "0"]

    def test_calls_and_callbacks(self):
        generator = Generator(SEED)
        for _ in range(COUNT // 4):
            generator.add_structure()
        refused = self.refused(generator)
        self.assertEqual([each.name for each in refused if each not in generator.doubtful], [])
        generator.structures = [each for each in generator.structures if each not in refused]
        for number in range(COUNT):
            generator.add_function(f"f{number}")
        self.compile_library("librandom.so", "\n".join(generator.c), "-w", "-Wno-psabi")
        self.write("random.fs", HEAD + "\n".join(generator.forth) + "\npassed ?")
        for flags in LEVELS:
            with self.subTest(flags=flags):
                turns = 1100 if flags == ["-O2"] else 2
                self.assertEqual(self.output_of(*flags, "-e", f"{turns} constant turns", "random.fs"),
                                 f"{COUNT} ")
