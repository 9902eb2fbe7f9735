"""What gcc knows of a piece of C, and Forth that asks Boreal the same.

The names come from gcc's debugging information and its lists of macros and prototypes, and the values from a
program that it has compiled. Nothing here reads C.
"""

import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from process import CC, WRAPPER

AGGREGATES = {"structure_type": "struct", "union_type": "union"}
TRANSPARENT = ("typedef", "const_type", "volatile_type", "atomic_type", "restrict_type")

# A bit-field is told by the bytes that change when it is filled with ones, and by what it then holds.
C_HEAD = r"""
static unsigned char judge_area[1 << 20] __attribute__((aligned(4096)));
static long judge_sum(unsigned long size, long value) {
  for (unsigned long i = 0; i < size; ++i) value = (long)(31UL * value + judge_area[i]);
  __builtin_memset(judge_area, 0, size);
  return value;
}
#define JUDGE_BITS(type, path) \
  (((type *)judge_area)->path = -1, judge_sum(sizeof(type), ((type *)judge_area)->path))
"""

FORTH_HEAD = """
create judge-area 1 20 lshift allot
: judge-sum ( size value -- x )  over 0 ?do  31 * judge-area i + c@ +  loop  judge-area rot erase ;
: ask ( "question" -- )  0 parse ['] evaluate catch if 2drop ." refused" else 0 .r then  cr ;
"""


@dataclass(frozen=True)
class Fact:
    owner: str
    """The structure, enum or macro that it is about."""
    c: str
    forth: str
    """With {} where the prefix of a name goes."""


@dataclass
class Entry:
    """Of the debugging information."""

    kind: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["Entry"] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.attributes.get("name", "").split(": ")[-1]


