"""Random declarations of C types, in every form that bears on a layout, and random constant expressions."""

from random import Random

BITS = {"_Bool": 1, "char": 8, "signed char": 8, "unsigned char": 8, "short": 16, "unsigned short": 16,
        "int": 32, "unsigned": 32, "long": 64, "unsigned long": 64, "long long int": 64}
OTHERS = ("float", "double", "long double", "float _Complex", "void *", "__int128", "va_list", "_Atomic int")
EDGES = (0, 1, 2, 3, 7, 31, 127, 128, 255, 256, 32767, 65535, 2**31 - 1, 2**31, 2**32 - 1, 2**32, 2**63 - 1)
CHARACTERS = (r"'a'", r"'\n'", r"'\0'", r"'\377'", r"'\x80'", r"'\''", r"'\\'", r"';'", r"'}'", r"' '",
              r"'ab'", r"L'x'", r"u'\xffff'", r"U'\e'")
MODES = ("QI", "__HI__", "SI", "DI", "word")
OPERATORS = "+ - * & | ^ < > <= >= == != && ||".split()


def attribute(text: str) -> str:
    return f"__attribute__(({text}))"


class Declarations:
    """Each of the lines starts with struct, union, enum or typedef, and gcc takes them all."""

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.lines: list[str] = []
        self.constants: list[str] = []
        self.integers = dict(BITS)
        """What a bit-field may be of, with bits that it surely has."""
        self.elements = [*BITS, *OTHERS]
        """What an array may be of."""
        self.realigned: list[str] = []
        self.count = 0

    def name(self, start: str) -> str:
        self.count += 1
        return f"{start}{self.count}"

    def maybe(self, share: float, text: str) -> str:
        return text if self.random.random() < share else ""

    def aligned(self) -> str:
        return attribute(self.random.choice(("aligned", *(f"__aligned__({2**n})" for n in range(6)))))

    def number(self) -> str:
        form = self.random.choice(("{}", "{}", "0x{:X}", "0{:o}", "0b{:b}"))
        suffix = self.random.choice(("", "", "", "u", "L", "UL", "ll", "llU"))
        return form.format(self.random.choice(EDGES)) + suffix

    def expression(self, depth: int) -> str:
        choose = self.random.choice
        if depth == 0:
            return choose((self.number(), self.number(), choose(CHARACTERS), choose(self.constants or ["5"]),
                           f"{choose(('sizeof', '__alignof__'))}({choose(self.elements + self.realigned)})"))
        a, b, c = (self.expression(self.random.randrange(depth)) for _ in range(3))
        return choose((f"{a} {choose(OPERATORS)} {b}", f"({a} {choose(OPERATORS)} {b})",
                       f"{choose('-~!+')} {a}", f"({a} ? {b} : {c})",
                       f"(({a}) {choose(('<<', '>>'))} {self.random.randrange(32)})",
                       f"(({a}) {choose('/%')} (({b}) & 255 | 2) * {choose('-+')}1)", f"(0 && {a} / 0)",
                       f"({choose(list(self.integers))}){a}", f"sizeof({a})"))

    def add_constant(self) -> None:
        name = self.name("K")
        self.lines.append(f"enum {{ {name} = {self.expression(3)} }};")
        self.constants.append(name)

    def add_enum(self) -> None:
        tag, names = self.name("e"), [self.name("K") for _ in range(3)]
        low = self.random.choice((0, 0, 0, -1, -128, -129, -32769, -2**31, -2**31 - 1))
        high = self.random.choice(EDGES)
        packed = self.maybe(0.5, attribute("packed"))
        before, behind = self.random.sample((packed, ""), 2)
        body = f"{names[0]} = {low}, {names[1]}, {names[2]} = {high},"
        self.lines.append(f"enum {before} {tag} {{ {body} }} {behind};")
        self.constants += names
        self.integers[f"enum {tag}"] = 8
        self.elements.append(f"enum {tag}")

    def add_typedef(self) -> None:
        name, choose = self.name("t"), self.random.choice
        form = choose(("aligned", "aligned", "mode", "vector", "array", "pointer"))
        if form == "aligned":
            base = choose([each for each in self.elements + self.realigned if "*" not in each])
            self.lines.append(choose((f"typedef {base} {name} {self.aligned()};",
                                      f"typedef {self.aligned()} {base} {name};")))
            self.realigned.append(name)
            return
        vector = attribute(f"vector_size({choose((4, 8, 16, 32))})")
        self.lines.append("typedef " + {
            "mode": f"{choose(('int', 'unsigned'))} {name} {attribute(f'mode({choose(MODES)})')};",
            "vector": f"{choose(('float', 'short'))} {name} {vector};",
            "array": f"{choose((*BITS, *OTHERS))} {name}[{self.random.randint(1, 3)}];",
            "pointer": f"int (*{name})(int, ...);",
        }[form])
        self.elements.append(name)

    def member(self, depth: int) -> str:
        name, choose, kind = self.name("m"), self.random.choice, self.random.random()
        extras = f"{self.maybe(0.07, attribute('packed'))} {self.maybe(0.07, self.aligned())}"
        if kind < 0.45:
            type_ = choose(list(self.integers))
            width = choose((0, 1, self.integers[type_], *(self.random.randint(1, self.integers[type_]),) * 4))
            return f"{type_} {self.maybe(0.85, name) if width else ''} : {width} {extras};"
        if kind < 0.6 and depth > 0:
            return f"{self.aggregate('', depth - 1)} {self.maybe(0.5, name)};"
        if kind < 0.7 and self.realigned:
            return f"{choose(self.realigned)} {name} {extras};"
        type_ = choose((choose(self.elements), choose(list(BITS))))
        size = self.maybe(0.2, f"[{self.random.randint(0, 3)}]")
        return f"{self.maybe(0.03, '_Alignas(4096 / 32)')} {type_} {name}{size} {extras};"

    def aggregate(self, tag: str, depth: int) -> str:
        members = " ".join(self.member(depth) for _ in range(self.random.randint(1, 6)))
        packed, aligned = self.maybe(0.3, attribute("packed")), self.maybe(0.1, self.aligned())
        before, behind = self.random.sample((packed, aligned), 2)
        return f"{self.random.choice(('struct', 'struct', 'union'))} {before} {tag} {{ {members} }} {behind}"

    def add_structure(self) -> None:
        tag = self.name("s")
        text = self.aggregate(tag, 2)
        self.lines.append(text + ";")
        # Large ones would make ever larger ones.
        if len(text) < 150:
            self.elements.append(f"{text.split()[0]} {tag}")

    def add_some(self, count: int) -> None:
        kinds = (self.add_constant, self.add_enum, self.add_typedef, self.add_structure)
        for add in self.random.choices(kinds, (4, 1, 1, 4), k=count):
            add()