class Judge:
    def __init__(self, folder: Path, source: str, *options: str) -> None:
        self.folder, self.source, self.options = folder, source, options
        self.compile("", "-c", "-g", "-fno-eliminate-unused-debug-types", "-aux-info", "prototypes",
                     "-o", "types.o")
        self.entries: dict[str, Entry] = {}
        self.top = self.read_entries()

    def compile(self, more: str, *options: str, check: bool = True) -> subprocess.CompletedProcess[str]:
        command = [*CC, "-w", "-Wno-packed-bitfield-compat", *self.options, *options, "-x", "c", "-"]
        run = subprocess.run(command, input=self.source + more, cwd=self.folder, capture_output=True,
                             text=True, errors="replace", timeout=300)
        assert run.returncode == 0 or not check, run.stderr[:3000]
        return run

    def read_entries(self) -> list[Entry]:
        text = subprocess.check_output(["readelf", "--debug-dump=info", self.folder / "types.o"], text=True)
        path = [Entry("file")]
        for line in text.splitlines():
            if start := re.match(r" <(\d+)><(\w+)>: Abbrev Number: \d+ \(DW_TAG_(\w+)", line):
                del path[int(start[1]) + 1:]
                entry = self.entries[f"<0x{start[2]}>"] = Entry(start[3])
                path[-1].children.append(entry)
                path.append(entry)
            elif attribute := re.match(r" +<\w+> +DW_AT_(\w+) *: (.*)", line):
                path[-1].attributes[attribute[1]] = attribute[2]
        return [entry for unit in path[0].children for entry in unit.children]

    def type_of(self, entry: Entry) -> Entry:
        inner = self.entries.get(entry.attributes.get("type", ""), Entry("void"))
        return self.type_of(inner) if inner.kind in TRANSPARENT else inner

    def members(self, structure: Entry, deep: bool, prefix: str = "") -> Iterator[tuple[str, bool]]:
        """Each member's path, and whether it is a bit-field. What is in a va_list is the compiler's own."""
        for member in structure.children if structure.name != "__va_list" else []:
            inner = self.type_of(member)
            if member.kind == "member" and member.name:
                yield prefix + member.name, "bit_size" in member.attributes
            if inner.kind in AGGREGATES and (deep or not member.name):
                yield from self.members(inner, deep, f"{prefix}{member.name}." if member.name else prefix)

    def layout(self, name: str, spelled: str, structure: Entry, deep: bool) -> Iterator[Fact]:
        yield Fact(spelled, f"sizeof({spelled})", f"{{0}}/{name}")
        for path, is_bit_field in self.members(structure, deep):
            word = f"{{0}}{name}.{path}"
            if not is_bit_field:
                yield Fact(spelled, f"__builtin_offsetof({spelled}, {path})", f"0 {word}")
            else:
                yield Fact(spelled, f"JUDGE_BITS({spelled}, {path})",
                           f"-1 judge-area {word}! {{0}}/{name} judge-area {word}@ judge-sum")

    def type_facts(self, deep: bool) -> list[Fact]:
        """With deep, also of the members of members, and the sizes of all other types."""
        facts: list[Fact] = []
        whole = [entry for entry in self.top if "declaration" not in entry.attributes]
        tags = {entry.name for entry in whole if entry.kind in (*AGGREGATES, "enumeration_type")}
        for entry in whole:
            inner = self.type_of(entry)
            if entry.name.startswith(("__va_list", "__builtin")):
                continue
            if entry.kind in AGGREGATES and entry.name:
                facts += self.layout(entry.name, f"{AGGREGATES[entry.kind]} {entry.name}", entry, deep)
            elif entry.kind == "enumeration_type":
                facts += [Fact(f"enum {entry.name}", each.name, "{0}" + each.name) for each in entry.children]
                if deep and entry.name:
                    facts += self.layout(entry.name, f"enum {entry.name}", entry, deep)
            elif entry.kind == "typedef" and entry.name not in tags and "byte_size" in inner.attributes:
                if "va_list" not in entry.name and (deep or inner.kind in AGGREGATES and not inner.name):
                    facts += self.layout(entry.name, entry.name, inner, deep)
        return facts

    def macros(self) -> list[str]:
        return re.findall(r"^#define (\w+) ", self.compile("", "-E", "-dM").stdout, re.MULTILINE)

    def macro_facts(self) -> list[Fact]:
        """Of the macros that gcc takes for integer constants, and that mean the same on every line."""
        names = self.macros()
        lines = "".join(f'\n"@" {name}' for name in names)
        expansions = [self.compile(gap + lines, "-E", "-P", check=False).stdout.split('\n"@"')[1:]
                      for gap in ("", "\n\n\nint judge = __COUNTER__;")]
        names = [name for name, one, other in zip(names, *expansions, strict=True)
                 if one == other and not re.search(r"[;{}]", one) and one.count("(") == one.count(")")]
        tests = "".join(f"void judge{i}(void) {{ switch (0L) case {name}: "
                        f"(void)sizeof(char[8 / sizeof({name}) ? 1 : -1]); }}\n"
                        for i, name in enumerate(names))
        errors = self.compile(f'\n#line 1 "judge"\n{tests}', "-fsyntax-only", "-ftrack-macro-expansion=0",
                              check=False).stderr
        wrong = {int(line) - 1 for line in re.findall(r"^judge:(\d+):\d+: error", errors, re.MULTILINE)}
        return [Fact(f"#define {name}", name, "{0}" + name) for i, name in enumerate(names) if i not in wrong]

    def functions(self) -> dict[str, str]:
        """The prototypes by name, but for the compiler's own intrinsics."""
        lines = re.findall(r"^/\* (?!/usr/lib/gcc)\S+ \*/ (?:extern|static) (.*?);",
                           (self.folder / "prototypes").read_text(), re.MULTILINE)
        return {name[1]: line for line in lines if (name := re.search(r"(\w+) \((?!\*)", line))}

    def unlinkable(self, functions: list[str], libraries: list[str]) -> set[str]:
        """Those that the libraries lack, so that C cannot call them either."""
        undefined = "".join(f"#undef {name}\n" for name in functions)
        uses = f"\n{undefined}void *judge[] = {{{', '.join(functions)}}};\nint (main)(void) {{}}"
        linking = ["-Wl,--no-as-needed", *(f"-l{name}" for name in libraries), "-o", "linked"]
        errors = self.compile(uses, *linking, check=False).stderr
        return set(re.findall(r"undefined reference to `(\w+)'", errors))

    def values(self, facts: list[Fact], hidden: list[str]) -> list[str]:
        """The hidden macros are those that would get in the way of the names of members."""
        lines = "".join(f'  __builtin_printf("%ld\\n", (long)({fact.c}));\n' for fact in facts)
        undefined = "".join(f"#undef {name}\n" for name in hidden)
        self.compile(f"\n{undefined}{C_HEAD}int (main)(void) {{\n{lines}  return 0;\n}}\n", "-o", "judge")
        return subprocess.check_output([*WRAPPER, self.folder / "judge"], text=True).split()


def questions(facts: list[Fact], prefix: str) -> str:
    """Forth that writes a line for each fact: its value, or that it is refused."""
    return FORTH_HEAD + "".join(f"ask {fact.forth.format(prefix)}\n" for fact in facts)
